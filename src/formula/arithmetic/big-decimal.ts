// Decimals of any length, for what scaled doubles cannot hold.
import { nearestDouble } from './nearest-double.js';
import { LONG, placesOf, SHORT_DIGITS, unitsOf } from './scaled.js';

/** `units` over ten to the power of `places`, which may be negative. */
export interface BigDecimal {
  readonly units: bigint;
  readonly places: number;
}

/** A product of thousands of factors keeps this many digits, far more than can reach its nearest double. */
const PRODUCT_DIGITS = 1000;
const LONGEST_PRODUCT = 10n ** BigInt(2 * PRODUCT_DIGITS);

/** The shortest form of a number, if that is short. */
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

/** The nearest double. */
export function toDouble({ units, places }: BigDecimal): number {
  return Number(`${units}e${-places}`);
}

/** The units of both at the same places, and those places. */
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

/** The product of the factors' shortest forms, if all are short. */
export function bigProductOf(factors: readonly number[]): BigDecimal | undefined {
  let product: BigDecimal = { units: 1n, places: 0 };
  for (const factor of factors) {
    const decimal = toBigDecimal(factor);
    if (!decimal) return undefined;
    product = bigProduct(product, decimal);
  }
  return product;
}

/** The nearest double. */
export function bigQuotient(dividend: BigDecimal, divisor: BigDecimal): number {
  const [numerator, denominator] = align(dividend, divisor);
  return nearestDouble(numerator, denominator);
}

/** With the sign of the divisor. */
export function bigRemainder(dividend: BigDecimal, divisor: BigDecimal): BigDecimal {
  const [left, right, places] = align(dividend, divisor);
  return { units: ((left % right) + right) % right, places };
}
