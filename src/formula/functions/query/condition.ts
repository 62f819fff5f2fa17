import type { ValueGrid } from '../../value-grid.js';
import type { Value } from '../../value.js';
import type { Test } from '../order.js';
import { matchesPattern } from '../wildcards.js';

/**
 * How an index finds the values that meet a condition:
 * - `key`: they equal the operand
 * - `numeric key`: they equal the operand, or are text that reads as it
 * - `test`: only the test can tell, so its outcome is remembered by the condition's name
 * - `pattern`: they are texts that the operand describes with wildcards
 * - `order`: in sorted order, the outcome changes only at the operand or where the type changes
 */
export type Access = 'key' | 'numeric key' | 'test' | 'pattern' | 'order';

/** What a cell must meet: a criterion, or a comparison of a range with a value. */
export interface Condition {
  /** Conditions with the same name are met by the same values. */
  readonly name: string;
  readonly test: Test;
  readonly operand: Value;
  readonly access: Access;
  /** The access to the values that do not meet it, where that differs. */
  readonly oppositeAccess?: Access;
}

/** Met by the few filled places of an array that is there to list them. */
export const LISTED: Condition = {
  name: 'listed',
  test: (value) => value !== null,
  operand: null,
  access: 'test',
};

/** Met by the texts that a pattern with wildcards describes. */
export function patternCondition(pattern: string): Condition {
  return { name: `pattern ${pattern}`, test: matchesPattern(pattern), operand: pattern, access: 'pattern' };
}

/** A condition on the cells of a range. The ranges of clauses that go together have one size. */
export interface Clause {
  readonly range: ValueGrid;
  readonly condition: Condition;
}

/** The opposite of a clause that blanks meet. */
export function oppositeOf({ range, condition }: Clause): Clause {
  const { name, test, operand, access, oppositeAccess = access } = condition;
  return {
    range,
    condition: { name: `not ${name}`, test: (value) => !test(value), operand, access: oppositeAccess },
  };
}

/** One of the clauses that blanks fail, so that only the filled cells of its range need a look; or -1. */
export function leaderOf(clauses: readonly Clause[]): number {
  const listed = clauses.findIndex(({ condition }) => condition === LISTED);
  return listed < 0 ? clauses.findIndex(({ condition }) => !condition.test(null)) : listed;
}

/** Whether a place meets the clauses from `first` on. */
export function meets(clauses: readonly Clause[], row: number, column: number, first: number = 0): boolean {
  for (let index = first; index < clauses.length; index++) {
    const { range, condition } = clauses[index];
    if (!condition.test(range.at(row, column))) return false;
  }
  return true;
}
