// The gamma function, and the distributions built on it.
import { gamma, logGamma } from '../numerics/gamma.js';
import { gammaDensity, gammaInverse, gammaTails } from '../numerics/incomplete-gamma.js';
import { fromLower, fromUpper } from '../numerics/tails.js';
import { type Definition, ensure, notNegative, positive, withAlias } from '../toolkit.js';
import { checkProbability, degreesOf } from './arguments.js';

function distribution(x: number, alpha: number, beta: number, isCumulative: boolean): number {
  notNegative(x, 'value');
  positive(alpha, 'alpha');
  positive(beta, 'beta');
  return isCumulative ? gammaTails(alpha, x, beta).lower : gammaDensity(alpha, x, beta);
}

export function chiSquaredUpper(x: number, degrees: number): number {
  return gammaTails(degreesOf(degrees) / 2, notNegative(x, 'value'), 2).upper;
}

export const GAMMA: Definition[] = [
  [
    'GAMMA(number)',
    'The gamma function.',
    (number: number): number => {
      ensure(number > 0 || !Number.isInteger(number), 'The number cannot be 0 or a negative whole number.');
      return gamma(number);
    },
  ],
  ...withAlias('GAMMALN', [
    'GAMMALN.PRECISE(number)',
    'The natural logarithm of the gamma function.',
    (number: number): number => logGamma(positive(number, 'number')),
  ]),
  ...withAlias('GAMMADIST', [
    'GAMMA.DIST(x, alpha, beta, cumulative:boolean)',
    'The gamma distribution, or its density.',
    distribution,
  ]),
  ...withAlias('GAMMAINV', [
    'GAMMA.INV(probability, alpha, beta)',
    'The inverse of the gamma distribution.',
    (probability: number, alpha: number, beta: number): number =>
      positive(beta, 'beta') *
      gammaInverse(positive(alpha, 'alpha'), fromLower(checkProbability(probability))),
  ]),
  [
    'CHISQ.DIST(x, degrees, cumulative:boolean)',
    'The chi-squared distribution, or its density.',
    (x: number, degrees: number, isCumulative: boolean): number =>
      distribution(x, degreesOf(degrees) / 2, 2, isCumulative),
  ],
  ...withAlias('CHIDIST', [
    'CHISQ.DIST.RT(x, degrees)',
    'The right tail of the chi-squared distribution.',
    chiSquaredUpper,
  ]),
  [
    'CHISQ.INV(probability, degrees)',
    'The inverse of the chi-squared distribution.',
    (probability: number, degrees: number): number =>
      2 * gammaInverse(degreesOf(degrees) / 2, fromLower(checkProbability(probability))),
  ],
  ...withAlias('CHIINV', [
    'CHISQ.INV.RT(probability, degrees)',
    'The inverse of the right tail of the chi-squared distribution.',
    (probability: number, degrees: number): number =>
      2 * gammaInverse(degreesOf(degrees) / 2, fromUpper(checkProbability(probability))),
  ]),
];
