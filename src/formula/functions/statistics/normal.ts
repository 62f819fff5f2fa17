import type { Definition } from '../../declaration.js';
import { withAlias } from '../alias.js';
import { ensure, positive } from '../domain.js';

const ROOT_TWO_PI = 2.5066282746310007;

export function density(z: number): number {
  if (Math.abs(z) > 40) return 0;
  // A float32 squares exactly in a double, so the exponential has no rounding error to magnify.
  const short = Math.fround(z);
  return (Math.exp((-short * short) / 2) * Math.exp(((short - z) * (short + z)) / 2)) / ROOT_TWO_PI;
}

/** The probability between 0 and z over the density at z: z + z^3/3 + z^5/15 + …, for z up to 1. */
export function centralRatio(z: number): number {
  let sum = 1;
  for (let odd = 35; odd > 1; odd -= 2) sum = 1 + (sum * z * z) / odd;
  return sum * z;
}

/** The probability beyond z over the density at z, by Laplace's continued fraction, for z from about 1. */
function tailRatio(z: number): number {
  let fraction = z;
  for (let term = Math.ceil(500 / z / z) + 20; term > 0; term--) fraction = z + term / fraction;
  return 1 / fraction;
}

export function cumulative(z: number): number {
  if (Math.abs(z) < 1) return 0.5 + density(z) * centralRatio(z);
  const tail = density(z) * tailRatio(Math.abs(z));
  return z < 0 ? tail : 1 - tail;
}

/** By Newton's method: on the probability near the middle, and on its logarithm in the tails. */
export function inverse(probability: number): number {
  ensure(probability > 0 && probability < 1, 'The probability must be above 0 and below 1.');
  const tail = Math.min(probability, 1 - probability);
  const isCentral = tail > 0.15;
  let z = isCentral ? 0 : Math.sqrt(-2 * Math.log(tail));
  for (let step = 0; step < 7; step++) {
    if (isCentral) {
      z += (0.5 - tail) / density(z) - centralRatio(z);
    } else {
      const ratio = tailRatio(z);
      z += ratio * (Math.log(ratio / ROOT_TWO_PI) - (z * z) / 2 - Math.log(tail));
    }
  }
  return probability < 0.5 ? -z : z;
}

function distribution(x: number, mean: number, deviation: number, isCumulative: boolean): number {
  const z = (x - mean) / positive(deviation, 'standard deviation');
  return isCumulative ? cumulative(z) : density(z) / deviation;
}

export const NORMAL: Definition[] = [
  ...withAlias('NORMDIST', [
    'NORM.DIST(x, mean, deviation, cumulative:boolean)',
    'The normal distribution, or its density.',
    distribution,
  ]),
  [
    'NORM.S.DIST(z, cumulative:boolean)',
    'The standard normal distribution, or its density.',
    (z: number, isCumulative: boolean): number => distribution(z, 0, 1, isCumulative),
  ],
  ['NORMSDIST(z)', 'The standard normal distribution.', cumulative],
  ...withAlias('NORMINV', [
    'NORM.INV(probability, mean, deviation)',
    'The inverse of the normal distribution.',
    (probability: number, mean: number, deviation: number): number =>
      mean + inverse(probability) * positive(deviation, 'standard deviation'),
  ]),
  ...withAlias('NORMSINV', [
    'NORM.S.INV(probability)',
    'The inverse of the standard normal distribution.',
    inverse,
  ]),
];
