import { dateFormatOf } from '../../../format/date-names.js';
import { separatorsOf } from '../../../format/locale.js';
import { datePartsOf, exactIsoDate } from '../../../formula/date-serial.js';
import { looksNumeric } from '../../../formula/reading/looks-numeric.js';
import { splitNumericDate } from '../../../formula/reading/numeric-date.js';
import { hasZoneOffset, readDate } from '../../../formula/reading/read-date.js';
import { LIKE_THOUSANDS } from '../../../formula/reading/read-number.js';
import type { InputWarning } from '../input-warning.js';
import { numberInput, readInput } from '../read-input.js';

const PROPER_FRACTION = /^([1-9]\d?)\/([1-9]\d?)$/;
const EXAMPLE = 1234.5;

function lacksYear(text: string, locale: string): boolean {
  // 2024 is a leap year, so February 29 is valid.
  const completions = [text.endsWith('.') ? `${text}2024` : `${text} 2024`, `${text}/2024`, `2024年${text}`];
  // March 24 could be a day, and March 2024 cannot.
  return !/\d{4}/.test(text) && completions.some((date) => readDate(date, locale) !== undefined);
}

function textWarning(text: string, locale: string): InputWarning | undefined {
  const [, numerator, denominator] = PROPER_FRACTION.exec(text) ?? [];
  if (+numerator < +denominator) return (strings) => strings.pairStaysText(text);
  if (lacksYear(text, locale)) return (strings) => strings.dateNeedsYear(text);
  if (!looksNumeric(text, locale)) return undefined;
  return (strings) => strings.numberStaysText(text, numberInput(EXAMPLE, locale));
}

/** With a short year, any of three numbers could be the year, and its century is a guess. */
function isAmbiguousDate(text: string, serial: number): boolean {
  const fields = splitNumericDate(text)?.fields;
  if (!fields?.every(({ length }) => length <= 2)) return false;
  const [year, month, day] = datePartsOf(serial);
  return year < 2000 || (day <= 12 && day !== month);
}

/** Explains how a typed constant was read, if it is ambiguous. */
export function valueWarning(text: string, locale: string): InputWarning | undefined {
  const value = readInput(text, locale);
  if (value === text) return textWarning(text, locale);
  if (typeof value !== 'number') return undefined;
  if (hasZoneOffset(text)) return (strings) => strings.readAs(text, `${exactIsoDate(value)} UTC`);
  if (isAmbiguousDate(text, value)) {
    const [year, month, day] = datePartsOf(value);
    const inWords = dateFormatOf(locale, { dateStyle: 'long' }).format(Date.UTC(year, month - 1, day));
    return (strings) => strings.readAs(text, inWords);
  }
  const isThousands = separatorsOf(locale).decimal === ',' && LIKE_THOUSANDS.test(text);
  return isThousands ? (strings) => strings.readAs(text, numberInput(value, locale)) : undefined;
}
