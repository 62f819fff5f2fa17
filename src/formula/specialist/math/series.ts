import { requireNumbers } from '../numerics/grid-numbers.js';
import {
  add,
  type Arithmetic,
  type Context,
  type Definition,
  ensure,
  notNegative,
  pairsOf,
  strict,
  Summary,
  sumOf,
  type ValueGrid,
} from '../toolkit.js';

/** Adds one pair's term to the total as products, which decimal arithmetic does not round. */
type PairTerm = (total: Summary, x: number, y: number, arithmetic: Arithmetic) => void;

function overPairs(addTerm: PairTerm): (this: Context, first: ValueGrid, second: ValueGrid) => number {
  return function (first, second) {
    const [xs, ys] = pairsOf(first, second);
    const total = new Summary(this.arithmetic);
    xs.forEach((x, index) => addTerm(total, x, ys[index], this.arithmetic));
    return total.sum;
  };
}

const differenceOfSquares: PairTerm = (total, x, y, arithmetic) =>
  total.addProduct([add(x, -y, arithmetic), add(x, y, arithmetic)]);

const sumOfSquares: PairTerm = (total, x, y) => {
  total.addProduct([x, x]);
  total.addProduct([y, y]);
};

const squareOfDifference: PairTerm = (total, x, y, arithmetic) => {
  const difference = add(x, -y, arithmetic);
  total.addProduct([difference, difference]);
};

function powerSeries(x: number, first: number, step: number, coefficients: ValueGrid): number {
  return sumOf(requireNumbers(coefficients), (coefficient, index) => {
    const power = first + index * step;
    ensure(x !== 0 || power > 0, 'Zero has only positive powers.');
    return coefficient * x ** power;
  });
}

export const SERIES: Definition[] = [
  ['SUMX2MY2(xs:array, ys:array)', 'The sum of x² − y² over matching cells.', overPairs(differenceOfSquares)],
  ['SUMX2PY2(xs:array, ys:array)', 'The sum of x² + y² over matching cells.', overPairs(sumOfSquares)],
  ['SUMXMY2(xs:array, ys:array)', 'The sum of (x − y)² over matching cells.', overPairs(squareOfDifference)],
  strict(['SERIESSUM(x, first_power, step, coefficients:grid)', 'The sum of a power series.', powerSeries]),
  strict([
    'SQRTPI(number)',
    'The square root of the number times pi.',
    (number: number): number => Math.sqrt(notNegative(number, 'number') * Math.PI),
  ]),
];
