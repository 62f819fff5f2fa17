// Checks that a function's arguments are in its domain. Each throws a cell error; `name` is for the message.
import { type ErrorCode, fail } from '../value.js';

export function ensure(condition: boolean, message: string, code: ErrorCode = '#NUM!'): asserts condition {
  if (!condition) fail(code, message);
}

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
