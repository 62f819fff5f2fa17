import { divide, multiply } from '../../arithmetic/operations.js';
import { MAX_COLUMNS } from '../../limits.js';
import { normalizeResult } from '../../result.js';
import type { ValueGrid } from '../../value-grid.js';
import { CellError, type Value } from '../../value.js';
import type { Arithmetic } from '../../workbook-structure.js';
import { addValueOf, type Summand } from './matches.js';

/** The expression for a mask's values at its matches. A projection that reads no grids is a constant. */
export interface Projection extends Summand {
  at(row: number, column: number): Value;
}

export function projectConstant(value: Value): Projection {
  return { grids: [], name: typeof value + value, at: () => value, add: (summary) => summary.add(value) };
}

export function projectGrid(grid: ValueGrid): Projection {
  const at = (row: number, column: number): Value => grid.at(row, column) ?? 0;
  return {
    grids: [grid],
    name: 'cell',
    at,
    add: (summary, row, column) => addValueOf(summary, grid, row, column, at(row, column)),
  };
}

function combine(
  left: Projection,
  symbol: string,
  right: Projection,
  apply: (left: number, right: number) => number,
): Projection {
  const at = (row: number, column: number): Value => {
    const first = left.at(row, column);
    const second = right.at(row, column);
    if (first instanceof CellError) return first;
    return second instanceof CellError ? second : normalizeResult(apply(Number(first), Number(second)));
  };
  if (!left.grids.length && !right.grids.length) return projectConstant(at(0, 0));
  return {
    grids: [...left.grids, ...right.grids],
    name: `(${left.name}${symbol}${right.name})`,
    at,
    add: (summary, row, column) => summary.add(at(row, column), row * MAX_COLUMNS + column),
  };
}

function isNeutralFor(projection: Projection, other: Projection): boolean {
  return other.grids.length > 0 && !projection.grids.length && Number(projection.at(0, 0)) === 1;
}

/** Neither side may hold text. */
export function projectProduct(left: Projection, right: Projection, arithmetic: Arithmetic): Projection {
  if (isNeutralFor(left, right)) return right;
  if (isNeutralFor(right, left)) return left;
  return combine(left, '*', right, (first, second) => multiply(first, second, arithmetic));
}

/** Neither side may hold text, and the divisor may not hold 0. */
export function projectRatio(dividend: Projection, divisor: Projection, arithmetic: Arithmetic): Projection {
  if (isNeutralFor(divisor, dividend)) return dividend;
  return combine(dividend, '/', divisor, (first, second) => divide(first, second, arithmetic));
}
