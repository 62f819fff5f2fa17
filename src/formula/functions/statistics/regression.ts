import type { Definition } from '../../declaration.js';
import type { Grid } from '../../grid.js';
import { withAlias } from '../alias.js';
import { ensure, nonZero } from '../domain.js';
import { checkedSummary } from '../numbers.js';
import { deviationsOf, dotProduct } from './spread.js';
import { atLeastOne, meanOf } from './totals.js';

/** The numbers of two grids in reading order, less the places where either has none. */
export function pairsOf(first: Grid, second: Grid): [number[], number[]] {
  checkedSummary(first);
  checkedSummary(second);
  ensure(
    first.rows * first.columns === second.rows * second.columns,
    'The arrays must be the same size.',
    '#N/A',
  );
  const firsts: number[] = [];
  const seconds: number[] = [];
  first.each((value, row, column) => {
    const index = row * first.columns + column;
    const other = second.at(Math.floor(index / second.columns), index % second.columns);
    if (typeof value !== 'number' || typeof other !== 'number') return;
    firsts.push(value);
    seconds.push(other);
  });
  atLeastOne(firsts.length);
  return [firsts, seconds];
}

function spreadOf(deviations: number[]): number {
  return nonZero(dotProduct(deviations), 'variance');
}

function covariance(lostDegrees: number): (first: Grid, second: Grid) => number {
  return (first, second) => {
    const [ys, xs] = pairsOf(first, second).map(deviationsOf);
    return dotProduct(xs, ys) / atLeastOne(xs.length - lostDegrees);
  };
}

function correlation(first: Grid, second: Grid): number {
  const [ys, xs] = pairsOf(first, second).map(deviationsOf);
  // In this order nothing overflows, and points on a line give exactly 1.
  const ratio = dotProduct(xs, ys) / spreadOf(xs) / Math.sqrt(spreadOf(ys) / spreadOf(xs));
  return Math.max(-1, Math.min(ratio, 1));
}

function slopeOf(pairs: number[][]): number {
  const [ys, xs] = pairs.map(deviationsOf);
  return dotProduct(xs, ys) / spreadOf(xs);
}

function forecast(x: number, knownYs: Grid, knownXs: Grid): number {
  const [ys, xs] = pairsOf(knownYs, knownXs);
  return meanOf(ys) + slopeOf([ys, xs]) * meanOf(xs.map((known) => x - known));
}

export const REGRESSION: Definition[] = [
  ['COVARIANCE.S(array1:grid, array2:grid)', 'The covariance of a sample.', covariance(1)],
  ['COVARIANCE.P(array1:grid, array2:grid)', 'The covariance of a population.', covariance(0)],
  ['CORREL(array1:grid, array2:grid)', 'The correlation coefficient.', correlation],
  [
    'RSQ(known_ys:grid, known_xs:grid)',
    'The square of the correlation coefficient.',
    (ys: Grid, xs: Grid): number => correlation(ys, xs) ** 2,
  ],
  [
    'SLOPE(known_ys:grid, known_xs:grid)',
    'The slope of the line of best fit.',
    (ys: Grid, xs: Grid): number => slopeOf(pairsOf(ys, xs)),
  ],
  [
    'INTERCEPT(known_ys:grid, known_xs:grid)',
    'The value of the line of best fit at 0.',
    (ys: Grid, xs: Grid): number => forecast(0, ys, xs),
  ],
  ...withAlias('FORECAST', [
    'FORECAST.LINEAR(x, known_ys:grid, known_xs:grid)',
    'The value of the line of best fit at x.',
    forecast,
  ]),
];
