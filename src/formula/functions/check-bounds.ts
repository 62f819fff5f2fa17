import { fail } from '../value.js';

/** Returns the argument, or throws `#VALUE!` if it is outside the inclusive bounds. */
export function checkBounds(name: string, value: number, min: number, max: number = Infinity): number {
  if (value >= min && value <= max) return value;
  const bounds = max < Infinity ? `from ${min} to ${max}` : `at least ${min}`;
  return fail('#VALUE!', `The ${name} must be ${bounds}, not ${value}.`);
}
