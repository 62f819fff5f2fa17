// The beta and F distributions. An F variable is a multiple of a beta variable's odds, x / (1 − x).
import { betaDensity, betaOdds, betaTails, fromOdds, logOddsDensity } from '../numerics/incomplete-beta.js';
import { fromLower, fromUpper, type Tails } from '../numerics/tails.js';
import { type Definition, ensure, notNegative, positive, withAlias, within } from '../toolkit.js';
import { checkOpenProbability, checkProbability, degreesOf } from './arguments.js';

function spanOf(alpha: number, beta: number, from: number, to: number): number {
  positive(alpha, 'alpha');
  positive(beta, 'beta');
  ensure(from < to, 'The lower bound must be below the upper one.');
  return to - from;
}

function distribution(
  x: number,
  alpha: number,
  beta: number,
  isCumulative: boolean,
  from: number = 0,
  to: number = 1,
): number {
  const span = spanOf(alpha, beta, from, to);
  within(x, from, to, 'value');
  const point = [(x - from) / span, (to - x) / span] as const;
  return isCumulative ? betaTails(alpha, beta, ...point).lower : betaDensity(alpha, beta, ...point) / span;
}

function inverse(probability: number, alpha: number, beta: number, from: number = 0, to: number = 1): number {
  const span = spanOf(alpha, beta, from, to);
  const [x, y] = fromOdds(betaOdds(alpha, beta, fromLower(checkOpenProbability(probability))));
  return x < y ? from + x * span : to - y * span;
}

function shapesOf(degrees1: number, degrees2: number): [a: number, b: number] {
  return [degreesOf(degrees1) / 2, degreesOf(degrees2) / 2];
}

/** Maps a value of F to its point in the beta distribution. */
function pointOf(value: number, a: number, b: number): [x: number, y: number, excess: number] {
  const [x, y] = fromOdds(notNegative(value, 'value') * (a / b));
  return [x, y, a * ((1 - value) * y)];
}

export function fTails(x: number, degrees1: number, degrees2: number): Tails {
  const [a, b] = shapesOf(degrees1, degrees2);
  return betaTails(a, b, ...pointOf(x, a, b));
}

function fDensity(x: number, degrees1: number, degrees2: number): number {
  const [a, b] = shapesOf(degrees1, degrees2);
  if (!x) return betaDensity(a, b, 0, 1) / b;
  return Math.exp(logOddsDensity(a, b, ...pointOf(x, a, b)) - Math.log(x));
}

function fInverse(tailsOf: (probability: number) => Tails): (...args: number[]) => number {
  return (probability, degrees1, degrees2) => {
    const [a, b] = shapesOf(degrees1, degrees2);
    return betaOdds(a, b, tailsOf(checkProbability(probability))) * (b / a);
  };
}

export const BETA: Definition[] = [
  [
    'BETA.DIST(x, alpha, beta, cumulative:boolean, [lower=], [upper=])',
    'The beta distribution, or its density.',
    distribution,
  ],
  [
    'BETADIST(x, alpha, beta, [lower=], [upper=])',
    'The beta distribution.',
    (x: number, alpha: number, beta: number, from?: number, to?: number): number =>
      distribution(x, alpha, beta, true, from, to),
  ],
  ...withAlias('BETAINV', [
    'BETA.INV(probability, alpha, beta, [lower=], [upper=])',
    'The inverse of the beta distribution.',
    inverse,
  ]),
  [
    'F.DIST(x, degrees1, degrees2, cumulative:boolean)',
    'The F distribution, or its density.',
    (x: number, degrees1: number, degrees2: number, isCumulative: boolean): number =>
      isCumulative ? fTails(x, degrees1, degrees2).lower : fDensity(x, degrees1, degrees2),
  ],
  ...withAlias('FDIST', [
    'F.DIST.RT(x, degrees1, degrees2)',
    'The right tail of the F distribution.',
    (x: number, degrees1: number, degrees2: number): number => fTails(x, degrees1, degrees2).upper,
  ]),
  ['F.INV(probability, degrees1, degrees2)', 'The inverse of the F distribution.', fInverse(fromLower)],
  ...withAlias('FINV', [
    'F.INV.RT(probability, degrees1, degrees2)',
    'The inverse of the right tail of the F distribution.',
    fInverse(fromUpper),
  ]),
];
