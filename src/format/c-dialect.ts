import { cached } from './cache.js';
import { groupDigits, zeroPad } from './digits.js';
import { floatDigits, floatOf, isNegative } from './floats.js';
import {
  argumentIndex,
  characterOf,
  checkMaxWidth,
  type Dialect,
  type FormatSpec,
  hasFlag,
  padToWidth,
  type PrintfPart,
  refuseConversion,
  signAndPad,
  splitPattern,
} from './format-spec.js';
import { integerOf, magnitudeDigits, unsigned } from './integers.js';
import { separatorsOf } from './locale.js';

// `l` and `L` are length modifiers before a conversion letter, and otherwise conversions themselves.
const SYNTAX =
  /%(?:(\d+)\$)?(['\-+ #0]*)(\*(?:\d+\$)?|\d*)(?:\.(\*(?:\d+\$)?|\d*))?(?:(hh?|ll?|L)?([diuoxXbfeEgGcCsS])|([%lL])|.?)/gs;

/** The integer width, in bits, of each length modifier. */
export const SIZE_BITS: Record<string, number | undefined> = { hh: 8, h: 16, l: 64, ll: 64, L: 64 };

function parse(pattern: string): PrintfPart[] {
  let next = 0;
  return splitPattern(
    pattern,
    SYNTAX,
    (where, [, index, flags, width, precision, size = '', sized, bare]) => {
      const letter = sized ?? bare ?? refuseConversion(where);
      if (letter === '%') return letter;
      const take = (digits?: string): number => (digits ? argumentIndex(where, digits) : next++);
      const starred = (count?: string): number | undefined =>
        count?.[0] === '*' ? take(count.slice(1, -1)) : undefined;
      const conversion = letter.toLowerCase();
      return {
        source: where.source,
        position: where.position,
        // These three consume arguments, so their order matters.
        widthArgument: starred(width),
        precisionArgument: starred(precision),
        argument: take(index),
        flags: 'uoxb'.includes(conversion) ? flags.replace(/[+ ]/g, '') : flags,
        width: checkMaxWidth(where, +width || 0),
        precision: precision === undefined ? undefined : checkMaxWidth(where, +precision || 0),
        conversion: conversion === 'i' ? 'd' : conversion,
        upperCase: letter !== conversion,
        modifier: size,
      };
    },
  );
}

function writeInteger(spec: FormatSpec, value: unknown, locale: string): string {
  const { conversion, precision } = spec;
  const bits = SIZE_BITS[spec.modifier];
  let integer = integerOf(spec, value);
  if (bits) integer = BigInt[conversion === 'd' ? 'asIntN' : 'asUintN'](bits, BigInt(integer));
  else if (conversion !== 'd') integer = unsigned(integer);

  let digits = integer || precision !== 0 ? magnitudeDigits(spec, integer) : '';
  if (hasFlag(spec, "'") && 'du'.includes(conversion))
    digits = groupDigits(digits, separatorsOf(locale).group);
  if (precision) digits = zeroPad(digits, precision);
  let prefix = '';
  if (hasFlag(spec, '#')) {
    if (conversion === 'o' && digits[0] !== '0') prefix = '0';
    if (integer && 'xb'.includes(conversion)) prefix = spec.upperCase ? '0X' : `0${conversion}`;
  }
  return signAndPad(spec, integer < 0, digits, precision === undefined, prefix);
}

function writeFloat(spec: FormatSpec, value: number, locale: string): string {
  const finite = Number.isFinite(value);
  const digits = finite ? floatDigits(spec, Math.abs(value), locale, true) : value ? 'Inf' : 'NaN';
  return signAndPad(spec, isNegative(value), digits, finite);
}

function write(spec: FormatSpec, value: unknown, locale: string): string {
  switch (spec.conversion) {
    case 'e':
    case 'f':
    case 'g':
      return writeFloat(spec, floatOf(spec, value), locale);
    case 's':
      return padToWidth(spec, String(value).slice(0, spec.precision));
    case 'c':
      return padToWidth(spec, characterOf(spec, value));
    case 'l': {
      const word = `${!!value}`.slice(0, spec.precision);
      return padToWidth(spec, spec.upperCase ? word.toUpperCase() : word);
    }
    default:
      return writeInteger(spec, value, locale);
  }
}

/** glibc's printf, plus booleans, binary and three-digit exponents. */
export const C_DIALECT: Dialect = { parse: /* @__PURE__ */ cached(parse), write };
