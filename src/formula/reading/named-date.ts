import { validSerial, yearOf } from './date-fields.js';
import { type DateWords, dateWordsOf, foldWord } from './date-words.js';

const TOKEN = /\d+|[\p{L}\p{M}]+(?:-[\p{L}\p{M}]+)?|[^\s,./()'’-]/gu;
/** 2024年3月4日 and its Korean form. */
const COUNTED_DATE = /(\d{4}|\d\d)\s?[年년]\s?(\d\d?)\s?[月월]\s?(\d\d?)\s?[日일号]/;
/** As statistics packages write dates. In any other run of letters and digits, such as 1MAR24, it may be a code. */
const COMPACT_DATE = /^\d\d[a-z]{3}\d{4}$/i;

function weekdayOf(serial: number): number {
  return (serial + 6) % 7;
}

/** The day that a month's name and two numbers give, in the order that they stand. */
function serialOfFields(before: string[], month: number, after: string[]): number | undefined {
  const numbers = [...before, ...after];
  if (numbers.length !== 2 || !after.length) return undefined;
  const [day, year] = numbers[0].length === 4 ? [numbers[1], numbers[0]] : numbers;
  const isYear = year.length === 2 || year.length === 4;
  return isYear && day.length <= 2 ? validSerial(yearOf(year), month, +day) : undefined;
}

/** Whether nothing but the day's own weekday and words that say nothing stand beside a date. */
function areIdle(others: string[], serial: number, { weekdays, fillers }: DateWords): boolean {
  return others.every((word) => fillers.has(word) || weekdays.get(word) === weekdayOf(serial));
}

function wordsOf(text: string): string[] {
  return (text.match(TOKEN) ?? []).map((token) => foldWord(token.split('-')[0]));
}

/** A date with a day, a month in words and a year: `4-Mar-24`, `Monday, March 4, 2024`, `2024年3月4日`. */
export function readNamedDate(text: string, locale: string): number | undefined {
  const words = dateWordsOf(locale);
  const counted = COUNTED_DATE.exec(text);
  if (counted) {
    const serial = validSerial(yearOf(counted[1]), +counted[2], +counted[3]);
    return serial && areIdle(wordsOf(text.replace(counted[0], ' ')), serial, words) ? serial : undefined;
  }

  const tokens = wordsOf(text);
  const isNumber = (token: string): boolean => /^\d/.test(token);
  // In Spanish "mar" is both Tuesday and March, and the weekday comes first.
  const place = tokens.map((token) => words.months.has(token)).lastIndexOf(true);
  if (place < 0) return undefined;
  const touchesDigit = new RegExp(`\\d${tokens[place]}|${tokens[place]}\\d`, 'i').test(text);
  if (touchesDigit && !COMPACT_DATE.test(text)) return undefined;
  const serial = serialOfFields(
    tokens.slice(0, place).filter(isNumber),
    words.months.get(tokens[place])!,
    tokens.slice(place).filter(isNumber),
  );
  const others = tokens.filter((token, index) => index !== place && !isNumber(token));
  return serial && areIdle(others, serial, words) ? serial : undefined;
}
