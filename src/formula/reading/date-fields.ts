import { daysInMonth, SECONDS_PER_DAY, serialOf } from '../date-serial.js';

/** No date is longer, which also bounds the work of the patterns. */
export const LONGEST_DATE = 64;

/** Written out because the first use of Intl takes tens of milliseconds, which English sheets are spared. */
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

/** The fraction of a day. `half` is the `a` of AM or the `p` of PM. */
export function timeOf(hour: number, minute: number, second: number, half?: string): number | undefined {
  if (half) {
    if (hour > 12 || minute > 59 || second >= 60) return undefined;
    hour = (hour % 12) + (half === 'p' ? 12 : 0);
  }
  return (hour * 3600 + minute * 60 + second) / SECONDS_PER_DAY;
}
