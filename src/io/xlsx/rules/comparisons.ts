import type { Comparison } from '../../../sheet/range-state/conditional/types.js';

/** The `operator` attribute of conditional formats, validation rules and filters. */
const NAMES: Readonly<Record<Comparison, string>> = {
  '=': 'equal',
  '<>': 'notEqual',
  '<': 'lessThan',
  '<=': 'lessThanOrEqual',
  '>': 'greaterThan',
  '>=': 'greaterThanOrEqual',
};

export function comparisonName(comparison: Comparison): string {
  return NAMES[comparison];
}

export function keyForValue<Key extends string>(
  table: Readonly<Partial<Record<Key, string>>>,
  value: string | undefined,
): Key | undefined {
  return (Object.keys(table) as Key[]).find((key) => table[key] === value);
}

export function comparisonNamed(name: string | undefined): Comparison | undefined {
  return keyForValue(NAMES, name);
}
