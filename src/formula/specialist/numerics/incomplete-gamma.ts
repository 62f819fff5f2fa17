// The gamma distribution.
import { logPoisson } from './gamma.js';
import { above, below, beyondLinear, type Outlook, pointWith, type Tails, tailsOf } from './tails.js';
import { add, divide, wide } from './wide.js';

/** shape − value / scale. With a large shape, the rounding of the quotient would be much of the difference. */
function excessOf(shape: number, value: number, scale: number): number {
  return add(wide(shape), divide(wide(-value), wide(scale))).high;
}

function outlookOf(shape: number, x: number, slope: number = shape - x): Outlook {
  const logX = Math.log(x);
  return {
    logDensity: logPoisson(shape, x, slope) + Math.log(shape),
    slope,
    change: (distance) =>
      Math.abs(distance) < 1
        ? slope * distance - x * beyondLinear(distance)
        : shape * distance - (x < 1 ? Math.exp(logX + distance) - x : x * Math.expm1(distance)),
    reach: 1 / (Math.abs(slope) + Math.sqrt(x)),
    bend: [-logX, Infinity],
  };
}

export function gammaTails(shape: number, value: number, scale: number = 1): Tails {
  const x = value / scale;
  if (x === Infinity) return above(0);
  return x ? tailsOf(outlookOf(shape, x, excessOf(shape, value, scale))) : below(0);
}

export function gammaDensity(shape: number, value: number, scale: number): number {
  const x = value / scale;
  if (x === Infinity) return 0;
  if (!x) return shape < 1 ? Infinity : +(shape === 1) / scale;
  const excess = excessOf(shape, value, scale);
  if (shape >= 1) return Math.exp(logPoisson(shape - 1, x, excess - 1)) / scale;
  return Math.exp(outlookOf(shape, x, excess).logDensity - Math.log(value));
}

/** For a scale of 1. */
export function gammaInverse(shape: number, tails: Tails): number {
  return pointWith(tails, (x) => outlookOf(shape, x), Math.max(shape, 1));
}
