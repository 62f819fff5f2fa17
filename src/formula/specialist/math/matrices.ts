// Elimination runs in double-double, so that integers give integer determinants and singular matrices are detected.
import { dd, DDVector, divide, multiply, negate, scaleOf } from '../numerics/double-double.js';
import { numberRows } from '../numerics/grid-numbers.js';
import {
  checkBounds,
  type Definition,
  ensure,
  Matrix,
  normalizeResult,
  sumOf,
  type ValueGrid,
} from '../toolkit.js';

/** A few seconds' work. */
const MAX_SIZE = 500;
const SINGULAR = 'The matrix is singular, so it has no inverse.';

function scaledRowsOf(grid: ValueGrid): [rows: number[][], scales: number[]] {
  ensure(grid.rows === grid.columns, 'The array needs as many rows as columns.', '#VALUE!');
  ensure(grid.rows <= MAX_SIZE, `The array may have at most ${MAX_SIZE} rows.`);
  const rows = numberRows(grid);
  const scales = rows.map(scaleOf);
  return [rows.map((row, index) => row.map((number) => number / scales[index])), scales];
}

/** Gaussian elimination (Gauss–Jordan for 'all'), partially pivoted. Returns the swaps' sign, or 0 if singular. */
function eliminate(rows: DDVector[], part: 'below' | 'all'): number {
  let sign = 1;
  for (let column = 0; column < rows.length; column++) {
    const sizeIn = (row: number): number => Math.abs(rows[row].highs[column]);
    let best = column;
    for (let row = column + 1; row < rows.length; row++) if (sizeIn(row) > sizeIn(best)) best = row;
    if (!sizeIn(best)) return 0;
    if (best !== column) sign = -sign;
    const pivot = rows[best];
    [rows[best], rows[column]] = [rows[column], pivot];
    for (const row of part === 'all' ? rows : rows.slice(column)) {
      if (row !== pivot && row.highs[column])
        row.addMultiple(pivot, negate(divide(row.at(column), pivot.at(column))));
    }
  }
  return sign;
}

function determinant(grid: ValueGrid): number {
  const [numbers, scales] = scaledRowsOf(grid);
  const rows = numbers.map((row) => new DDVector(row));
  let product = dd(eliminate(rows, 'below'));
  // The binary exponent is tracked separately, so that only a result out of range overflows.
  let exponent = 0;
  rows.forEach((row, index) => {
    product = multiply(product, row.at(index));
    const scale = scaleOf([product.high]);
    product = divide(product, dd(scale));
    exponent += Math.round(Math.log2(scale) + Math.log2(scales[index]));
  });
  return product.high && product.high * 2 ** exponent;
}

function inverse(grid: ValueGrid): Matrix {
  const [numbers, scales] = scaledRowsOf(grid);
  const size = numbers.length;
  const rows = numbers.map((row, index) => new DDVector([...row, ...DDVector.unit(size, index).highs]));
  ensure(eliminate(rows, 'all') !== 0, SINGULAR);
  const entry = (row: number, column: number): number =>
    divide(rows[row].at(size + column), rows[row].at(row)).high;
  // If rounding the entries can take the determinant to 0, the inverse would be rounding noise.
  const sensitivity = sumOf(
    numbers.flatMap((line, row) => line.map((x, column) => Math.abs(x * entry(column, row)))),
  );
  ensure(sensitivity < 2 ** 53, SINGULAR);
  return Matrix.build(size, size, (row, column) => normalizeResult(entry(row, column) / scales[column]));
}

export const MATRICES: Definition[] = [
  ['MDETERM(array:array)', 'The determinant of a matrix.', determinant],
  ['MINVERSE(array:array)', 'The inverse of a matrix.', inverse, { gives: 'array' }],
  [
    'MUNIT(size:integer)',
    'The identity matrix.',
    (size: number): Matrix =>
      Matrix.build(checkBounds('size', size, 1), size, (row, column) => +(row === column)),
    { gives: 'array' },
  ],
];
