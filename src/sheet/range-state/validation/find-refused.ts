import { tableAt } from '../../../formula/workbook-structure.js';
import { type SheetPatch, someEdit } from '../../history/patch.js';
import type { SheetModel } from '../../sheet-model.js';
import { sameValue } from '../../storage/chunk.js';
import { Judge } from './judge.js';
import type { Breach, Rule } from './types.js';

/**
 * An entry of the action under way that breaks a strict rule. Emptying a cell is never refused: as in any form, a
 * required one may be empty until the form is sent.
 */
export function findRefused(model: SheetModel, patch: SheetPatch): Breach | undefined {
  const [old, now] = [patch.rangeStateBefore, patch.rangeStateAfter].map(
    (rangeState) => rangeState.get('validations').cells,
  );
  if (old.isEmpty && now.isEmpty) return undefined;
  const judge = new Judge(model);
  const isInTable = (row: number, column: number): boolean =>
    !!tableAt(model.workbook.structure, model.id, { row, column });
  const ruleAt = (row: number, column: number): Rule | undefined =>
    // Cells that are moved bring their own rules, and must not get round the one that was there.
    old.at(row, column) ??
    now.at(row, column) ??
    // The row beneath a table is about to join it.
    (isInTable(row - 1, column) && !isInTable(row, column) ? old.at(row - 1, column) : undefined);
  let refused: Breach | undefined;
  someEdit(patch, (row, column, { top, before, after }) => {
    const rule = ruleAt(row, column);
    if (!rule || rule.strict === false) return false;
    // A formula that only follows a cell which has moved is no entry.
    const offset = row - top;
    if (
      before.formula(offset) &&
      after.formula(offset) &&
      sameValue(before.value(offset), model.value(row, column))
    )
      return false;
    const breach = judge.breachAt(row, column, rule);
    if (breach?.flaw !== 'valueMissing') refused = breach;
    return !!refused;
  });
  return refused;
}
