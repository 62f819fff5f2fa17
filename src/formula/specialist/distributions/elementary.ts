// Distributions that need only `exp` and the normal distribution.
import { centralProbability } from '../numerics/error-function.js';
import {
  type Definition,
  normalCumulative,
  normalDensity,
  normalInverse,
  notNegative,
  positive,
  withAlias,
} from '../toolkit.js';
import { checkOpenProbability } from './arguments.js';

function lognormal(x: number, mean: number, deviation: number, isCumulative: boolean = true): number {
  const z = (Math.log(positive(x, 'value')) - mean) / positive(deviation, 'standard deviation');
  return isCumulative ? normalCumulative(z) : normalDensity(z) / x / deviation;
}

function exponential(x: number, rate: number, isCumulative: boolean): number {
  const hazard = notNegative(x, 'value') * positive(rate, 'rate');
  return isCumulative ? -Math.expm1(-hazard) : rate * Math.exp(-hazard);
}

function weibull(x: number, alpha: number, beta: number, isCumulative: boolean): number {
  const scaled = notNegative(x, 'value') / positive(beta, 'beta');
  const hazard = scaled ** positive(alpha, 'alpha');
  if (isCumulative) return -Math.expm1(-hazard);
  const survival = Math.exp(-hazard);
  return survival && (alpha / beta) * scaled ** (alpha - 1) * survival;
}

export const ELEMENTARY: Definition[] = [
  ['PHI(z)', 'The density of the standard normal distribution.', normalDensity],
  ['GAUSS(z)', 'The standard normal probability from 0 to z.', centralProbability],
  ...withAlias('CONFIDENCE', [
    'CONFIDENCE.NORM(alpha, deviation, size:integer)',
    'Half the width of the confidence interval of a mean, by the normal distribution.',
    (alpha: number, deviation: number, size: number): number =>
      (-normalInverse(checkOpenProbability(alpha, 'alpha') / 2) * positive(deviation, 'standard deviation')) /
      Math.sqrt(positive(size, 'size')),
  ]),
  [
    'LOGNORM.DIST(x, mean, deviation, cumulative:boolean)',
    'The lognormal distribution, or its density.',
    lognormal,
  ],
  ['LOGNORMDIST(x, mean, deviation)', 'The lognormal distribution.', lognormal],
  ...withAlias('LOGINV', [
    'LOGNORM.INV(probability, mean, deviation)',
    'The inverse of the lognormal distribution.',
    (probability: number, mean: number, deviation: number): number =>
      Math.exp(mean + normalInverse(probability) * positive(deviation, 'standard deviation')),
  ]),
  ...withAlias('EXPONDIST', [
    'EXPON.DIST(x, rate, cumulative:boolean)',
    'The exponential distribution, or its density.',
    exponential,
  ]),
  ...withAlias('WEIBULL', [
    'WEIBULL.DIST(x, alpha, beta, cumulative:boolean)',
    'The Weibull distribution, or its density.',
    weibull,
  ]),
];
