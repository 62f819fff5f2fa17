/** The magnitude 0.`digits` × 10^`point`. The digits neither start nor end with 0; zero has none. */
export interface Decimal {
  readonly digits: string;
  readonly point: number;
}

/** A lookup is several times faster than `**`. */
const POWERS_OF_TEN = [1, 10, 100, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9];

export function decimalOf(significand: string, exponent: number): Decimal {
  let end = significand.length;
  while (significand[end - 1] === '0') end--;
  return { digits: significand.slice(0, end), point: end ? significand.length + exponent : 1 };
}

/** The shortest decimal that round-trips to the double. */
export function shortest(magnitude: number): Decimal {
  const text = magnitude.toExponential();
  const end = text.indexOf('e');
  return { digits: magnitude ? text[0] + text.slice(2, end) : '', point: +text.slice(end + 1) + 1 };
}

/** Rounds to `count` significant digits, half-up by default. `count` may be 0 or negative. */
export function round(decimal: Decimal, count: number, halfEven?: boolean): Decimal {
  const { digits, point } = decimal;
  if (count >= digits.length) return decimal;
  if (count < 0) return decimalOf('', 0);
  const staysEven = halfEven && digits.slice(count) === '5' && !(+digits[count - 1] % 2);
  if (digits[count] < '5' || staysEven) return decimalOf(digits.slice(0, count), point - count);
  let last = count - 1;
  while (digits[last] === '9') last--;
  return last < 0
    ? { digits: '1', point: point + 1 }
    : { digits: digits.slice(0, last) + (+digits[last] + 1), point };
}

/** `estimatePoint` is safe for up to 11 digits. */
const QUICK_LIMIT = 1e11;

/** Engines print a 32-bit integer much faster than a larger one. */
function printWhole(whole: number): string {
  if (whole < 1e9) return `${whole}`;
  const high = Math.floor(whole / 1e9);
  return high + `${whole - high * 1e9}`.padStart(9, '0');
}

/** Rounds to `places` decimals by arithmetic, several times faster than generating digits. Undefined near a tie. */
export function quickRound(
  magnitude: number,
  places: number,
  limit: number = QUICK_LIMIT,
): Decimal | undefined {
  const scaled = magnitude * ((places >= 0 && POWERS_OF_TEN[places]) || 10 ** places);
  const whole = Math.round(scaled);
  // The power, the product and the shortest digits have a combined relative error of about 1e-15 at most.
  // Any farther from a tie, shortest and exact digits round alike, under either tie rule.
  const isClear = whole < limit && Math.abs(scaled - whole) < 0.5 - scaled * 4e-15;
  return isClear ? decimalOf(printWhole(whole), -places) : undefined;
}

/** Estimates `point` for `quickRound`. Off by one only so near a power of ten that 11 digits round to that power. */
export function estimatePoint(magnitude: number): number {
  return magnitude ? Math.floor(Math.log10(magnitude)) + 1 : 1;
}

/** Empty for a magnitude below 1. */
export function wholeDigits({ digits, point }: Decimal): string {
  if (!digits || point <= 0) return '';
  return point > digits.length ? digits.padEnd(point, '0') : digits.slice(0, point);
}

export function fractionDigits({ digits, point }: Decimal): string {
  return point < 0 ? '0'.repeat(-point) + digits : digits.slice(point);
}

/** Multiplies by a power of ten in decimal, so that 0.07 becomes 7 and not 7.000000000000001. */
export function shiftPoint(number: number, places: number): number {
  const [mantissa, exponent] = number.toExponential().split('e');
  return +`${mantissa}e${+exponent + places}`;
}
