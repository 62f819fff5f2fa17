import { daysInMonth, SECONDS_PER_DAY, serialOf } from '../date-serial.js';

/** In characters. Also bounds the work of the regular expressions. */
export const LONGEST_DATE = 64;

/** Hard-coded to spare English sheets the first use of Intl, which takes tens of milliseconds. */
export const ENGLISH_MONTHS: readonly string[] =
  'january february march april may june july august september october november december'.split(' ');
export const ENGLISH_WEEKDAYS: readonly string[] =
  'sunday monday tuesday wednesday thursday friday saturday'.split(' ');

export function validSerial(year: number, month: number, day: number): number | undefined {
  const hasMonth = year >= 1900 && year <= 9999 && month >= 1 && month <= 12;
  return hasMonth && day >= 1 && day <= daysInMonth(year, month) ? serialOf(year, month, day) : undefined;
}

/** As in Excel, two digits name a year from 1930 to 2029. */
export function yearOf(digits: string): number {
  return digits.length > 2 ? +digits : +digits + (+digits < 30 ? 2000 : 1900);
}

/** Returns a fraction of a day. `meridiem` is `a` for AM or `p` for PM. */
export function timeOf(hour: number, minute: number, second: number, meridiem?: string): number | undefined {
  if (meridiem) {
    if (hour > 12 || minute > 59 || second >= 60) return undefined;
    hour = (hour % 12) + (meridiem === 'p' ? 12 : 0);
  }
  return (hour * 3600 + minute * 60 + second) / SECONDS_PER_DAY;
}
