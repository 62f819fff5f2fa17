import type { Comparison } from '../../../sheet/range-state/conditional/types.js';

/** As conditional formats, validation and filters all name them. */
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

/** Looks a file's word up in a table of ours. */
export function keyOf<Key extends string>(
  table: Readonly<Partial<Record<Key, string>>>,
  word: string | undefined,
): Key | undefined {
  return (Object.keys(table) as Key[]).find((key) => table[key] === word);
}

export function comparisonNamed(name: string | undefined): Comparison | undefined {
  return keyOf(NAMES, name);
}
