import {
  type Decimal,
  decimalOf,
  estimatePoint,
  fractionDigits,
  quickRound,
  round,
  shortest,
  wholeDigits,
} from './decimal.js';
import { separatorsOf } from './locale.js';

export interface FitNumberOptions {
  /** Sets the decimal separator. The default is en-US. */
  locale?: string;
}

/** How many significant digits fit in plain or scientific notation, whichever holds more. */
function digitsThatFit(point: number, width: number): number {
  const plain = point + Math.max(0, width - Math.max(point, 1) - 1);
  // A negative exponent needs a width of at least 4.
  if (point <= width && (point >= 0 || width < 4)) return plain;
  const scientific = Math.max(1, width - 2 - `${point - 1}`.length);
  return point > width ? scientific : Math.max(plain, scientific);
}

function fitsPlain({ digits, point }: Decimal, width: number): boolean {
  return Math.max(point, 1) + (digits.length > point ? digits.length - point + 1 : 0) <= width;
}

function roundExactly(magnitude: number, width: number): Decimal {
  const decimal = shortest(magnitude);
  const { digits, point } = decimal;
  const count = digitsThatFit(point, width);
  const rounded = round(decimal, count);
  // Halfway between a scientific form above and a plain one below, such as 0.00010005, the plain one wins.
  if (point < 0 && digits.slice(count) === '5' && !fitsPlain(rounded, width)) {
    const below = decimalOf(digits.slice(0, count), point - count);
    if (fitsPlain(below, width)) return below;
  }
  return rounded;
}

/** Returns '' if only zero would fit. */
function fitMagnitude(magnitude: number, width: number, separator: string): string {
  // Rounding once, for the notation with more digits, finds the closer candidate. If that fits plain, both are equal.
  const estimate = estimatePoint(magnitude);
  const rounded =
    quickRound(magnitude, digitsThatFit(estimate, width) - estimate) ?? roundExactly(magnitude, width);
  const { digits, point } = rounded;
  if (!digits) return '';
  if (!fitsPlain(rounded, width)) {
    return `${digits[0]}${digits[1] ? separator : ''}${digits.slice(1)}E${point - 1}`;
  }
  const fraction = fractionDigits(rounded);
  return (wholeDigits(rounded) || '0') + (fraction && separator + fraction);
}

/** Writes a number in at most `width` characters, as accurately as they allow, or as `#`s if it cannot be done. */
export function fitNumber(value: number, width: number = 8, options?: FitNumberOptions): string {
  if (typeof value !== 'number')
    throw new TypeError(`The value must be a number; its type is ${typeof value}.`);
  if (!Number.isInteger(width) || width < 1) {
    throw new RangeError(`The width must be a whole number from 1 up, not ${width}.`);
  }
  const separator = options?.locale ? separatorsOf(options.locale).decimal : '.';
  if (Number.isSafeInteger(value) || !Number.isFinite(value)) {
    const whole = `${value}`;
    if (whole.length <= width) return whole;
  }
  const sign = value < 0 ? '-' : '';
  const text = Number.isFinite(value) && fitMagnitude(Math.abs(value), width - sign.length, separator);
  return text && sign.length + text.length <= width ? sign + text : '#'.repeat(width);
}
