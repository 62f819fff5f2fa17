import { dayOf, days360, daysInMonth, ensure, partsOf, serialOf, within } from '../toolkit.js';

/** The day-count bases, as Excel numbers them. */
export const AMERICAN_30: number = 0;
export const ACTUAL: number = 1;
export const ACTUAL_360: number = 2;
export const ACTUAL_365: number = 3;
const EUROPEAN_30 = 4;

export function basisOf(basis: number = AMERICAN_30): number {
  return within(Math.floor(basis), AMERICAN_30, EUROPEAN_30, 'basis');
}

/** Two dates as whole days, the first of which must come first. */
export function inOrder(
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
  if (basis === AMERICAN_30) return days360(start, end, 'yearfrac');
  return basis === EUROPEAN_30 ? days360(start, end, 'european') : end - start;
}

/** The same for the whole of a coupon period, where the American basis takes the end of any month for its 30th. */
export function daysOfPeriod(start: number, end: number, basis: number): number {
  if (basis !== AMERICAN_30) return daysBetween(start, end, basis);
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

/** The same day of another month, or that month's last day if it is shorter or if `toEnd` asks for it. */
export function addMonths(date: number, months: number, toEnd: boolean = false): number {
  const [year, month, day] = partsOf(date);
  const length = daysInMonth(year, month + months);
  return serialOf(year, month + months, toEnd ? length : Math.min(day, length));
}
