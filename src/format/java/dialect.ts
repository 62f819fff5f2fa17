import { cached } from '../cache.js';
import { groupDigits } from '../digits.js';
import { floatDigits, floatOf, isNegative } from '../floats.js';
import {
  characterOf,
  type Dialect,
  type FormatSpec,
  hasFlag,
  padToWidth,
  refuse,
  refuseValue,
  signAndPad,
} from '../format-spec.js';
import { bitsToHold, integerOf, magnitudeDigits, unsigned } from '../integers.js';
import { separatorsOf } from '../locale.js';
import { dateText } from './date.js';
import { hexFloat } from './hex-float.js';
import { javaHash, javaString } from './object.js';
import { parseJava } from './parse.js';

function inCase(spec: FormatSpec, text: string): string {
  return spec.upperCase ? text.toUpperCase() : text;
}

function writeInteger(spec: FormatSpec, value: unknown, locale: string): string {
  const { conversion, flags } = spec;
  let integer = integerOf(spec, value);
  if (conversion !== 'd' && typeof value === 'number' && bitsToHold(value)) {
    if (/[+ (]/.test(flags)) refuse(spec, 'can show a sign only for a bigint');
    integer = unsigned(integer);
  }
  const digits = magnitudeDigits(spec, integer);
  const grouped = hasFlag(spec, ',') ? groupDigits(digits, separatorsOf(locale).group) : digits;
  const prefix = hasFlag(spec, '#') ? (conversion === 'o' ? '0' : inCase(spec, '0x')) : '';
  return signAndPad(spec, integer < 0, grouped, true, prefix);
}

function writeHexFloat(spec: FormatSpec, value: number): string {
  const places = spec.precision === 0 ? 1 : spec.precision;
  const bare = hexFloat(Math.abs(value), places);
  const [mantissa, exponent] = bare.split('p');
  // The JDK counts the zeros that fill the width before it adds the zeros that fill the precision.
  const signed = isNegative(value) || /[+ ]/.test(spec.flags);
  const fill = hasFlag(spec, '0') ? spec.width - bare.length - +signed : 0;
  const digits = `${'0x'.padEnd(fill, '0')}${mantissa.padEnd((places ?? 0) + 2, '0')}p${exponent}`;
  return signAndPad(spec, isNegative(value), inCase(spec, digits), false);
}

function writeFloat(spec: FormatSpec, value: number, locale: string): string {
  if (isNaN(value)) return padToWidth(spec, inCase(spec, 'NaN'));
  if (!isFinite(value)) return signAndPad(spec, value < 0, inCase(spec, 'Infinity'), false);
  if (spec.conversion === 'a') return writeHexFloat(spec, value);
  return signAndPad(spec, isNegative(value), floatDigits(spec, Math.abs(value), locale, false));
}

/** Accepts a date, or a long of epoch milliseconds. */
function timeOf(spec: FormatSpec, value: unknown): number {
  const isLong = Number.isInteger(value) && bitsToHold(value as number) === 64;
  const time = isLong || value instanceof Date ? +new Date(value as Date) : NaN;
  return isNaN(time) ? refuseValue(spec, 'a date', value) : time;
}

function textOf(spec: FormatSpec, value: unknown, locale: string, timeZone?: string): string {
  const { conversion } = spec;
  if (conversion === 'b') return `${value !== null && value !== false}`;
  if (value === null || conversion === 's') return javaString(value, timeZone);
  if (conversion === 'h') return (javaHash(value) >>> 0).toString(16);
  if (conversion === 'c') return characterOf(spec, value);
  return dateText(spec.modifier, timeOf(spec, value), locale, timeZone);
}

function write(spec: FormatSpec, value: unknown = null, locale: string, timeZone?: string): string {
  switch (value !== null && spec.conversion) {
    case 'e':
    case 'f':
    case 'g':
    case 'a':
      return writeFloat(spec, floatOf(spec, value), locale);
    case 'd':
    case 'o':
    case 'x':
      return writeInteger(spec, value, locale);
  }
  const text = textOf(spec, value, locale, timeZone).slice(0, spec.precision);
  return padToWidth(spec, spec.upperCase ? text.toLocaleUpperCase(locale) : text);
}

/** Follows java.util.Formatter. */
export const JAVA_DIALECT: Dialect = { parse: /* @__PURE__ */ cached(parseJava), write };
