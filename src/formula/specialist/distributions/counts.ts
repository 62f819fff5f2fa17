// The binomial, negative binomial and Poisson distributions.
import { logPoisson } from '../numerics/gamma.js';
import { betaTails, logBinomial } from '../numerics/incomplete-beta.js';
import { gammaTails } from '../numerics/incomplete-gamma.js';
import { fromLower, fromUpper, type Tails } from '../numerics/tails.js';
import { countWays, type Definition, notNegative, positive, sumOf, withAlias, within } from '../toolkit.js';
import { checkOpenProbability, checkProbability } from './arguments.js';

/** Up to this many trials the direct formula is used, so that a fair coin gives exact fractions. */
const FEW_TRIALS = 30;
/** The most terms to sum where a difference of tails would lose precision. */
const MAX_TERMS = 20_000;
/** Allows for rounding in a cumulative probability, so that BINOM.INV finds an exact tie. */
const SLACK = 1e-14;

function binomPmf(successes: number, trials: number, probability: number): number {
  const failures = trials - successes;
  if (trials > FEW_TRIALS) return Math.exp(logBinomial(successes, failures, probability, 1 - probability));
  return countWays(trials, successes, false) * probability ** successes * (1 - probability) ** failures;
}

/** P(X ≤ successes) and P(X > successes). */
function binomialTails(successes: number, trials: number, probability: number): Tails {
  if (successes < 0 || successes >= trials) return successes < 0 ? fromLower(0) : fromUpper(0);
  return betaTails(trials - successes, successes + 1, 1 - probability, probability);
}

function binomRange(trials: number, probability: number, min: number, max: number = min): number {
  checkProbability(probability);
  min = within(Math.floor(min), 0, notNegative(trials, 'trials'), 'successes');
  max = within(Math.floor(max), min, trials, 'most successes');
  const length = max - min + 1;
  if (length > trials) return 1;
  if (trials > FEW_TRIALS && length > 1) {
    const [start, end] = [min - 1, max].map((successes) => binomialTails(successes, trials, probability));
    const [whole, part] = end.lower < start.upper ? [end.lower, start.lower] : [start.upper, end.upper];
    if (part <= 0.9 * whole || length > MAX_TERMS) return whole - part;
  }
  return Math.min(sumOf(Array.from({ length }, (_, index) => binomPmf(min + index, trials, probability))), 1);
}

function binomialInverse(trials: number, probability: number, alpha: number): number {
  within(trials, 0, Number.MAX_SAFE_INTEGER, 'trials');
  checkOpenProbability(probability);
  checkOpenProbability(alpha, 'alpha');
  let [low, high] = [0, trials];
  while (low < high) {
    const middle = low + Math.floor((high - low) / 2);
    const { lower, upper } = binomialTails(middle, trials, probability);
    const isEnough = alpha < 0.99 ? lower >= alpha * (1 - SLACK) : upper <= 1 - alpha + Number.EPSILON / 4;
    if (isEnough) high = middle;
    else low = middle + 1;
  }
  return low;
}

function negativeBinomial(
  failures: number,
  successes: number,
  probability: number,
  isCumulative?: boolean,
): number {
  notNegative(failures, 'failures');
  positive(successes, 'successes');
  checkOpenProbability(probability);
  if (isCumulative) return betaTails(successes, failures + 1, probability).lower;
  return probability * binomPmf(successes - 1, failures + successes - 1, probability);
}

function poisson(events: number, mean: number, isCumulative: boolean): number {
  const count = Math.trunc(notNegative(events, 'events'));
  notNegative(mean, 'mean');
  return isCumulative ? gammaTails(count + 1, mean).upper : Math.exp(logPoisson(count, mean));
}

export const COUNTS: Definition[] = [
  ...withAlias('BINOMDIST', [
    'BINOM.DIST(successes, trials, probability, cumulative:boolean)',
    'The chance of so many successes, or of at most so many.',
    (successes: number, trials: number, probability: number, isCumulative: boolean): number =>
      binomRange(Math.floor(trials), probability, isCumulative ? 0 : successes, successes),
  ]),
  [
    'BINOM.DIST.RANGE(trials, probability, successes, [most_successes=])',
    'The chance of a number of successes within a range.',
    (trials: number, probability: number, min: number, max?: number): number =>
      binomRange(Math.floor(trials), probability, min, max),
  ],
  ...withAlias('CRITBINOM', [
    'BINOM.INV(trials, probability, alpha)',
    'The fewest successes whose cumulative chance reaches alpha.',
    (trials: number, probability: number, alpha: number): number =>
      binomialInverse(Math.floor(trials), probability, alpha),
  ]),
  [
    'NEGBINOM.DIST(failures:integer, successes:integer, probability, cumulative:boolean)',
    'The chance of so many failures before a number of successes, or of at most so many.',
    negativeBinomial,
  ],
  [
    'NEGBINOMDIST(failures:integer, successes:integer, probability)',
    'The chance of so many failures before a number of successes.',
    negativeBinomial,
  ],
  ...withAlias('POISSON', [
    'POISSON.DIST(events, mean, cumulative:boolean)',
    'The chance of so many events, or of at most so many.',
    poisson,
  ]),
];
