import { stringifyAddress } from '../../../formula/address.js';
import { isoDate } from '../../../formula/date-serial.js';
import { numberInput } from '../../../sheet/entries/read-input.js';
import { boundsAt } from '../../../sheet/range-state/validation/judge.js';
import type { Breach, RangeRule } from '../../../sheet/range-state/validation/types.js';
import type { SheetModel } from '../../../sheet/sheet-model.js';
import type { ValidationStrings } from './strings.js';

const RANGE_STRINGS = {
  number: 'ruleNumber',
  integer: 'ruleInteger',
  date: 'ruleDate',
  length: 'ruleLength',
} as const;

/** What to type to get one of a rule's bounds. */
export function boundText({ type }: RangeRule, bound: number, locale: string): string {
  return (type === 'date' && isoDate(bound)) || numberInput(bound, locale);
}

/** What the user has to do about a cell: the rule's own message, or else one that says what it takes. */
export function explain(model: SheetModel, breach: Breach, strings: ValidationStrings): string {
  const { rule, flaw } = breach;
  if (rule.message) return rule.message;
  if (flaw === 'valueMissing') return rule.type === 'checkbox' ? strings.ruleMustCheck : strings.ruleRequired;
  if (rule.type === 'list') return strings.ruleList;
  if (rule.type === 'checkbox') return strings.ruleCheckbox;
  if (rule.type === 'any' || rule.type === 'formula' || rule.outside) return strings.ruleOther;
  const [min, max] = boundsAt(model, rule, breach).map((bound) =>
    bound === undefined ? bound : boundText(rule, bound, model.locale),
  );
  const excluded = rule.exclusive ? [min ?? [], max ?? []].flat() : [];
  return (
    strings[RANGE_STRINGS[rule.type]](min, max) + (excluded.length ? ` ${strings.ruleExcept(excluded)}` : '')
  );
}

/** The same after the cell's address, which names its sheet where another is in view. */
export function explainAt(
  model: SheetModel,
  breach: Breach,
  inView: SheetModel,
  strings: ValidationStrings,
): string {
  const sheet = model === inView ? '' : `${model.name}!`;
  return `${sheet}${stringifyAddress(breach.row, breach.column)}: ${explain(model, breach, strings)}`;
}
