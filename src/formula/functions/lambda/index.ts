import type { Definition, Traits } from '../../declaration.js';
import { SIZE_MISMATCH } from '../../evaluation/broadcast.js';
import { toLambda } from '../../evaluation/coercions.js';
import type { Lambda } from '../../lambda.js';
import { checkArraySize, Matrix, type Operand, toGrid, type ValueGrid } from '../../value-grid.js';
import { checkBounds } from '../check-bounds.js';
import { PASSES_DATES } from '../passes-dates.js';
import { checkArity, elementOf, toElement } from './call.js';

function map(...operands: Operand[]): Matrix {
  const grids = operands.slice(0, -1).map(toGrid);
  const lambda = checkArity(grids.length, toLambda(operands.at(-1)!));
  const rows = Math.max(...grids.map((grid) => grid.rows));
  const columns = Math.max(...grids.map((grid) => grid.columns));
  return Matrix.build(rows, columns, (row, column) => {
    const elements = grids.map((grid) =>
      row < grid.rows && column < grid.columns ? elementOf(grid, row, column) : SIZE_MISMATCH,
    );
    return toElement(lambda.call(...elements));
  });
}

/** Each step folds in one element and returns the total so far. Without `start`, the first element is the seed. */
function foldStep(
  start: Operand | undefined,
  grid: ValueGrid,
  lambda: Lambda,
): (row: number, column: number) => Operand {
  checkArity(2, lambda);
  let total = start;
  return (row, column) => {
    const element = elementOf(grid, row, column);
    return (total = total === undefined ? element : lambda.call(total, element));
  };
}

function reduce(start: Operand | undefined, grid: ValueGrid, lambda: Lambda): Operand {
  checkArraySize(grid.rows, grid.columns);
  const step = foldStep(start, grid, lambda);
  let total: Operand = null;
  for (let row = 0; row < grid.rows; row++) {
    for (let column = 0; column < grid.columns; column++) total = step(row, column);
  }
  return total;
}

function scan(start: Operand | undefined, grid: ValueGrid, lambda: Lambda): Matrix {
  const step = foldStep(start, grid, lambda);
  return Matrix.build(grid.rows, grid.columns, (row, column) => toElement(step(row, column)));
}

function byRow(grid: ValueGrid, lambda: Lambda): Matrix {
  checkArity(1, lambda);
  return Matrix.build(grid.rows, 1, (row) => toElement(lambda.call(grid.slice(row, 0, 1, grid.columns))));
}

function byColumn(grid: ValueGrid, lambda: Lambda): Matrix {
  checkArity(1, lambda);
  return Matrix.build(1, grid.columns, (_row, column) =>
    toElement(lambda.call(grid.slice(0, column, grid.rows, 1))),
  );
}

function makeArray(rows: number, columns: number, lambda: Lambda): Matrix {
  checkArity(2, lambda);
  return Matrix.build(checkBounds('rows', rows, 1), checkBounds('columns', columns, 1), (row, column) =>
    toElement(lambda.call(row + 1, column + 1)),
  );
}

const TRAITS: Traits = { ...PASSES_DATES, gives: 'array' };

export const LAMBDA_HELPERS: Definition[] = [
  [
    'BYCOL(array:array, function:function)',
    'What a function gives for each column of an array.',
    byColumn,
    TRAITS,
  ],
  ['BYROW(array:array, function:function)', 'What a function gives for each row of an array.', byRow, TRAITS],
  [
    'MAKEARRAY(rows:integer, columns:integer, function:function)',
    'An array of what a function gives for each row and column number.',
    makeArray,
    TRAITS,
  ],
  [
    'MAP(array:rawArray, array_or_function:rawArray, ...)',
    'What a function, given last, gives for each element of the arrays.',
    map,
    TRAITS,
  ],
  [
    'REDUCE(start:rawArray=, array:array, function:function)',
    'The total that a function builds up from the total so far and each element.',
    reduce,
    TRAITS,
  ],
  [
    'SCAN(start:rawArray=, array:array, function:function)',
    'Each of the totals that REDUCE passes through.',
    scan,
    TRAITS,
  ],
];
