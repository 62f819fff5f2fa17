import { C_DIALECT, SIZE_BITS } from '../../format/c-dialect.js';
import { cached } from '../../format/cache.js';
import { decimalFormat } from '../../format/decimal-format.js';
import { shortest, wholeDigits } from '../../format/decimal.js';
import { FormatError } from '../../format/format-error.js';
import { type Dialect, type FormatSpec, refuse } from '../../format/format-spec.js';
import { JAVA_DIALECT } from '../../format/java/dialect.js';
import { separatorsOf } from '../../format/locale.js';
import { quote } from '../../formula/coerce.js';
import { formatExcel, isTextFormat } from '../../formula/excel-format.js';
import { dateFor } from '../../formula/functions/date-for.js';

/** Returns a value's display text, or `undefined` where the default display applies. */
export type CellFormatter = (value: number | string) => string | undefined;

/** numfmt's output for a number that meets none of a code's conditions. */
const NO_SECTION = '######';

/** Rounds half away from zero. `%d` and `%u` get the formula bar's digits, not the binary value's. */
function integerFor({ conversion }: FormatSpec, value: number): number | bigint {
  const magnitude = Math.abs(value);
  if (magnitude < 2 ** 53 || !'du'.includes(conversion)) return Math.sign(value) * Math.round(magnitude);
  return BigInt(Math.sign(value)) * BigInt(wholeDigits(shortest(magnitude)));
}

function writeNumber(
  { write }: Dialect,
  spec: FormatSpec,
  value: number,
  locale: string,
  integers: string,
): string {
  if (spec.conversion === 't') return write(spec, dateFor(spec, value), locale, 'UTC');
  if (!integers.includes(spec.conversion)) return write(spec, value, locale);
  const integer = integerFor(spec, value);
  if (spec.conversion === 'u' && integer < 0) refuse(spec, 'cannot show a negative number');
  // C would truncate to the modifier's size, and Java signs hexadecimal or octal only for a bigint.
  const bits = SIZE_BITS[spec.modifier];
  const sized = bits && Math.abs(Number(integer)) >= 2 ** (bits - 1) ? { ...spec, modifier: '' } : spec;
  return write(sized, /[+ (]/.test(spec.flags) ? BigInt(integer) : integer, locale);
}

function compilePrintf(dialect: Dialect, integers: string, pattern: string, locale: string): CellFormatter {
  const parts = dialect.parse(pattern);
  const fields = parts.filter((part) => typeof part !== 'string');
  if (!fields.length) throw new FormatError('There is no conversion, such as %.2f, to show the number', 0);
  for (const spec of fields) {
    if (spec.argument > 0 || spec.source.includes('*')) {
      refuse(spec, 'needs a second argument, but a cell has one value; %1$ repeats it');
    }
  }
  const takesText = fields.every(({ conversion }) => conversion === 's');
  return (value) => {
    if (typeof value === 'string' && !takesText) return undefined;
    const write = (spec: FormatSpec): string =>
      typeof value === 'string'
        ? dialect.write(spec, value, locale)
        : writeNumber(dialect, spec, value, locale, integers);
    return parts.map((part) => (typeof part === 'string' ? part : write(part))).join('');
  };
}

function compileDecimal(pattern: string, locale: string): CellFormatter {
  // Throws if the pattern is bad.
  decimalFormat(pattern, 0);
  return (value) => {
    const text = typeof value === 'number' ? decimalFormat(pattern, value, { locale }) : undefined;
    // A huge number overflows as a percentage.
    return text?.includes('∞') && !pattern.includes('∞') ? undefined : text;
  };
}

function compileExcel(code: string, locale: string): CellFormatter {
  // Throws if the code is bad. Text is never out of range.
  formatExcel(code, '', locale);
  const leavesNumbers = /^(\[[a-z]+\])?(general)?(;@)?$/i.test(code) && !/^\[[hms]+\]/i.test(code);
  const takesNumbers = !leavesNumbers && !isTextFormat(code);
  return (value) => {
    if (typeof value === 'number' && !takesNumbers) return undefined;
    const text = formatExcel(code, value, locale);
    return text === value || text === NO_SECTION ? undefined : text;
  };
}

function compile(format: string, locale: string): CellFormatter {
  const [, kind, pattern] = /^(?:(java|c|decimal):)?(.*)$/s.exec(format)!;
  if (kind === 'java') return compilePrintf(JAVA_DIALECT, 'dox', pattern, locale);
  if (kind === 'c') return compilePrintf(C_DIALECT, 'duoxb', pattern, locale);
  return kind ? compileDecimal(pattern, locale) : compileExcel(pattern, locale);
}

function compileChecked(format: string, locale: string): CellFormatter {
  let formatter: CellFormatter;
  try {
    formatter = compile(format, locale);
  } catch (error) {
    const { message } = error as Error;
    // numfmt's errors have no position.
    const failure = error instanceof FormatError ? error : new FormatError(message, 0);
    failure.message = `The format ${quote(format)} cannot be used: ${message}`;
    throw failure;
  }
  return (value) => {
    try {
      // A cell has no negative zero to show.
      return formatter(value === 0 ? 0 : value);
    } catch {
      // The pattern is valid but cannot show this value, such as a date out of range.
      return undefined;
    }
  };
}

const compilerFor: (locale: string) => (format: string) => CellFormatter = cached((locale) => {
  // Throws if the locale is bad.
  separatorsOf(locale);
  return cached((format) => compileChecked(format, locale));
}, 8);

/** Compiles an Excel code, or a pattern after `java:`, `c:` or `decimal:`. Throws a `FormatError` if invalid. */
export function compileFormat(format: string, locale: string): CellFormatter {
  return compilerFor(locale)(format);
}
