import { clamp } from '../../clamp.js';
import type { Definition } from '../../declaration.js';
import type { ValueGrid } from '../../value-grid.js';
import { withAlias } from '../alias.js';
import { nonZero } from '../domain.js';
import { type Moments, momentsOf } from './moments.js';
import { atLeastOne } from './totals.js';

function covariance(lostDegrees: number): (first: ValueGrid, second: ValueGrid) => number {
  return (first, second) => {
    const { xy, count } = momentsOf(first, second);
    return xy / atLeastOne(count - lostDegrees);
  };
}

function slopeOf({ xy, xx }: Moments): number {
  return xy / nonZero(xx, 'variance');
}

function correlation(first: ValueGrid, second: ValueGrid): number {
  const moments = momentsOf(first, second);
  // In this order nothing overflows, and points on a line give exactly 1.
  const ratio = slopeOf(moments) / Math.sqrt(nonZero(moments.yy, 'variance') / moments.xx);
  return clamp(ratio, -1, 1);
}

function forecast(x: number, knownYs: ValueGrid, knownXs: ValueGrid): number {
  const moments = momentsOf(knownYs, knownXs);
  return moments.meanOfYs + slopeOf(moments) * (x - moments.meanOfXs - moments.meanError);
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
    (ys: ValueGrid, xs: ValueGrid): number => correlation(ys, xs) ** 2,
  ],
  [
    'SLOPE(known_ys:array, known_xs:array)',
    'The slope of the line of best fit.',
    (ys: ValueGrid, xs: ValueGrid): number => slopeOf(momentsOf(ys, xs)),
  ],
  [
    'INTERCEPT(known_ys:array, known_xs:array)',
    'The value of the line of best fit at 0.',
    (ys: ValueGrid, xs: ValueGrid): number => forecast(0, ys, xs),
  ],
  ...withAlias('FORECAST', [
    'FORECAST.LINEAR(x, known_ys:array, known_xs:array)',
    'The value of the line of best fit at x.',
    forecast,
  ]),
];
