// Our names for conditional formats and their thresholds, mapped to the `type` attributes of `cfRule` and `cfvo`.
import type { TextTest, Threshold } from '../../../sheet/range-state/conditional/types.js';

export const TEXT_RULES: Readonly<Record<TextTest, string>> = {
  contains: 'containsText',
  notContains: 'notContainsText',
  beginsWith: 'beginsWith',
  endsWith: 'endsWith',
};

export const NO_OPERAND_RULES = {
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
