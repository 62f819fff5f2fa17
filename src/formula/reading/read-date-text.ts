// Text coerced in a formula is parsed alike in every locale, and more loosely than typed input: the formula needs a
// number, so there is no identifier to protect.
import { ENGLISH_MONTHS, LONGEST_DATE, timeOf, validSerial, yearOf } from './date-fields.js';

const LOOSE_DATE = /^(\d+|[a-z]{3,})\b(?:\s*[-/,]\s*|\s+)(\d+|[a-z]{3,})(?:(?:\s*[-/,]\s*|\s+)(\d+))?$/;
const LOOSE_TIME =
  /(?:^|\s|(?<=\d)t)(\d{1,4})(?::(\d{0,4})(?::(\d{1,4}))?(\.\d*)?|(?= [ap]m?\b))(?:\s*([ap])m?)?(?!\S)/;

function monthOf(field: string): number {
  return +field || ENGLISH_MONTHS.findIndex((name) => name.startsWith(field)) + 1;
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
  const [clock, first, second = '', third, fraction = '', meridiem] = match;
  // With a fraction, two fields are minutes and seconds.
  const [hour, minute, seconds] = fraction && !third ? ['', first, second] : [first, second, third ?? ''];
  // One field may overflow, as in 37:30 or 0:90.
  if (+(+hour > 23) + +(+minute > 59) + +(+seconds > 59) > 1) return undefined;
  const time = timeOf(+hour, +minute, +(seconds + fraction), meridiem);
  const date = (match.index ? text.replace(clock, '') : text.slice(clock.length).trimStart()).trimEnd();
  const day = date ? readLooseDate(date) : 0;
  return day === undefined || time === undefined || isNaN(time) ? undefined : day + time;
}
