import type { Context } from '../../context.js';
import type { Definition } from '../../declaration.js';
import { type Grid, Matrix, type Operand, type Reference } from '../../grid.js';
import { Summary } from '../../arithmetic/summary.js';
import type { Value } from '../../value.js';
import { ensure } from '../domain.js';
import { checkedSummary, numbersOf, productOf, summaryOf, sumOf } from '../numbers.js';
import {
  populationDeviation,
  populationVariance,
  sampleDeviation,
  sampleVariance,
} from '../statistics/spread.js';
import { average, count, countFilled, maximum, minimum } from '../statistics/totals.js';

/** A few seconds' work: two matrices of 1,000 by 1,000. */
const MAX_MULTIPLICATIONS = 1e9;

function sum(...operands: Operand[]): number {
  return summaryOf(operands).sum;
}

function product(...operands: Operand[]): number {
  const numbers = numbersOf(operands);
  return numbers.length && productOf(numbers);
}

function sumOfProducts(first: Grid, ...others: Grid[]): number {
  const { sum } = checkedSummary(first);
  if (!others.length) return sum;
  for (const other of others) {
    ensure(
      other.rows === first.rows && other.columns === first.columns,
      'The arrays must be the same size.',
      '#VALUE!',
    );
    checkedSummary(other);
  }
  const total = new Summary();
  const lastRow = Math.max(...[first, ...others].map((grid) => grid.varyingRows())) - 1;
  first.each((value, row, column) => {
    if (typeof value !== 'number' || row > lastRow) return row > lastRow;
    for (const other of others) {
      const factor = other.at(row, column);
      value *= typeof factor === 'number' ? factor : 0;
    }
    // The last of the varying rows stands for all those that repeat it.
    total.addNumber(row < lastRow ? value : value * (first.rows - row));
    return false;
  });
  return total.sum;
}

function multiplyMatrices(first: Grid, second: Grid): Matrix {
  const { rows, columns: inner } = first;
  const { columns } = second;
  ensure(inner === second.rows, 'The first array needs as many columns as the second has rows.', '#VALUE!');
  for (const grid of [first, second]) {
    ensure(
      checkedSummary(grid).count === grid.rows * grid.columns,
      'Every cell must hold a number.',
      '#VALUE!',
    );
  }
  ensure(
    rows * inner * columns <= MAX_MULTIPLICATIONS,
    'The arrays need more than a billion multiplications.',
  );
  const firstRows: number[][] = [];
  const secondColumns: number[][] = [];
  return Matrix.build(rows, columns, (row, column) => {
    const left = (firstRows[row] ??= numbersOf([first.slice(row, 0, 1, inner)]));
    const right = (secondColumns[column] ??= numbersOf([second.slice(0, column, inner, 1)]));
    const total = new Summary();
    for (let index = 0; index < inner; index++) total.addNumber(left[index] * right[index]);
    return total.sum;
  });
}

/** In the order that SUBTOTAL numbers them. */
const SUBTOTALS: ((this: Context, values: Grid) => number)[] = [
  average,
  count,
  countFilled,
  maximum,
  minimum,
  product,
  sampleDeviation,
  populationDeviation,
  sum,
  sampleVariance,
  populationVariance,
];

function subtotal(this: Context, kind: number, ...ranges: Reference[]): number {
  const aggregate = SUBTOTALS[kind - (kind > 100 ? 101 : 1)];
  ensure(!!aggregate, 'The function must be from 1 to 11, or from 101 to 111.', '#VALUE!');
  const values: Value[] = [];
  for (const range of ranges) {
    this.each(range, (value, row, column) => {
      if (!this.calls(row, column, 'SUBTOTAL')) values.push(value);
    });
  }
  return aggregate.call(this, new Matrix(values.length, 1, values));
}

export const SUMS: Definition[] = [
  ['SUM(number:raw, ...)', 'The sum of the numbers.', sum],
  ['PRODUCT(number:raw, ...)', 'The product of the numbers.', product],
  [
    'SUMSQ(number:raw, ...)',
    'The sum of the squares of the numbers.',
    (...operands: Operand[]): number => sumOf(numbersOf(operands), (number) => number * number),
  ],
  ['SUMPRODUCT(array:grid, ...)', 'The sum of the products of matching cells.', sumOfProducts],
  ['MMULT(array1:grid, array2:grid)', 'The matrix product.', multiplyMatrices],
  [
    'SUBTOTAL(function:integer, range:reference, ...)',
    'A total that skips other subtotals: 1 average, 2 count, 4 max, 5 min, 9 sum.',
    subtotal,
  ],
];
