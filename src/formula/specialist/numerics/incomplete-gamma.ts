// The gamma distribution.
import { add, dd, divide } from './double-double.js';
import { logPoisson } from './gamma.js';
import { expm1mx, fromLower, fromUpper, type LocalDensity, quantile, type Tails, tailsOf } from './tails.js';

/** shape − value / scale in double-double: with a large shape, the quotient's rounding error would dominate. */
function excessOf(shape: number, value: number, scale: number): number {
  return add(dd(shape), divide(dd(-value), dd(scale))).high;
}

function localDensity(shape: number, x: number, slope: number = shape - x): LocalDensity {
  const logX = Math.log(x);
  return {
    logDensity: logPoisson(shape, x, slope) + Math.log(shape),
    slope,
    change: (distance) =>
      Math.abs(distance) < 1
        ? slope * distance - x * expm1mx(distance)
        : shape * distance - (x < 1 ? Math.exp(logX + distance) - x : x * Math.expm1(distance)),
    lengthScale: 1 / (Math.abs(slope) + Math.sqrt(x)),
    bend: [-logX, Infinity],
  };
}

export function gammaTails(shape: number, value: number, scale: number = 1): Tails {
  const x = value / scale;
  if (x === Infinity) return fromUpper(0);
  return x ? tailsOf(localDensity(shape, x, excessOf(shape, value, scale))) : fromLower(0);
}

export function gammaDensity(shape: number, value: number, scale: number): number {
  const x = value / scale;
  if (x === Infinity) return 0;
  if (!x) return shape < 1 ? Infinity : +(shape === 1) / scale;
  const excess = excessOf(shape, value, scale);
  if (shape >= 1) return Math.exp(logPoisson(shape - 1, x, excess - 1)) / scale;
  return Math.exp(localDensity(shape, x, excess).logDensity - Math.log(value));
}

/** For a scale of 1. */
export function gammaInverse(shape: number, tails: Tails): number {
  return quantile(tails, (x) => localDensity(shape, x), Math.max(shape, 1));
}
