// The beta distribution with shapes a and b. A point comes as x and y = 1 − x, of which the smaller has the digits.
import { logPoisson } from './gamma.js';
import { above, below, beyondLinear, type Outlook, pointWith, type Tails, tailsOf } from './tails.js';
import { add, multiply, wide } from './wide.js';

/**
 * a − (a + b)·x, whose terms nearly cancel wherever large shapes leave any probability. A caller whose x is rounded
 * passes its own.
 */
function excessOf(a: number, b: number, x: number, y: number): number {
  if (x > y) return -excessOf(b, a, y, x);
  return add(wide(a), multiply(add(wide(a), wide(b)), wide(-x))).high;
}

/** The logarithm of x^a · y^b · (a + b)! / (a! · b!): the chance of a successes and b failures. */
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

/** The logarithm of x^a · y^b / B(a, b), which is the density of the logarithm of the odds. */
export function logOddsDensity(a: number, b: number, x: number, y: number, excess?: number): number {
  return logBinomial(a, b, x, y, excess) - Math.log(1 / a + 1 / b);
}

function outlookOf(
  a: number,
  b: number,
  x: number,
  y: number,
  slope: number = excessOf(a, b, x, y),
): Outlook {
  const total = a + b;
  const logOdds = Math.log(x) - Math.log(y);
  // Two forms of one function. Each is used where its terms do not cancel.
  const change = (distance: number): number => {
    if (Math.abs(distance) < 1) {
      return (
        slope * distance -
        total * Math.log1p(y * beyondLinear(-x * distance) + x * beyondLinear(y * distance))
      );
    }
    return -a * logMixture(y, x, -distance) - b * logMixture(x, y, distance);
  };
  return {
    logDensity: logOddsDensity(a, b, x, y, slope),
    slope,
    change,
    reach: 1 / (Math.abs(slope) + Math.sqrt(total * x * y)),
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
  if (!x || !y) return x ? above(0) : below(0);
  return tailsOf(outlookOf(a, b, x, y, excess));
}

export function betaDensity(a: number, b: number, x: number, y: number): number {
  if (!x) return a < 1 ? Infinity : a === 1 ? b : 0;
  if (!y) return betaDensity(b, a, y, x);
  return Math.exp(logOddsDensity(a, b, x, y) - Math.log(x) - Math.log(y));
}

/** The x and y whose ratio is the odds. */
export function sharesOf(odds: number): [x: number, y: number] {
  return [odds === Infinity ? 1 : odds / (1 + odds), 1 / (1 + odds)];
}

/** The odds x / y of the point that has these tails. */
export function betaOdds(a: number, b: number, tails: Tails): number {
  return pointWith(tails, (odds) => outlookOf(a, b, ...sharesOf(odds)), (a + 1) / (b + 1));
}
