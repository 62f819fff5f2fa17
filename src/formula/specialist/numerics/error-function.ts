import { normalCentralRatio, normalCumulative, normalDensity } from '../toolkit.js';
import { integrate } from './quadrature.js';

/** The standard normal probability from 0 to z. */
export function centralProbability(z: number): number {
  return Math.abs(z) < 1 ? normalDensity(z) * normalCentralRatio(z) : normalCumulative(z) - 0.5;
}

export function erf(x: number): number {
  return 2 * centralProbability(x * Math.SQRT2);
}

export function erfc(x: number): number {
  return 2 * normalCumulative(-x * Math.SQRT2);
}

/** erf(to) − erf(from), accurate even when the two nearly cancel. */
export function erfBetween(from: number, to: number): number {
  if (Math.abs(to - from) * (1 + Math.abs(from)) < 1) {
    return (2 / Math.sqrt(Math.PI)) * integrate((x) => Math.exp(-x * x), from, to - from);
  }
  return from + to > 0 ? erfc(from) - erfc(to) : erfc(-to) - erfc(-from);
}
