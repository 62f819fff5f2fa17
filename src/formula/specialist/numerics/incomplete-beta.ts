// The beta distribution with shapes a and b. A point is passed as x and y = 1 − x, since the smaller is more precise.
import { add, dd, multiply } from './double-double.js';
import { logPoisson } from './gamma.js';
import { expm1mx, fromLower, fromUpper, type LocalDensity, quantile, type Tails, tailsOf } from './tails.js';

/** a − (a + b)·x, whose terms nearly cancel near the peak of large shapes. Callers with a rounded x pass their own. */
function excessOf(a: number, b: number, x: number, y: number): number {
  if (x > y) return -excessOf(b, a, y, x);
  return add(dd(a), multiply(add(dd(a), dd(b)), dd(-x))).high;
}

/** ln(x^a · y^b · (a + b)! / (a! · b!)): the log probability of a successes and b failures. */
export function logBinomial(
  a: number,
  b: number,
  x: number,
  y: number,
  excess: number = excessOf(a, b, x, y),
): number {
  const total = a + b;
  return logPoisson(a, total * x, excess) + logPoisson(b, total * y, -excess) - logPoisson(total, total);
}

/** ln(x^a · y^b / B(a, b)): the log density of the log-odds. */
export function logOddsDensity(a: number, b: number, x: number, y: number, excess?: number): number {
  return logBinomial(a, b, x, y, excess) - Math.log(1 / a + 1 / b);
}

function localDensity(
  a: number,
  b: number,
  x: number,
  y: number,
  slope: number = excessOf(a, b, x, y),
): LocalDensity {
  const total = a + b;
  const logOdds = Math.log(x) - Math.log(y);
  // Two equivalent forms, each used where its terms do not cancel.
  const change = (distance: number): number => {
    if (Math.abs(distance) < 1) {
      return slope * distance - total * Math.log1p(y * expm1mx(-x * distance) + x * expm1mx(y * distance));
    }
    return -a * logMixture(y, x, -distance) - b * logMixture(x, y, distance);
  };
  return {
    logDensity: logOddsDensity(a, b, x, y, slope),
    slope,
    change,
    lengthScale: 1 / (Math.abs(slope) + Math.sqrt(total * x * y)),
    bend: [-Math.log1p(b) - logOdds, Math.log1p(a) - logOdds],
  };
}

/** ln(x·e^power + y). */
function logMixture(x: number, y: number, power: number): number {
  const gain = x * Math.expm1(power);
  if (Math.abs(gain) < 0.5) return Math.log1p(gain);
  return power > 0 ? power + Math.log(x + y * Math.exp(-power)) : Math.log(x * Math.exp(power) + y);
}

export function betaTails(a: number, b: number, x: number, y: number = 1 - x, excess?: number): Tails {
  if (!x || !y) return x ? fromUpper(0) : fromLower(0);
  return tailsOf(localDensity(a, b, x, y, excess));
}

export function betaDensity(a: number, b: number, x: number, y: number): number {
  if (!x) return a < 1 ? Infinity : a === 1 ? b : 0;
  if (!y) return betaDensity(b, a, y, x);
  return Math.exp(logOddsDensity(a, b, x, y) - Math.log(x) - Math.log(y));
}

export function fromOdds(odds: number): [x: number, y: number] {
  return [odds === Infinity ? 1 : odds / (1 + odds), 1 / (1 + odds)];
}

/** The quantile with these tails, as its odds x / y. */
export function betaOdds(a: number, b: number, tails: Tails): number {
  return quantile(tails, (odds) => localDensity(a, b, ...fromOdds(odds)), (a + 1) / (b + 1));
}
