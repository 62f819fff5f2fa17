import { clamp } from '../../clamp.js';
import { ensure } from '../domain.js';

/** The balance as a function of log(1 + rate), so that no step can cross the limit at a rate of -1. */
type Curve = (logGrowth: number) => number;

function newton(curve: Curve, x: number): number | undefined {
  const width = 1e-7;
  for (let round = 0; round < 60; round++) {
    const step = (2 * width * curve(x)) / (curve(x + width) - curve(x - width));
    if (!Number.isFinite(step)) break;
    x -= clamp(step, -1, 1);
    if (Math.abs(step) < 1e-11) return x;
  }
  return undefined;
}

function bisect(curve: Curve, near: number, far: number): number {
  const sign = Math.sign(curve(near));
  for (let round = 0; round < 70; round++) {
    const middle = (near + far) / 2;
    if (Math.sign(curve(middle)) === sign) near = middle;
    else far = middle;
  }
  return far;
}

/** Widens the search on both sides of `start` until the sign changes, then bisects. */
function bracketRoot(curve: Curve, start: number): number | undefined {
  for (let near = 0, far = 0.01; far < 700; near = far, far *= 1.25) {
    for (const side of [1, -1]) {
      const from = start + side * near;
      const to = start + side * far;
      if (Math.sign(curve(from)) * Math.sign(curve(to)) < 0) return bisect(curve, from, to);
    }
  }
  return undefined;
}

/** Finds a rate whose balance is 0: by Newton's method from the guess, or by bisection if that fails. */
export function solveRate(balance: (rate: number) => number, guess: number): number {
  ensure(guess > -1, 'The guess must be above -1.', '#VALUE!');
  const curve: Curve = (x) => (Math.expm1(x) > -1 ? balance(Math.expm1(x)) : NaN);
  const start = Math.log1p(guess);
  const root = newton(curve, start) ?? bracketRoot(curve, start);
  ensure(root !== undefined, 'No rate fits. Check that money paid is negative and money received positive.');
  // Payments that only return the money have a rate of 0, not of rounding noise.
  return Math.abs(root) < 1e-12 && balance(0) === 0 ? 0 : Math.expm1(root);
}
