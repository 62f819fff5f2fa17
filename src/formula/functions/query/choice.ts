import { divide, multiply } from '../../arithmetic/operations.js';
import { MAX_COLUMNS } from '../../limits.js';
import { checkResult } from '../../result.js';
import type { ValueGrid } from '../../value-grid.js';
import { CellError, type Value } from '../../value.js';
import type { Arithmetic } from '../../workbook-structure.js';
import { addValueOf, type Measure } from './matches.js';

/** What a mask holds at the places that meet its clauses. One that reads no grids is the same everywhere. */
export interface Choice extends Measure {
  at(row: number, column: number): Value;
}

export function constantChoice(value: Value): Choice {
  return { grids: [], name: typeof value + value, at: () => value, add: (summary) => summary.add(value) };
}

/** A grid's own values, with 0 for a blank. */
export function gridChoice(grid: ValueGrid): Choice {
  const at = (row: number, column: number): Value => grid.at(row, column) ?? 0;
  return {
    grids: [grid],
    name: 'cell',
    at,
    add: (summary, row, column) => addValueOf(summary, grid, row, column, at(row, column)),
  };
}

function combine(
  left: Choice,
  symbol: string,
  right: Choice,
  apply: (left: number, right: number) => number,
): Choice {
  const at = (row: number, column: number): Value => {
    const first = left.at(row, column);
    const second = right.at(row, column);
    if (first instanceof CellError) return first;
    return second instanceof CellError ? second : checkResult(apply(Number(first), Number(second)));
  };
  if (!left.grids.length && !right.grids.length) return constantChoice(at(0, 0));
  return {
    grids: [...left.grids, ...right.grids],
    name: `(${left.name}${symbol}${right.name})`,
    at,
    add: (summary, row, column) => summary.add(at(row, column), row * MAX_COLUMNS + column),
  };
}

function isOneFor(choice: Choice, other: Choice): boolean {
  return other.grids.length > 0 && !choice.grids.length && Number(choice.at(0, 0)) === 1;
}

/** Neither may hold text. */
export function productChoice(left: Choice, right: Choice, arithmetic: Arithmetic): Choice {
  if (isOneFor(left, right)) return right;
  if (isOneFor(right, left)) return left;
  return combine(left, '*', right, (first, second) => multiply(first, second, arithmetic));
}

/** Neither may hold text, nor the divisor 0. */
export function quotientChoice(dividend: Choice, divisor: Choice, arithmetic: Arithmetic): Choice {
  if (isOneFor(divisor, dividend)) return dividend;
  return combine(dividend, '/', divisor, (first, second) => divide(first, second, arithmetic));
}
