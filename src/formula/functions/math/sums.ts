import { divide } from '../../arithmetic/operations.js';
import { Summary } from '../../arithmetic/summary.js';
import { cachedTotal, summing } from '../../caches/block-results.js';
import { type Accumulator, runningTotal } from '../../caches/running-total.js';
import type { Context } from '../../context.js';
import type { Definition } from '../../declaration.js';
import { Matrix, type Operand, ValueGrid } from '../../value-grid.js';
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

const RUNNING_PRODUCT: Accumulator<{ product?: number }> = {
  name: 'product',
  create: () => ({}),
  add(total, [part]) {
    for (const factor of numbersOf([part])) total.product = (total.product ?? 1) * factor;
  },
};

export function product(this: Context, ...operands: Operand[]): number {
  const [first] = operands;
  // A decimal product is rounded only at the end, so it cannot continue a running product.
  const canContinue = operands.length === 1 && first instanceof ValueGrid && this.arithmetic === 'binary';
  const running = canContinue && runningTotal([first], RUNNING_PRODUCT);
  if (running) return running.product ?? 0;
  const numbers = numbersOf(operands);
  return numbers.length && productOf(numbers, this.arithmetic);
}

function sumOfSquares(this: Context, ...operands: Operand[]): number {
  const { arithmetic } = this;
  const add = (total: Summary, parts: readonly Operand[]): void => {
    for (const number of numbersOf(parts)) total.addProduct([number, number]);
  };
  const total = new Summary(arithmetic);
  for (const operand of operands) {
    if (operand instanceof ValueGrid)
      total.merge(cachedTotal([operand], summing('squares', arithmetic, add)));
    else add(total, [operand]);
  }
  return total.sum;
}

function multiplyMatrices(this: Context, first: ValueGrid, second: ValueGrid): Matrix {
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
