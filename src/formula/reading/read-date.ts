import { cached } from '../../format/cache.js';
import { daysInMonth, SECONDS_PER_DAY, serialOf } from '../date-serial.js';

/** No date is longer, which also bounds the work of the patterns. */
const LONGEST_DATE = 64;

function validSerial(year: number, month: number, day: number): number | undefined {
  return year >= 1900 &&
    year <= 9999 &&
    month >= 1 &&
    month <= 12 &&
    day >= 1 &&
    day <= daysInMonth(year, month)
    ? serialOf(year, month, day)
    : undefined;
}

/** The fraction of a day. `half` is the `a` of AM or the `p` of PM. */
function timeOf(hour: number, minute: number, second: number, half: string | undefined): number | undefined {
  if (half) {
    if (hour > 12 || minute > 59 || second >= 60) return undefined;
    hour = (hour % 12) + (/p/i.test(half) ? 12 : 0);
  }
  return (hour * 3600 + minute * 60 + second) / SECONDS_PER_DAY;
}

/** 22 November 2033 as the locale writes it, which shows its order and its separator. */
const sampleOf = cached((locale: string): string =>
  new Date(2033, 10, 22).toLocaleDateString([locale, 'en-US'], {
    calendar: 'gregory',
    numberingSystem: 'latn',
  }),
);

const TYPED_DATE = /^(\d{4}|\d\d?)([-/]|\. ?)(\d\d?)\2(\d{4}|\d\d?)\.?(?:$|(?:T|,?\s+)(?=\d))/;
const TYPED_TIME = /^([01]?\d|2[0-3])(?::([0-5]\d)(?::([0-5]\d(?:[.,]\d+)?))?Z?|(?=\s))(?:\s?([ap])m)?$/i;

function readTypedTime(text: string): number | undefined {
  const [, hour, minute = 0, second = '0', half] = TYPED_TIME.exec(text) ?? [];
  return hour ? timeOf(+hour, +minute, +second.replace(',', '.'), half) : undefined;
}

/** The serial of a typed date, time or both. The date has a four-digit year, first or in the locale's order. */
export function readDate(text: string, locale: string): number | undefined {
  text = text.trim();
  if (text.charCodeAt(0) > 57 || text.length > LONGEST_DATE) return undefined;
  const match = TYPED_DATE.exec(text);
  if (!match) return readTypedTime(text);
  const [date, first, separator, second, third] = match;
  const sample = sampleOf(locale);
  // Where dates are not written with dots, 1.2.2024 is more likely a version number.
  if (date.includes('.') && !(separator[0] === '.' && sample.includes('.'))) return undefined;
  let day: number | undefined;
  if (first.length > 2) day = third.length > 2 ? undefined : validSerial(+first, +second, +third);
  else if (/11.*22.*33/.test(sample)) day = validSerial(+third, +first, +second);
  else if (/22.*33/.test(sample)) day = validSerial(+third, +second, +first);
  const time = date === text ? 0 : readTypedTime(text.slice(date.length));
  return day === undefined || time === undefined ? undefined : day + time;
}

const MONTHS = 'january february march april may june july august september october november december'.split(
  ' ',
);
const LOOSE_DATE = /^(\d+|[a-z]{3,})\b(?:\s*[-/,]\s*|\s+)(\d+|[a-z]{3,})(?:(?:\s*[-/,]\s*|\s+)(\d+))?$/;
const LOOSE_TIME =
  /(?:^|\s|(?<=\d)t)(\d{1,4})(?::(\d{0,4})(?::(\d{1,4}))?(\.\d*)?|(?= [ap]m?\b))(?:\s*([ap])m?)?(?!\S)/;

/** Two digits name a year from 1930 to 2029. */
function yearOf(digits: string): number {
  return digits.length > 2 ? +digits : +digits + (+digits < 30 ? 2000 : 1900);
}

function monthOf(field: string): number {
  return +field || MONTHS.findIndex((name) => name.startsWith(field)) + 1;
}

function readLooseDate(text: string): number | undefined {
  const [, first, second, third] = LOOSE_DATE.exec(text.replace(/\d(?=[a-z])|[a-z](?=\d)/g, '$& ')) ?? [];
  // Only next to a month's name do spaces and commas separate the fields.
  if (!first || !/[a-z]|^\d+(\s*[-/]\s*\d+)+$/.test(text)) return undefined;
  if (/^\d{4}/.test(first)) return validSerial(+first, monthOf(second), +(third ?? 1));
  const [month, day] = second >= 'a' ? [monthOf(second), first] : [monthOf(first), second];
  if (third) return validSerial(yearOf(third), month, +day);
  // Two fields are a day of this year if they can be, and else a month and its year.
  return validSerial(new Date().getFullYear(), month, +day) ?? validSerial(yearOf(second), month, 1);
}

/** The serial of a date or time in the many forms that en-US Excel accepts where a formula needs a number. */
export function readDateText(text: string): number | undefined {
  if (text.length > LONGEST_DATE || !/\d/.test(text)) return undefined;
  // A space before a time is allowed, but not one before a date.
  text = text.trimEnd().toLowerCase();
  const match = LOOSE_TIME.exec(text);
  if (!match) return readLooseDate(text);
  const [clock, first, second = '', third, fraction = '', half] = match;
  // With a fraction, two fields are minutes and seconds.
  const [hour, minute, seconds] = fraction && !third ? ['', first, second] : [first, second, third ?? ''];
  // One field may run over, as in 37:30 or 0:90.
  if (+(+hour > 23) + +(+minute > 59) + +(+seconds > 59) > 1) return undefined;
  const time = timeOf(+hour, +minute, +(seconds + fraction), half);
  const date = (match.index ? text.replace(clock, '') : text.slice(clock.length).trimStart()).trimEnd();
  const day = date ? readLooseDate(date) : 0;
  return day === undefined || time === undefined || isNaN(time) ? undefined : day + time;
}
