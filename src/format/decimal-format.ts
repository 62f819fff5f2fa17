import { exact } from './binary.js';
import { cached } from './cache.js';
import { type DecimalPattern, parseDecimalPattern } from './decimal-pattern.js';
import { type Decimal, decimalOf, fractionDigits, round, shortest, wholeDigits } from './decimal.js';
import { groupDigits, zeroPad } from './digits.js';
import { isNegative } from './floats.js';
import { type Separators, separatorsOf } from './locale.js';

export interface DecimalFormatOptions {
  /** Sets the separators. The default is en-US. */
  locale?: string;
}

const patternOf: (pattern: string) => DecimalPattern = /* @__PURE__ */ cached(parseDecimalPattern);

/** The digits that the JDK rounds. An integer that fits a long can have more than its shortest digits. */
function digitsOf(magnitude: number): Decimal {
  if (magnitude < 2 ** 53 || magnitude >= 2 ** 63) return shortest(magnitude);
  const whole = exact(magnitude);
  return round(whole, whole.point - (magnitude < 2 ** 58 ? 0 : magnitude < 2 ** 61 ? 1 : 2));
}

/** Rounds half-even, with the JDK's two exceptions. The exact binary value decides an apparent tie. */
function roundFor(pattern: DecimalPattern, magnitude: number | bigint): Decimal {
  const isDouble = typeof magnitude === 'number';
  const decimal = isDouble ? digitsOf(magnitude) : decimalOf(`${magnitude}`, 0);
  const count = pattern.maxFraction + (pattern.exponentDigits ? pattern.maxWhole : decimal.point);
  if (!isDouble || count < 0 || decimal.digits.slice(count) !== '5') return round(decimal, count, true);
  // An integer's tie rounds up: 125 is 1.3E2.
  if (Number.isInteger(magnitude) && magnitude < 2 ** 63) return round(decimal, count);
  // 0.0005, 0.00005 and so on round down to zero.
  if (!count && magnitude < 0.001) return decimalOf('', 0);
  return round(exact(magnitude), count, true);
}

function toPlain(pattern: DecimalPattern, rounded: Decimal, { decimal, group }: Separators): string {
  const fraction = fractionDigits(rounded).padEnd(pattern.minFraction, '0');
  const whole = zeroPad(wholeDigits(rounded), pattern.minWhole || +!fraction);
  return (
    (pattern.groupSize ? groupDigits(whole, group, pattern.groupSize) : whole) +
    (fraction || pattern.alwaysShowsPoint ? decimal + fraction : '')
  );
}

function toScientific(pattern: DecimalPattern, { digits, point }: Decimal, { decimal }: Separators): string {
  const { minWhole, maxWhole } = pattern;
  // As in ##0.##E0, extra #s before the point make the exponent a multiple of `maxWhole`.
  const engineering = maxWhole > 1 && maxWhole > minWhole;
  const wholeCount = engineering ? point - Math.floor((point - 1) / maxWhole) * maxWhole : minWhole;
  const exponent = digits ? point - wholeCount : 0;
  const shown = digits.padEnd(Math.max(minWhole + pattern.minFraction, wholeCount), '0');
  const fraction = shown.slice(wholeCount);
  const mantissa =
    shown.slice(0, wholeCount) + (fraction || pattern.alwaysShowsPoint ? decimal + fraction : '');
  return `${mantissa}E${exponent < 0 ? '-' : ''}${zeroPad(Math.abs(exponent), pattern.exponentDigits)}`;
}

/** Formats as java.text.DecimalFormat does. Throws a `FormatError` for an invalid pattern. */
export function decimalFormat(
  pattern: string,
  value: number | bigint,
  options?: DecimalFormatOptions,
): string {
  if (typeof pattern !== 'string') throw new TypeError('The pattern must be a string.');
  if (typeof value !== 'number' && typeof value !== 'bigint') {
    throw new TypeError(`The value must be a number or a bigint; its type is ${typeof value}.`);
  }
  const parsed = patternOf(pattern);
  const separators = separatorsOf(options?.locale ?? 'en-US');
  if (Number.isNaN(value)) return 'NaN';
  const magnitude =
    typeof value === 'number'
      ? Math.abs(value) * parsed.multiplier
      : (value < 0 ? -value : value) * BigInt(parsed.multiplier);
  const [prefix, suffix] = isNegative(value) ? parsed.negative : parsed.positive;
  const write = parsed.exponentDigits ? toScientific : toPlain;
  return (
    prefix + (magnitude === Infinity ? '∞' : write(parsed, roundFor(parsed, magnitude), separators)) + suffix
  );
}
