import { cached } from '../cache.js';
import {
  characterOf,
  type Dialect,
  type Field,
  hasFlag,
  justify,
  refuse,
  refuseValue,
  signAndPad,
} from '../field.js';
import { groupDigits } from '../layout.js';
import { separatorsOf } from '../locale.js';
import { floatDigits, floatOf, isNegative } from '../write-float.js';
import { bitsToHold, integerDigits, integerOf, unsigned } from '../write-integer.js';
import { dateText } from './date.js';
import { hexFloat } from './hex-float.js';
import { javaHash, javaString } from './object.js';
import { parseJava } from './parse.js';

function inCase(field: Field, text: string): string {
  return field.upperCase ? text.toUpperCase() : text;
}

function writeInteger(field: Field, value: unknown, locale: string): string {
  const { conversion, flags } = field;
  let integer = integerOf(field, value);
  if (conversion !== 'd' && typeof value === 'number' && bitsToHold(value)) {
    if (/[+ (]/.test(flags)) refuse(field, 'can show a sign only for a bigint');
    integer = unsigned(integer);
  }
  const digits = integerDigits(field, integer);
  const grouped = hasFlag(field, ',') ? groupDigits(digits, separatorsOf(locale).group) : digits;
  const prefix = hasFlag(field, '#') ? (conversion === 'o' ? '0' : inCase(field, '0x')) : '';
  return signAndPad(field, integer < 0, grouped, true, prefix);
}

function writeHexFloat(field: Field, value: number): string {
  const places = field.precision === 0 ? 1 : field.precision;
  const bare = hexFloat(Math.abs(value), places);
  const [mantissa, exponent] = bare.split('p');
  // The JDK works out the zeros that fill the width before it adds those that fill the precision.
  const signed = isNegative(value) || /[+ ]/.test(field.flags);
  const fill = hasFlag(field, '0') ? field.width - bare.length - +signed : 0;
  const digits = `${'0x'.padEnd(fill, '0')}${mantissa.padEnd((places ?? 0) + 2, '0')}p${exponent}`;
  return signAndPad(field, isNegative(value), inCase(field, digits), false);
}

function writeFloat(field: Field, value: number, locale: string): string {
  if (isNaN(value)) return justify(field, inCase(field, 'NaN'));
  if (!isFinite(value)) return signAndPad(field, value < 0, inCase(field, 'Infinity'), false);
  if (field.conversion === 'a') return writeHexFloat(field, value);
  return signAndPad(field, isNegative(value), floatDigits(field, Math.abs(value), locale, false));
}

/** A date, or a long that counts milliseconds. */
function timeOf(field: Field, value: unknown): number {
  const isLong = Number.isInteger(value) && bitsToHold(value as number) === 64;
  const time = isLong || value instanceof Date ? +new Date(value as Date) : NaN;
  return isNaN(time) ? refuseValue(field, 'a date', value) : time;
}

function textOf(field: Field, value: unknown, locale: string, timeZone?: string): string {
  const { conversion } = field;
  if (conversion === 'b') return `${value !== null && value !== false}`;
  if (value === null || conversion === 's') return javaString(value, timeZone);
  if (conversion === 'h') return (javaHash(value) >>> 0).toString(16);
  if (conversion === 'c') return characterOf(field, value);
  return dateText(field.modifier, timeOf(field, value), locale, timeZone);
}

function write(field: Field, value: unknown = null, locale: string, timeZone?: string): string {
  switch (value !== null && field.conversion) {
    case 'e':
    case 'f':
    case 'g':
    case 'a':
      return writeFloat(field, floatOf(field, value), locale);
    case 'd':
    case 'o':
    case 'x':
      return writeInteger(field, value, locale);
  }
  const text = textOf(field, value, locale, timeZone).slice(0, field.precision);
  return justify(field, field.upperCase ? text.toLocaleUpperCase(locale) : text);
}

/** java.util.Formatter. */
export const JAVA_DIALECT: Dialect = { parse: /* @__PURE__ */ cached(parseJava), write };
