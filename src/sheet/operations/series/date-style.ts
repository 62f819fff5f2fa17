import { datePartsOf, serialOf } from '../../../formula/date-serial.js';
import { dateCustomOf } from '../../../formula/reading/numeric-date.js';
import { readDate } from '../../../formula/reading/read-date.js';
import { wrap } from './line.js';
import { indexIn, listWith, nameListsOf, ORDINAL_ENDING, ordinalEnding, spellLike } from './names.js';

/** Writes a day, given as its serial, and a time, in seconds. */
export type DateStyle = (day: number, seconds: number) => string;

const PIECE = /\d+|[ap]\.?m\b|[\p{L}\p{M}]+|./giu;
const HALF_OF_DAY = /^[ap]\.?m$/i;
/** Its day, month and year cannot be taken for one another. */
const PROBE = serialOf(2001, 11, 23);

function isDigits(piece: string): boolean {
  return /^\d/.test(piece);
}

/** Writes the day, the month or the year, from the fields of a date. */
function datePiece(piece: string, field: string, isPadded: boolean): DateStyle {
  return (day) => {
    const number = datePartsOf(day)['ymd'.indexOf(field)];
    return field === 'y' ? `${number}`.slice(-piece.length) : `${number}`.padStart(isPadded ? 2 : 1, '0');
  };
}

/** Writes the hours, the minutes or the seconds. */
function timePiece(piece: string, field: number, hasHalves: boolean): DateStyle {
  return (_, seconds) => {
    const hours = Math.floor(seconds / 3600);
    const number = [hasHalves ? hours % 12 || 12 : hours, Math.floor(seconds / 60) % 60, seconds % 60][field];
    return `${number ?? piece}`.padStart(field || /^0\d/.test(piece) ? 2 : 1, '0');
  };
}

/** `before` is the piece before the word. */
function wordPiece(piece: string, before: string | undefined, locale: string, seedDay: number): DateStyle {
  const { months, weekdays } = nameListsOf(locale);
  if (HALF_OF_DAY.test(piece)) {
    return (_, seconds) => spellLike(piece[0], seconds < 12 * 3600 ? 'a' : 'p') + piece.slice(1);
  }
  if (ORDINAL_ENDING.test(piece)) return (day) => spellLike(piece, ordinalEnding(datePartsOf(day)[2]));
  // May is both long and short, and between dashes months are short.
  const monthNames = listWith(before === '-' ? [...months].reverse() : months, [piece]);
  if (monthNames && indexIn(monthNames, piece) === datePartsOf(seedDay)[1] - 1) {
    return (day) => spellLike(piece, monthNames[datePartsOf(day)[1] - 1]);
  }
  // The 月 and 日 of a Japanese date are also weekdays.
  const weekdayNames = before === '(' || piece.length > 1 ? listWith(weekdays, [piece]) : undefined;
  return weekdayNames ? (day) => spellLike(piece, weekdayNames[wrap(day - 1, 7)]) : () => piece;
}

/** The style of a seed whose first numbers are the fields in `order`, such as `dmy`. Any others are its time. */
function styleInOrder(seed: string, order: string, locale: string, seedDay: number): DateStyle {
  const pieces = seed.match(PIECE)!;
  const hasHalves = pieces.some((piece) => HALF_OF_DAY.test(piece));
  const shortFields = pieces.filter(isDigits).filter((_, index) => 'dm'.includes(order[index] ?? 'y'));
  const isPadded =
    shortFields.some((piece) => piece[0] === '0') ||
    (shortFields.every((piece) => piece.length === 2) &&
      order.length === 3 &&
      isPaddedByCustom(seed, locale));
  let count = 0;
  const writers = pieces.map((piece, place): DateStyle => {
    if (!isDigits(piece)) return wordPiece(piece, pieces[place - 1], locale, seedDay);
    const index = count++;
    return index < order.length
      ? datePiece(piece, order[index], isPadded)
      : timePiece(piece, index - order.length, hasHalves);
  });
  return (day, seconds) => writers.map((write) => write(day, seconds)).join('');
}

/** For a seed such as 25/12/2024, which does not show whether it would have leading zeros. */
function isPaddedByCustom(seed: string, locale: string): boolean {
  return /^\d{4}[-/.]/.test(seed) || dateCustomOf(locale).order === 'dmy';
}

/** Writes other dates as a typed one is written, if the seed's fields can be told. */
export function dateStyleOf(seed: string, serial: number, locale: string): DateStyle | undefined {
  const seedDay = Math.floor(serial);
  const firstNumberOf = (text: string): number => +/\d+/.exec(text)![0];
  const isRight = (style: DateStyle): boolean =>
    readDate(style(PROBE, 0), locale) === PROBE && firstNumberOf(style(seedDay, 0)) === firstNumberOf(seed);
  return ['mdy', 'dmy', 'ymd', 'dy', 'yd']
    .map((order) => styleInOrder(seed, order, locale, seedDay))
    .find(isRight);
}

/** Writes other times or durations as a typed one is written. */
export function timeStyleOf(seed: string, locale: string): (seconds: number) => string {
  const style = styleInOrder(seed.replace(/^-/, ''), '', locale, 0);
  return (seconds) => (seconds < 0 ? '-' : '') + style(0, Math.abs(seconds));
}
