import type { Definition } from '../../declaration.js';
import type { Grid } from '../../grid.js';
import { withAlias } from '../alias.js';
import { ensure, nonZero } from '../domain.js';
import { checkedSummary } from '../numbers.js';
import { sharedOver } from '../range-index.js';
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

/** What every statistic of some pairs is made from. */
interface Moments {
  count: number;
  meanOfYs: number;
  meanOfXs: number;
  /** What rounding took from the mean of the xs. */
  restOfMean: number;
  /** Sums of products of the distances from the means. */
  yy: number;
  xy: number;
  xx: number;
}

function momentsOf(first: Grid, second: Grid): Moments {
  return sharedOver([first, second], 'moments', () => {
    const pairs = pairsOf(first, second);
    const [meanOfYs, meanOfXs] = pairs.map(meanOf);
    const restOfMean = meanOf(pairs[1].map((x) => x - meanOfXs));
    const [ys, xs] = pairs.map(deviationsOf);
    return {
      count: xs.length,
      meanOfYs,
      meanOfXs,
      restOfMean,
      yy: dotProduct(ys),
      xy: dotProduct(xs, ys),
      xx: dotProduct(xs),
    };
  });
}

function covariance(lostDegrees: number): (first: Grid, second: Grid) => number {
  return (first, second) => {
    const { xy, count } = momentsOf(first, second);
    return xy / atLeastOne(count - lostDegrees);
  };
}

function slopeOf({ xy, xx }: Moments): number {
  return xy / nonZero(xx, 'variance');
}

function correlation(first: Grid, second: Grid): number {
  const moments = momentsOf(first, second);
  // In this order nothing overflows, and points on a line give exactly 1.
  const ratio = slopeOf(moments) / Math.sqrt(nonZero(moments.yy, 'variance') / moments.xx);
  return Math.max(-1, Math.min(ratio, 1));
}

function forecast(x: number, knownYs: Grid, knownXs: Grid): number {
  const moments = momentsOf(knownYs, knownXs);
  return moments.meanOfYs + slopeOf(moments) * (x - moments.meanOfXs - moments.restOfMean);
}

export const REGRESSION: Definition[] = [
  ['COVARIANCE.S(array1:array, array2:array)', 'The covariance of a sample.', covariance(1)],
  ...withAlias('COVAR', [
    'COVARIANCE.P(array1:array, array2:array)',
    'The covariance of a population.',
    covariance(0),
  ]),
  ...withAlias('PEARSON', [
    'CORREL(array1:array, array2:array)',
    'The correlation coefficient.',
    correlation,
  ]),
  [
    'RSQ(known_ys:array, known_xs:array)',
    'The square of the correlation coefficient.',
    (ys: Grid, xs: Grid): number => correlation(ys, xs) ** 2,
  ],
  [
    'SLOPE(known_ys:array, known_xs:array)',
    'The slope of the line of best fit.',
    (ys: Grid, xs: Grid): number => slopeOf(momentsOf(ys, xs)),
  ],
  [
    'INTERCEPT(known_ys:array, known_xs:array)',
    'The value of the line of best fit at 0.',
    (ys: Grid, xs: Grid): number => forecast(0, ys, xs),
  ],
  ...withAlias('FORECAST', [
    'FORECAST.LINEAR(x, known_ys:array, known_xs:array)',
    'The value of the line of best fit at x.',
    forecast,
  ]),
];
