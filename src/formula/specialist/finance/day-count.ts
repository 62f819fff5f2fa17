import { dayOf, days360, daysInMonth, ensure, partsOf, serialOf, within } from '../toolkit.js';

/** The day-count bases, as Excel numbers them. */
export const US_30_360: number = 0;
export const ACTUAL: number = 1;
export const ACTUAL_360: number = 2;
export const ACTUAL_365: number = 3;
const EU_30_360 = 4;

export function basisOf(basis: number = US_30_360): number {
  return within(Math.floor(basis), US_30_360, EU_30_360, 'basis');
}

/** Truncates two dates to whole days. Throws unless the first is earlier. */
export function orderedDays(
  first: number,
  second: number,
  earlier: string = 'settlement',
  later: string = 'maturity',
): [number, number] {
  const days: [number, number] = [dayOf(Math.floor(first)), dayOf(Math.floor(second))];
  ensure(days[0] < days[1], `The ${earlier} date must be before the ${later} date.`);
  return days;
}

export function daysBetween(start: number, end: number, basis: number): number {
  if (basis === US_30_360) return days360(start, end, 'yearfrac');
  return basis === EU_30_360 ? days360(start, end, 'european') : end - start;
}

/** The days in a whole coupon period. Here US 30/360 treats the end of any month as its 30th. */
export function daysOfPeriod(start: number, end: number, basis: number): number {
  if (basis !== US_30_360) return daysBetween(start, end, basis);
  const [first, last] = [start, end].map((date) => {
    const [year, month, day] = partsOf(date);
    return year * 360 + month * 30 + (isMonthEnd(date) ? 30 : day);
  });
  return last - first;
}

export function isMonthEnd(date: number): boolean {
  const [year, month, day] = partsOf(date);
  return day === daysInMonth(year, month);
}

/** Clamps the day to the length of the new month. `toEnd` forces that month's last day. */
export function addMonths(date: number, months: number, toEnd: boolean = false): number {
  const [year, month, day] = partsOf(date);
  const length = daysInMonth(year, month + months);
  return serialOf(year, month + months, toEnd ? length : Math.min(day, length));
}
