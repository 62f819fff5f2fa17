import { tableAt } from '../../../formula/workbook-structure.js';
import { type SheetPatch, someEdit } from '../../history/patch.js';
import type { SheetModel } from '../../sheet-model.js';
import { sameValue } from '../../storage/chunk.js';
import { CellValidator } from './cell-validator.js';
import type { Rule, Violation } from './types.js';

/** Finds an edit that violates a strict rule. Emptying a required cell is allowed, as in any form before submission. */
export function findStrictViolation(model: SheetModel, patch: SheetPatch): Violation | undefined {
  const [old, now] = [patch.rangeStateBefore, patch.rangeStateAfter].map(
    (rangeState) => rangeState.get('validations').cells,
  );
  if (old.isEmpty && now.isEmpty) return undefined;
  const validator = new CellValidator(model);
  const isInTable = (row: number, column: number): boolean =>
    !!tableAt(model.workbook.structure, model.id, { row, column });
  const ruleAt = (row: number, column: number): Rule | undefined =>
    // Moved cells bring their own rules, and must not bypass the rule that was there.
    old.at(row, column) ??
    now.at(row, column) ??
    // The row beneath a table is about to join it.
    (isInTable(row - 1, column) && !isInTable(row, column) ? old.at(row - 1, column) : undefined);
  let found: Violation | undefined;
  someEdit(patch, (row, column, { top, before, after }) => {
    const rule = ruleAt(row, column);
    if (!rule || rule.strict === false) return false;
    // A formula whose references only follow a moved cell is not a new entry.
    const offset = row - top;
    if (
      before.formula(offset) &&
      after.formula(offset) &&
      sameValue(before.value(offset), model.value(row, column))
    )
      return false;
    const violation = validator.validate(row, column, rule);
    if (violation?.reason !== 'valueMissing') found = violation;
    return !!found;
  });
  return found;
}
