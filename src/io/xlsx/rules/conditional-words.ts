// What a file calls the kinds of conditional format and their thresholds.
import type { TextTest, Threshold } from '../../../sheet/range-state/conditional/types.js';

export const TEXT_RULES: Readonly<Record<TextTest, string>> = {
  contains: 'containsText',
  notContains: 'notContainsText',
  beginsWith: 'beginsWith',
  endsWith: 'endsWith',
};

/** Those that take no operand. */
export const PLAIN_RULES = {
  blank: 'containsBlanks',
  notBlank: 'notContainsBlanks',
  error: 'containsErrors',
  notError: 'notContainsErrors',
  duplicate: 'duplicateValues',
  unique: 'uniqueValues',
} as const;

export const THRESHOLD_TYPES: Readonly<Record<Threshold['type'], string>> = {
  min: 'min',
  max: 'max',
  number: 'num',
  percent: 'percent',
  percentile: 'percentile',
};
