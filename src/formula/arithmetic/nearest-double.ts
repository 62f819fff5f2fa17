const SIGNIFICANT_BITS = 53;
/** The smallest double is two to this power, and every other is a multiple of it. */
export const MIN_EXPONENT: number = -1074;

function bitLength(size: bigint): number {
  // Hexadecimal digits are far quicker to get than binary ones.
  const digits = size.toString(16);
  return 4 * (digits.length - 1) + 32 - Math.clz32(parseInt(digits[0], 16));
}

/** The double nearest to a fraction, with ties to even. */
export function nearestDouble(numerator: bigint, denominator: bigint): number {
  if (denominator < 0n) return nearestDouble(-numerator, -denominator);
  if (numerator < 0n) return -nearestDouble(-numerator, denominator);

  /** The fraction divided by `2 ** exponent`. */
  const scaled = (exponent: number): [bigint, bigint] =>
    exponent < 0
      ? [numerator << BigInt(-exponent), denominator]
      : [numerator, denominator << BigInt(exponent)];

  // The bit lengths give the exponent of the last significant bit, or one less.
  let exponent = Math.max(bitLength(numerator) - bitLength(denominator) - SIGNIFICANT_BITS, MIN_EXPONENT);
  let [dividend, divisor] = scaled(exponent);
  if (dividend >= divisor << BigInt(SIGNIFICANT_BITS)) [dividend, divisor] = scaled(++exponent);

  const units = dividend / divisor;
  const twiceRest = (dividend % divisor) * 2n;
  const roundsUp = twiceRest > divisor || (twiceRest === divisor && units % 2n === 1n);
  return Number(roundsUp ? units + 1n : units) * 2 ** exponent;
}
