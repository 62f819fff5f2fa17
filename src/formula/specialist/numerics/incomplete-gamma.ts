// The gamma distribution of scale 1.
import { logPoisson } from './gamma.js';
import { above, below, beyondLinear, type Outlook, pointWith, type Tails, tailsOf } from './tails.js';

function logDensityOf(shape: number, x: number): number {
  return logPoisson(shape, x) + Math.log(shape);
}

function outlookOf(shape: number, x: number): Outlook {
  const slope = shape - x;
  return {
    logDensity: logDensityOf(shape, x),
    slope,
    change: (distance) =>
      Math.abs(distance) < 1
        ? slope * distance - x * beyondLinear(distance)
        : shape * distance - x * Math.expm1(distance),
    reach: 1 / (Math.abs(slope) + Math.sqrt(x)),
    bend: [-Math.log(x), Infinity],
  };
}

export function gammaTails(shape: number, x: number): Tails {
  if (x === Infinity) return above(0);
  return x ? tailsOf(outlookOf(shape, x)) : below(0);
}

export function gammaDensity(shape: number, x: number): number {
  if (x === Infinity) return 0;
  if (!x) return shape < 1 ? Infinity : +(shape === 1);
  return Math.exp(shape < 1 ? logDensityOf(shape, x) - Math.log(x) : logPoisson(shape - 1, x));
}

export function gammaInverse(shape: number, tails: Tails): number {
  return pointWith(tails, (x) => outlookOf(shape, x), Math.max(shape, 1));
}
