import { type ErrorCode, fail } from '../value.js';

/** Ends the function with an error unless its arguments are ones it is defined for. */
export function ensure(condition: boolean, message: string, code: ErrorCode = '#NUM!'): asserts condition {
  if (!condition) fail(code, message);
}

/** A divisor, with its name for the message. */
export function nonZero(divisor: number, name: string): number {
  return divisor || fail('#DIV/0!', `The ${name} cannot be 0.`);
}

export function positive(number: number, name: string): number {
  return number > 0 ? number : fail('#NUM!', `The ${name} must be above 0.`);
}

export function notNegative(number: number, name: string): number {
  return number >= 0 ? number : fail('#NUM!', `The ${name} cannot be negative.`);
}

export function within(number: number, min: number, max: number, name: string): number {
  return number >= min && number <= max
    ? number
    : fail('#NUM!', `The ${name} must be from ${min} to ${max}.`);
}
