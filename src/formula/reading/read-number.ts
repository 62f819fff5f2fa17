import { cached } from '../../format/cache.js';
import { separatorsOf } from '../../format/locale.js';
import { POWERS_OF_TEN } from '../arithmetic/scaled.js';

/** Matches the ambiguous `1.234`, which is over a thousand where the comma is the decimal mark. */
export const LIKE_THOUSANDS: RegExp = /^-?[1-9]\d{0,2}\.\d{3}$/;

interface NumberSyntax {
  decimalCode: number;
  /** Captures what comes before the digits, the whole part, the fraction, the exponent and what comes after. */
  pattern: RegExp;
}

const syntaxOf = cached((locale: string): NumberSyntax => {
  const { decimal, group, hasLakhs } = separatorsOf(locale);
  // Keyboards lack the narrow space and the curly apostrophe that locales group with.
  const mark = /\s/.test(group) ? '[ \xa0\u202f]' : /['’]/.test(group) ? "['’]" : `[${group}]`;
  const grouped = `[1-9](?:\\d{0,2}(?:${mark}\\d{3})*${hasLakhs ? `|\\d?(?:${mark}\\d\\d)+` : ''})${mark}\\d{3}`;
  return {
    decimalCode: decimal.charCodeAt(0),
    pattern: new RegExp(
      `^([-+(\\s\\p{Sc}]*)(?=[${decimal}]?\\d)(\\d*|${grouped})(?:[${decimal}](\\d*))?(?:[eE]([-+]?\\d+))?([%)\\s\\p{Sc}]*)$`,
      'u',
    ),
  };
});

/** Allowed around the digits, here `0`: one sign or pair of parentheses, and one currency symbol (`¤`) or `%`. */
const DECORATION = /^(?:(?:[-+]?¤?|¤[-+])0|[-+]?0[%¤]|(?:\(¤?|¤\()0\)|\(0(?:[%¤]\)|\)[%¤]))$/;

function readDecorated(text: string, pattern: RegExp): number | undefined {
  const match = pattern.exec(text.replaceAll('−', '-'));
  if (!match) return undefined;
  const [, before, whole, fraction = '', exponent = 0, after] = match;
  if (
    (before || after) &&
    !DECORATION.test(`${before}0${after}`.replace(/\s/g, '').replace(/\p{Sc}/gu, '¤'))
  ) {
    return undefined;
  }
  const digits = `${whole.replace(/\D/g, '')}.${fraction}`;
  // A percentage moves the exponent: dividing by 100 would round a second time.
  const size = +`${digits}e${+exponent - (after.includes('%') ? 2 : 0)}`;
  if (!size) return /[1-9]/.test(digits) ? undefined : 0;
  if (size === Infinity) return undefined;
  return /[-(]/.test(before) ? -size : size;
}

/** Parses a number in the locale's notation to the nearest double; `undefined` if invalid or out of range. */
export function readNumber(text: string, locale: string): number | undefined {
  const syntax = syntaxOf(locale);
  const { length } = text;
  const start = text.charCodeAt(0) === 45 ? 1 : 0;
  let whole = 0;
  let point = -1;
  for (let index = start; index < length; index++) {
    const code = text.charCodeAt(index);
    if (code >= 48 && code <= 57) whole = whole * 10 + (code - 48);
    else if (code === syntax.decimalCode && point < 0) point = index;
    // Of the ASCII letters, only an exponent's E can be part of a number.
    else if (code > 64 && code < 128 && (index === start || (code | 32) !== 101)) return undefined;
    else return readDecorated(text, syntax.pattern);
  }
  const digitCount = length - start - (point < 0 ? 0 : 1);
  if (digitCount < 1) return undefined;
  if (digitCount > 15) {
    const number = length < 300 && +text;
    return number || readDecorated(text, syntax.pattern);
  }
  const size = point < 0 ? whole : whole / POWERS_OF_TEN[length - point - 1];
  return start ? 0 - size : size;
}
