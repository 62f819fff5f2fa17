// Converts between a filter's criterion and the fields of the filter dialog.
import { temporalText } from '../../../formula/date-serial.js';
import { plainInput } from '../../../sheet/entries/entry.js';
import { readInput } from '../../../sheet/entries/read-input.js';
import { isTextTest, toConstant } from '../../../sheet/range-state/filter/criterion-test.js';
import type { Criterion, FilterCondition } from '../../../sheet/range-state/filter/types.js';
import type { FilterLabel, FilterStrings } from './strings.js';

export interface FilterMode {
  label: FilterLabel;
  type: Criterion['type'];
  /** The dialog shows one text field for each operator. */
  operators?: readonly FilterCondition['operator'][];
}

function condition(label: FilterLabel, ...operators: FilterCondition['operator'][]): FilterMode {
  return { label, type: 'conditions', operators };
}

export const MODES: readonly FilterMode[] = [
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

/** A criterion that no mode can express falls back on the list of values. */
export function fieldsOf(
  criterion: Criterion | undefined,
  isDate: boolean,
  locale: string,
): [FilterMode, string[]] {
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

/** Throws a message for the user if a text is invalid. */
export function parseCriterion(
  { type, operators }: FilterMode,
  texts: readonly string[],
  locale: string,
  strings: FilterStrings,
): object {
  if (!operators) {
    const count = readInput(texts[0]?.trim() ?? '', locale);
    if (!Number.isInteger(count) || +count! < 1) throw new Error(strings.filterNeedsCount);
    return { type, count };
  }
  const conditions = operators.map((operator, index) => {
    const text = texts[index]?.trim();
    if (!text) throw new Error(strings.filterNeedsValue);
    return { operator, value: isTextTest(operator) ? text : toConstant(readInput(text, locale)) };
  });
  return { type, conditions };
}
