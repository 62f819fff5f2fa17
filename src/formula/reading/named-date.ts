import { validSerial, yearOf } from './date-fields.js';
import { type DateWords, dateWordsOf, foldWord } from './date-words.js';

const TOKEN = /\d+|[\p{L}\p{M}]+(?:-[\p{L}\p{M}]+)?|[^\s,./()'’-]/gu;
/** 2024年3月4日 and its Korean form. */
const CJK_DATE = /(\d{4}|\d\d)\s?[年년]\s?(\d\d?)\s?[月월]\s?(\d\d?)\s?[日일号]/;
/** 01MAR2024, as statistics packages write. Other runs of letters and digits, such as 1MAR24, may be codes. */
const COMPACT_DATE = /^\d\d[a-z]{3}\d{4}$/i;

function weekdayOf(serial: number): number {
  return (serial + 6) % 7;
}

/** `before` and `after` are the numbers on each side of the month's name. */
function serialOfFields(before: string[], month: number, after: string[]): number | undefined {
  const numbers = [...before, ...after];
  if (numbers.length !== 2 || !after.length) return undefined;
  const [day, year] = numbers[0].length === 4 ? [numbers[1], numbers[0]] : numbers;
  const isYear = year.length === 2 || year.length === 4;
  return isYear && day.length <= 2 ? validSerial(yearOf(year), month, +day) : undefined;
}

/** Whether the words beside a date are only fillers and its correct weekday. */
function areIgnorable(others: string[], serial: number, { weekdays, fillers }: DateWords): boolean {
  return others.every((word) => fillers.has(word) || weekdays.get(word) === weekdayOf(serial));
}

function wordsOf(text: string): string[] {
  return (text.match(TOKEN) ?? []).map((token) => foldWord(token.split('-')[0]));
}

/** A date with a day, a month in words and a year: `4-Mar-24`, `Monday, March 4, 2024`, `2024年3月4日`. */
export function readNamedDate(text: string, locale: string): number | undefined {
  const words = dateWordsOf(locale);
  const cjk = CJK_DATE.exec(text);
  if (cjk) {
    const serial = validSerial(yearOf(cjk[1]), +cjk[2], +cjk[3]);
    return serial && areIgnorable(wordsOf(text.replace(cjk[0], ' ')), serial, words) ? serial : undefined;
  }

  const tokens = wordsOf(text);
  const isNumber = (token: string): boolean => /^\d/.test(token);
  // In Spanish "mar" is both Tuesday and March, and the weekday comes first.
  const monthAt = tokens.map((token) => words.months.has(token)).lastIndexOf(true);
  if (monthAt < 0) return undefined;
  const touchesDigit = new RegExp(`\\d${tokens[monthAt]}|${tokens[monthAt]}\\d`, 'i').test(text);
  if (touchesDigit && !COMPACT_DATE.test(text)) return undefined;
  const serial = serialOfFields(
    tokens.slice(0, monthAt).filter(isNumber),
    words.months.get(tokens[monthAt])!,
    tokens.slice(monthAt).filter(isNumber),
  );
  const others = tokens.filter((token, index) => index !== monthAt && !isNumber(token));
  return serial && areIgnorable(others, serial, words) ? serial : undefined;
}
