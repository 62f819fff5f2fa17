import type { ValueGrid } from '../../value-grid.js';
import type { Value } from '../../value.js';
import type { Test } from '../order.js';
import { matchesPattern } from '../wildcards.js';

/**
 * How an index finds the values that meet a condition:
 * - `key`: hash lookup of the operand
 * - `numeric key`: hash lookup in which numeric text counts as its number
 * - `test`: a filter by `test`, cached under the condition's name
 * - `pattern`: an n-gram index, for an operand with wildcards
 * - `order`: binary search; the outcome may change only at the operand or between types
 */
export type AccessMethod = 'key' | 'numeric key' | 'test' | 'pattern' | 'order';

/** A predicate on one cell: a criterion such as ">5", or the comparison in `A1:A99>5`. */
export interface QueryCondition {
  /** The cache key: conditions with the same name match the same values. */
  readonly name: string;
  readonly test: Test;
  readonly operand: Value;
  readonly access: AccessMethod;
  /** The access method of the negated condition, if different. */
  readonly negatedAccess?: AccessMethod;
}

/** Matches the stored cells of a `SparseGrid`. */
export const IS_STORED: QueryCondition = {
  name: 'listed',
  test: (value) => value !== null,
  operand: null,
  access: 'test',
};

export function patternCondition(pattern: string): QueryCondition {
  return { name: `pattern ${pattern}`, test: matchesPattern(pattern), operand: pattern, access: 'pattern' };
}

/** One term of a conjunction, like a WHERE clause. All ranges in a conjunction have the same size. */
export interface Clause {
  readonly range: ValueGrid;
  readonly condition: QueryCondition;
}

/** Only for a clause that blanks meet. */
export function negate({ range, condition }: Clause): Clause {
  const { name, test, operand, access, negatedAccess = access } = condition;
  return {
    range,
    condition: { name: `not ${name}`, test: (value) => !test(value), operand, access: negatedAccess },
  };
}

/** A driving clause rejects blanks, so only the filled cells of its range are candidates. -1 if there is none. */
export function findDrivingClause(clauses: readonly Clause[]): number {
  const stored = clauses.findIndex(({ condition }) => condition === IS_STORED);
  return stored < 0 ? clauses.findIndex(({ condition }) => !condition.test(null)) : stored;
}

export function meets(clauses: readonly Clause[], row: number, column: number, first: number = 0): boolean {
  for (let index = first; index < clauses.length; index++) {
    const { range, condition } = clauses[index];
    if (!condition.test(range.at(row, column))) return false;
  }
  return true;
}
