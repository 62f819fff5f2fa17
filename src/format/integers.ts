import { type FormatSpec, refuseValue } from './format-spec.js';

const RADIXES: Record<string, number> = { b: 2, o: 8, x: 16 };

/** Throws unless the value is an integer. An unsafe integer becomes a bigint, which prints every digit. */
export function integerOf(spec: FormatSpec, value: unknown): number | bigint {
  if (typeof value === 'bigint' || Number.isSafeInteger(value)) return value as number | bigint;
  return Number.isInteger(value) ? BigInt(value as number) : refuseValue(spec, 'a whole number', value);
}

/** 32 if the integer fits an int, 64 if it needs a long, and otherwise 0. */
export function bitsToHold(integer: number | bigint): number {
  return integer >= -(2 ** 31) && integer < 2 ** 31
    ? 32
    : integer >= -(2 ** 63) && integer < 2 ** 63
      ? 64
      : 0;
}

/** The two's complement of a negative int or long. Any other integer is unchanged. */
export function unsigned(integer: number | bigint): number | bigint {
  const bits = integer < 0 && bitsToHold(integer);
  return bits ? BigInt.asUintN(bits, BigInt(integer)) : integer;
}

export function magnitudeDigits({ conversion, upperCase }: FormatSpec, integer: number | bigint): string {
  const magnitude = integer < 0 ? -integer : integer;
  const digits = conversion === 'd' ? `${magnitude}` : magnitude.toString(RADIXES[conversion]);
  return upperCase ? digits.toUpperCase() : digits;
}
