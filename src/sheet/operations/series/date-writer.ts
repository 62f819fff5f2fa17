import { datePartsOf, serialOf } from '../../../formula/date-serial.js';
import { dateConventionOf } from '../../../formula/reading/numeric-date.js';
import { readDate } from '../../../formula/reading/read-date.js';
import { findList, indexIn, nameListsOf, ORDINAL_ENDING, ordinalEnding, spellLike } from './date-words.js';
import { wrap } from './series.js';

/** Formats a day's serial number and a time of day. */
export type DateWriter = (day: number, seconds: number) => string;

const PIECE = /\d+|[ap]\.?m\b|[\p{L}\p{M}]+|./giu;
const AM_PM = /^[ap]\.?m$/i;
/** A date whose day, month and year cannot be confused. */
const PROBE = serialOf(2001, 11, 23);

function isDigits(piece: string): boolean {
  return /^\d/.test(piece);
}

/** `field` is `y`, `m` or `d`. */
function datePiece(piece: string, field: string, isPadded: boolean): DateWriter {
  return (day) => {
    const number = datePartsOf(day)['ymd'.indexOf(field)];
    return field === 'y' ? `${number}`.slice(-piece.length) : `${number}`.padStart(isPadded ? 2 : 1, '0');
  };
}

/** `field` is 0 for hours, 1 for minutes and 2 for seconds. */
function timePiece(piece: string, field: number, hasAmPm: boolean): DateWriter {
  return (_, seconds) => {
    const hours = Math.floor(seconds / 3600);
    const number = [hasAmPm ? hours % 12 || 12 : hours, Math.floor(seconds / 60) % 60, seconds % 60][field];
    return `${number ?? piece}`.padStart(field || /^0\d/.test(piece) ? 2 : 1, '0');
  };
}

function wordPiece(piece: string, before: string | undefined, locale: string, seedDay: number): DateWriter {
  const { months, weekdays } = nameListsOf(locale);
  if (AM_PM.test(piece)) {
    return (_, seconds) => spellLike(piece[0], seconds < 12 * 3600 ? 'a' : 'p') + piece.slice(1);
  }
  if (ORDINAL_ENDING.test(piece)) return (day) => spellLike(piece, ordinalEnding(datePartsOf(day)[2]));
  // "May" is both a long and a short name; after a dash, prefer the short ones.
  const monthNames = findList(before === '-' ? [...months].reverse() : months, [piece]);
  if (monthNames && indexIn(monthNames, piece) === datePartsOf(seedDay)[1] - 1) {
    return (day) => spellLike(piece, monthNames[datePartsOf(day)[1] - 1]);
  }
  // The 月 and 日 of a Japanese date are also weekdays.
  const weekdayNames = before === '(' || piece.length > 1 ? findList(weekdays, [piece]) : undefined;
  return weekdayNames ? (day) => spellLike(piece, weekdayNames[wrap(day - 1, 7)]) : () => piece;
}

/** Reads the seed's first numbers as the fields in `order`, such as `dmy`, and any others as its time. */
function writerInOrder(seed: string, order: string, locale: string, seedDay: number): DateWriter {
  const pieces = seed.match(PIECE)!;
  const hasAmPm = pieces.some((piece) => AM_PM.test(piece));
  const shortFields = pieces.filter(isDigits).filter((_, index) => 'dm'.includes(order[index] ?? 'y'));
  const isPadded =
    shortFields.some((piece) => piece[0] === '0') ||
    (shortFields.every((piece) => piece.length === 2) && order.length === 3 && isUsuallyPadded(seed, locale));
  let count = 0;
  const writers = pieces.map((piece, place): DateWriter => {
    if (!isDigits(piece)) return wordPiece(piece, pieces[place - 1], locale, seedDay);
    const index = count++;
    return index < order.length
      ? datePiece(piece, order[index], isPadded)
      : timePiece(piece, index - order.length, hasAmPm);
  });
  return (day, seconds) => writers.map((write) => write(day, seconds)).join('');
}

/** For a seed such as 25/12/2024, which does not show whether to use leading zeros. */
function isUsuallyPadded(seed: string, locale: string): boolean {
  return /^\d{4}[-/.]/.test(seed) || dateConventionOf(locale).order === 'dmy';
}

/** Formats dates the way `seed` was typed. `undefined` if the order of its fields cannot be inferred. */
export function dateWriter(seed: string, serial: number, locale: string): DateWriter | undefined {
  const seedDay = Math.floor(serial);
  const firstNumberOf = (text: string): number => +/\d+/.exec(text)![0];
  const roundTrips = (write: DateWriter): boolean =>
    readDate(write(PROBE, 0), locale) === PROBE && firstNumberOf(write(seedDay, 0)) === firstNumberOf(seed);
  return ['mdy', 'dmy', 'ymd', 'dy', 'yd']
    .map((order) => writerInOrder(seed, order, locale, seedDay))
    .find(roundTrips);
}

/** Formats times or durations the way `seed` was typed. */
export function timeWriter(seed: string, locale: string): (seconds: number) => string {
  const write = writerInOrder(seed.replace(/^-/, ''), '', locale, 0);
  return (seconds) => (seconds < 0 ? '-' : '') + write(0, Math.abs(seconds));
}
