// Student's t distribution. t² / degrees is the odds, x / (1 − x), of a beta variable.
import { betaOdds, betaTails, fromOdds, logOddsDensity } from '../numerics/incomplete-beta.js';
import { fromUpper } from '../numerics/tails.js';
import { type Definition, nonZero, notNegative, positive, withAlias, within } from '../toolkit.js';
import { checkOpenProbability, degreesOf } from './arguments.js';

/** Past this t the tails follow a power law, which avoids overflow in t². */
const HUGE_T = 1e100;

/** P(|T| > |t|). `degrees` may be fractional. */
export function twoTails(t: number, degrees: number): number {
  if (Math.abs(t) > HUGE_T) return twoTails(HUGE_T, degrees) * (HUGE_T / Math.abs(t)) ** degrees;
  return betaTails(0.5, degrees / 2, ...fromOdds((t * t) / degrees)).upper;
}

function rightTail(t: number, degrees: number): number {
  const tail = twoTails(t, degreesOf(degrees)) / 2;
  return t < 0 ? 1 - tail : tail;
}

function density(t: number, degrees: number): number {
  const atOne = logOddsDensity(0.5, degrees / 2, ...fromOdds(1 / degrees));
  return Math.exp(atOne + ((degrees + 1) / 2) * (Math.log1p(1 / degrees) - Math.log1p((t * t) / degrees)));
}

function twoTailedInverse(probability: number, degrees: number): number {
  const farTails = probability < 1 / HUGE_T ? twoTails(HUGE_T, degrees) : 0;
  if (probability < farTails) return HUGE_T * (farTails / probability) ** (1 / degrees);
  return Math.sqrt(degrees * betaOdds(0.5, degrees / 2, fromUpper(probability)));
}

function inverse(probability: number, degrees: number): number {
  const tail = Math.min(checkOpenProbability(probability), 1 - probability);
  return Math.sign(probability - 0.5) * twoTailedInverse(2 * tail, degreesOf(degrees));
}

function tDist(x: number, degrees: number, tails: number = 2): number {
  return within(tails, 1, 2, 'tails') * rightTail(notNegative(x, 'value'), degrees);
}

export const STUDENT: Definition[] = [
  [
    'T.DIST(x, degrees, cumulative:boolean)',
    'Student’s t distribution, or its density.',
    (x: number, degrees: number, isCumulative: boolean): number =>
      isCumulative ? rightTail(-x, degrees) : density(x, degreesOf(degrees)),
  ],
  ['T.DIST.RT(x, degrees)', 'The right tail of Student’s t distribution.', rightTail],
  ['T.DIST.2T(x, degrees)', 'Both tails of Student’s t distribution.', tDist],
  ['TDIST(x, degrees, tails:integer)', 'One tail or both of Student’s t distribution.', tDist],
  ['T.INV(probability, degrees)', 'The inverse of Student’s t distribution.', inverse],
  ...withAlias('TINV', [
    'T.INV.2T(probability, degrees)',
    'The inverse of both tails of Student’s t distribution.',
    (probability: number, degrees: number): number =>
      twoTailedInverse(within(positive(probability, 'probability'), 0, 1, 'probability'), degreesOf(degrees)),
  ]),
  [
    'CONFIDENCE.T(alpha, deviation, size:integer)',
    'Half the width of the confidence interval of a mean, by Student’s t.',
    (alpha: number, deviation: number, size: number): number => {
      checkOpenProbability(alpha, 'alpha');
      const error = positive(deviation, 'standard deviation') / Math.sqrt(positive(size, 'size'));
      return error * twoTailedInverse(alpha, nonZero(size - 1, 'degrees of freedom'));
    },
  ],
];
