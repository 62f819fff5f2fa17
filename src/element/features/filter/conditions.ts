// The conditions that the filter's dialog offers, and how its fields stand for them.
import { temporalText } from '../../../formula/date-serial.js';
import { plainInput } from '../../../sheet/entries/entry.js';
import { readInput } from '../../../sheet/entries/read-input.js';
import { isTextTest, listedAs } from '../../../sheet/range-state/filter/criterion-test.js';
import type { Criterion, FilterCondition } from '../../../sheet/range-state/filter/types.js';
import type { FilterStrings, Label } from './strings.js';

export interface Mode {
  label: Label;
  type: Criterion['type'];
  /** Each has a field. */
  operators?: readonly FilterCondition['operator'][];
}

function condition(label: Label, ...operators: FilterCondition['operator'][]): Mode {
  return { label, type: 'conditions', operators };
}

export const MODES: readonly Mode[] = [
  { label: 'filterByValues', type: 'values' },
  condition('filterEqual', '='),
  condition('filterUnequal', '<>'),
  condition('filterGreater', '>'),
  condition('filterAtLeast', '>='),
  condition('filterLess', '<'),
  condition('filterAtMost', '<='),
  condition('filterBetween', '>=', '<='),
  condition('filterContains', 'contains'),
  condition('filterNotContains', 'notContains'),
  condition('filterBegins', 'beginsWith'),
  condition('filterEnds', 'endsWith'),
  { label: 'filterTop', type: 'top' },
  { label: 'filterBottom', type: 'bottom' },
];

/** The mode and the texts that show a criterion. One that no mode stands for shows as the values that it lets pass. */
export function showCriterion(
  criterion: Criterion | undefined,
  isDate: boolean,
  locale: string,
): [Mode, string[]] {
  if (!criterion || criterion.type === 'values') return [MODES[0], []];
  if (criterion.type !== 'conditions')
    return criterion.percent
      ? [MODES[0], []]
      : [MODES.find(({ type }) => type === criterion.type)!, [`${criterion.count}`]];
  const { conditions, any } = criterion;
  const mode = MODES.find(
    ({ operators }) => `${operators}` === `${conditions.map(({ operator }) => operator)}`,
  );
  const texts = conditions.map(({ operator, value }) => {
    if (isTextTest(operator)) return `${value}`;
    return (isDate && typeof value === 'number' && temporalText(value, 'date')) || plainInput(value, locale);
  });
  return mode && !any ? [mode, texts] : [MODES[0], []];
}

/** Throws to say what is wrong with the texts. */
export function readCondition(
  { type, operators }: Mode,
  texts: readonly string[],
  locale: string,
  strings: FilterStrings,
): object {
  if (!operators) {
    const count = readInput(texts[0]?.trim() ?? '', locale);
    if (!Number.isInteger(count) || +count! < 1) throw new Error(strings.filterNeedsCount);
    return { type, count };
  }
  const conditions = operators.map((operator, place) => {
    const text = texts[place]?.trim();
    if (!text) throw new Error(strings.filterNeedsValue);
    return { operator, value: isTextTest(operator) ? text : listedAs(readInput(text, locale)) };
  });
  return { type, conditions };
}
