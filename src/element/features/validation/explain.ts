import { stringifyAddress } from '../../../formula/address.js';
import { isoDate } from '../../../formula/date-serial.js';
import { numberInput } from '../../../sheet/entries/read-input.js';
import type { Model } from '../../../sheet/model.js';
import { boundsAt } from '../../../sheet/range-state/validation/judge.js';
import type { Breach, RangeRule } from '../../../sheet/range-state/validation/types.js';
import type { ValidationWords } from './words.js';

const RANGE_WORDS = {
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
export function explain(model: Model, breach: Breach, words: ValidationWords): string {
  const { rule, flaw } = breach;
  if (rule.message) return rule.message;
  if (flaw === 'valueMissing') return rule.type === 'checkbox' ? words.ruleMustCheck : words.ruleRequired;
  if (rule.type === 'list') return words.ruleList;
  if (rule.type === 'checkbox') return words.ruleCheckbox;
  if (rule.type === 'any' || rule.type === 'formula' || rule.outside) return words.ruleOther;
  const [min, max] = boundsAt(model, rule, breach).map((bound) =>
    bound === undefined ? bound : boundText(rule, bound, model.locale),
  );
  const excluded = rule.exclusive ? [min ?? [], max ?? []].flat() : [];
  return words[RANGE_WORDS[rule.type]](min, max) + (excluded.length ? ` ${words.ruleExcept(excluded)}` : '');
}

/** The same after the cell's address, which names its sheet where another is in view. */
export function explainAt(model: Model, breach: Breach, inView: Model, words: ValidationWords): string {
  const sheet = model === inView ? '' : `${model.name}!`;
  return `${sheet}${stringifyAddress(breach.row, breach.column)}: ${explain(model, breach, words)}`;
}
