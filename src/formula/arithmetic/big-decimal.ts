import { nearestDouble } from './nearest-double.js';
import { LONG, placesOf, SHORT_DIGITS, unitsOf } from './scaled.js';

/** An arbitrary-precision decimal, `units / 10 ** places`. `places` may be negative. */
export interface BigDecimal {
  readonly units: bigint;
  readonly places: number;
}

/** A very long product is truncated to at least this many digits, far more than a double can show. */
const PRODUCT_DIGITS = 1000;
const LONGEST_PRODUCT = 10n ** BigInt(2 * PRODUCT_DIGITS);

/** The decimal that a number prints as; `undefined` if it is not finite or has over 15 significant digits. */
export function toBigDecimal(number: number): BigDecimal | undefined {
  const places = placesOf(number);
  if (places >= 0) return { units: BigInt(unitsOf(number, places)), places };
  if (places === LONG || !Number.isFinite(number)) return undefined;
  const [mantissa, exponent] = Math.abs(number).toExponential().split('e');
  const digits = mantissa.replace('.', '');
  if (digits.length > SHORT_DIGITS) return undefined;
  return {
    units: number < 0 ? -BigInt(digits) : BigInt(digits),
    places: digits.length - 1 - Number(exponent),
  };
}

export function toDouble({ units, places }: BigDecimal): number {
  return Number(`${units}e${-places}`);
}

/** Returns both units at a common number of places, then that number. */
function align(first: BigDecimal, second: BigDecimal): [bigint, bigint, number] {
  const places = Math.max(first.places, second.places);
  const unitsAt = (decimal: BigDecimal): bigint => decimal.units * 10n ** BigInt(places - decimal.places);
  return [unitsAt(first), unitsAt(second), places];
}

export function bigSum(first: BigDecimal, second: BigDecimal): BigDecimal {
  const [left, right, places] = align(first, second);
  return { units: left + right, places };
}

export function bigProduct(first: BigDecimal, second: BigDecimal): BigDecimal {
  const units = first.units * second.units;
  const places = first.places + second.places;
  if ((units < 0n ? -units : units) < LONGEST_PRODUCT) return { units, places };
  return { units: units / 10n ** BigInt(PRODUCT_DIGITS), places: places - PRODUCT_DIGITS };
}

/** `undefined` if `toBigDecimal` rejects a factor. */
export function bigProductOf(factors: readonly number[]): BigDecimal | undefined {
  let product: BigDecimal = { units: 1n, places: 0 };
  for (const factor of factors) {
    const decimal = toBigDecimal(factor);
    if (!decimal) return undefined;
    product = bigProduct(product, decimal);
  }
  return product;
}

/** The double nearest to the exact quotient. */
export function bigQuotient(dividend: BigDecimal, divisor: BigDecimal): number {
  const [numerator, denominator] = align(dividend, divisor);
  return nearestDouble(numerator, denominator);
}

/** The result has the sign of the divisor. */
export function bigRemainder(dividend: BigDecimal, divisor: BigDecimal): BigDecimal {
  const [left, right, places] = align(dividend, divisor);
  return { units: ((left % right) + right) % right, places };
}
