import { stringifyAddress } from '../../../formula/address.js';
import { isoDate } from '../../../formula/date-serial.js';
import { numberInput } from '../../../sheet/entries/read-input.js';
import { boundsAt } from '../../../sheet/range-state/validation/cell-validator.js';
import type { BoundsRule, Violation } from '../../../sheet/range-state/validation/types.js';
import type { SheetModel } from '../../../sheet/sheet-model.js';
import type { ValidationStrings } from './strings.js';

const RANGE_STRINGS = {
  number: 'ruleNumber',
  integer: 'ruleInteger',
  date: 'ruleDate',
  length: 'ruleLength',
} as const;

/** A rule's bound as the user would type it. */
export function boundText({ type }: BoundsRule, bound: number, locale: string): string {
  return (type === 'date' && isoDate(bound)) || numberInput(bound, locale);
}

/** The message for an invalid cell: the rule's own, or else a description of what the rule accepts. */
export function explain(model: SheetModel, violation: Violation, strings: ValidationStrings): string {
  const { rule, reason } = violation;
  if (rule.message) return rule.message;
  if (reason === 'valueMissing')
    return rule.type === 'checkbox' ? strings.ruleMustCheck : strings.ruleRequired;
  if (rule.type === 'list') return strings.ruleList;
  if (rule.type === 'checkbox') return strings.ruleCheckbox;
  if (rule.type === 'any' || rule.type === 'formula' || rule.outside) return strings.ruleOther;
  const [min, max] = boundsAt(model, rule, violation).map((bound) =>
    bound === undefined ? bound : boundText(rule, bound, model.locale),
  );
  const excluded = rule.exclusive ? [min ?? [], max ?? []].flat() : [];
  return (
    strings[RANGE_STRINGS[rule.type]](min, max) + (excluded.length ? ` ${strings.ruleExcept(excluded)}` : '')
  );
}

/** `explain`, prefixed with the cell's address, and with its sheet's name if another sheet is in view. */
export function explainAt(
  model: SheetModel,
  violation: Violation,
  inView: SheetModel,
  strings: ValidationStrings,
): string {
  const sheet = model === inView ? '' : `${model.name}!`;
  return `${sheet}${stringifyAddress(violation.row, violation.column)}: ${explain(model, violation, strings)}`;
}
