import { divide } from '../../arithmetic/operations.js';
import { Summary } from '../../arithmetic/summary.js';
import type { Context } from '../../context.js';
import type { Definition } from '../../declaration.js';
import { type Grid, Matrix, type Operand, Reference } from '../../grid.js';
import { ensure, nonZero } from '../domain.js';
import { checkedSummary, numbersOf, productOf, summaryOf } from '../numbers.js';
import { markedSum, PASSES_DATES } from '../passes-dates.js';
import { sumOfProducts } from './sum-of-products.js';

/** A few seconds' work: two matrices of 1,000 by 1,000. */
const MAX_MULTIPLICATIONS = 1e9;

export function sum(this: Context, ...operands: Operand[]): number {
  const summary = summaryOf(operands, this.arithmetic);
  return markedSum(this, summary);
}

/** From this many rows, finding the product of the rows above costs less than multiplying them again. */
const LONG_PRODUCT = 32;

/** Where the product of a range is kept. It stays empty if the range has no numbers. */
function keptProduct(range: Reference): { product?: number } {
  return range.memo('product', () => ({}), false);
}

/** Goes on from the product of the range a row shorter, if that is known, as down a column of compound returns. */
function runningProduct(range: Reference): number {
  const { rows, columns } = range;
  // Calculating the last row can spill into those above it, so it comes first.
  const lastRow = range.slice(rows - 1, 0, 1, columns);
  lastRow.summarize();
  const above = keptProduct(range.slice(0, 0, rows - 1, columns)).product;
  const factors = above === undefined ? numbersOf([range]) : [above, ...numbersOf([lastRow])];
  return factors.length && (keptProduct(range).product = productOf(factors));
}

export function product(this: Context, ...operands: Operand[]): number {
  const [first] = operands;
  // A decimal product is rounded only at its end, so it cannot go on from another.
  const isRunning =
    operands.length === 1 &&
    first instanceof Reference &&
    first.rows >= LONG_PRODUCT &&
    this.arithmetic === 'binary';
  if (isRunning) return runningProduct(first);
  const numbers = numbersOf(operands);
  return numbers.length && productOf(numbers, this.arithmetic);
}

function sumOfSquares(this: Context, ...operands: Operand[]): number {
  const total = new Summary(this.arithmetic);
  for (const number of numbersOf(operands)) total.addProduct([number, number]);
  return total.sum;
}

function multiplyMatrices(this: Context, first: Grid, second: Grid): Matrix {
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
    const total = new Summary(this.arithmetic);
    for (let index = 0; index < inner; index++) {
      if (this.arithmetic === 'decimal') total.addProduct([left[index], right[index]]);
      else total.addNumber(left[index] * right[index]);
    }
    return total.sum;
  });
}

export const SUMS: Definition[] = [
  ['SUM(number:raw, ...)', 'The sum of the numbers.', sum, PASSES_DATES],
  ['PRODUCT(number:raw, ...)', 'The product of the numbers.', product],
  ['SUMSQ(number:raw, ...)', 'The sum of the squares of the numbers.', sumOfSquares],
  ['SUMPRODUCT(array:array, ...)', 'The sum of the products of matching cells.', sumOfProducts],
  ['MMULT(array1:array, array2:array)', 'The matrix product.', multiplyMatrices, { gives: 'array' }],
  [
    'PERCENTOF(part:wholeArray, whole:wholeArray)',
    'The sum of a part, as a share of the sum of the whole.',
    function (this: Context, part: Operand, whole: Operand): number {
      return divide(
        sum.call(this, part),
        nonZero(sum.call(this, whole), 'sum of the whole'),
        this.arithmetic,
      );
    },
  ],
];
