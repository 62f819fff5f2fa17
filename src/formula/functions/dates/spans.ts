import { type DateParts, daysInMonth, serialOf } from '../../date-serial.js';
import type { Definition } from '../../declaration.js';
import { fail } from '../../value.js';
import { ensure, within } from '../domain.js';
import { strict } from '../strict.js';
import { dayOf, partsOf, shownDayOf } from './day.js';

function endsFebruary([year, month, day]: DateParts): boolean {
  return month === 2 && day === daysInMonth(year, 2);
}

/** YEARFRAC's American rule differs from that of DAYS360 when the start is the end of February. */
export function days360(start: number, end: number, rule: 'european' | 'american' | 'yearfrac'): number {
  const first = partsOf(start);
  const last = partsOf(end);
  let startDay = Math.min(first[2], 30);
  let endDay = last[2];
  const fromFebruary = rule !== 'european' && endsFebruary(first);
  if (rule === 'european' || startDay === 30 || (fromFebruary && rule === 'american'))
    endDay = Math.min(endDay, 30);
  if (fromFebruary) {
    startDay = 30;
    if (rule === 'yearfrac' && endsFebruary(last)) endDay = 30;
  }
  return (last[0] - first[0]) * 360 + (last[1] - first[1]) * 30 + endDay - startDay;
}

/** The mean length of the years that a span touches. Up to a year across New Year, 366 needs a leap day. */
function actualYearLength(start: number, end: number): number {
  const [startYear, month, day] = partsOf(start);
  const [endYear] = partsOf(end);
  if (
    startYear === endYear ||
    end > serialOf(startYear + 1, month, Math.min(day, daysInMonth(startYear + 1, month)))
  ) {
    return (serialOf(endYear + 1, 1, 1) - serialOf(startYear, 1, 1)) / (endYear - startYear + 1);
  }
  const hasLeapDay = [startYear, endYear].some((year) => {
    const leapDay = serialOf(year, 2, 29);
    return daysInMonth(year, 2) === 29 && leapDay >= start && leapDay <= end;
  });
  return hasLeapDay ? 366 : 365;
}

export function yearFraction(from: number, to: number, basis: number = 0): number {
  const start = dayOf(Math.min(from, to));
  const end = dayOf(Math.max(from, to));
  basis = within(Math.floor(basis), 0, 4, 'basis');
  if (basis % 4 === 0) return days360(start, end, basis ? 'european' : 'yearfrac') / 360;
  return (end - start) / (basis === 1 ? actualYearLength(start, end) : basis === 2 ? 360 : 365);
}

function dateDifference(from: number, to: number, unit: string): number {
  const start = dayOf(from);
  const end = dayOf(to);
  ensure(start <= end, 'The start cannot be after the end.');
  const [startYear, startMonth, startDay] = partsOf(start);
  const [endYear, endMonth, endDay] = partsOf(end);
  const months = (endYear - startYear) * 12 + endMonth - startMonth - +(endDay < startDay);
  const years = Math.floor(months / 12);
  switch (unit.toUpperCase()) {
    case 'Y':
      return years;
    case 'M':
      return months;
    case 'D':
      return end - start;
    case 'YM':
      return months % 12;
    case 'MD':
      return end - serialOf(startYear, startMonth + months, startDay);
    case 'YD':
      return serialOf(endYear - years, endMonth, endDay) - start;
  }
  return fail('#NUM!', 'The unit must be Y, M, D, YM, MD or YD.');
}

export const SPANS: Definition[] = [
  [
    'DAYS(end, start)',
    'The days from start to end.',
    (end: number, start: number): number => dayOf(end) - dayOf(start),
  ],
  [
    'DAYS360(start, end, [european:boolean])',
    'The days from start to end, with months of 30 days.',
    (start: number, end: number, european?: boolean): number =>
      days360(shownDayOf(start), shownDayOf(end), european ? 'european' : 'american'),
  ],
  [
    'DATEDIF(start, end, unit:text)',
    'The whole years "Y", months "M" or days "D" from start to end.',
    dateDifference,
  ],
  strict([
    'YEARFRAC(start, end, [basis])',
    'The years from start to end, with their fraction.',
    yearFraction,
  ]),
];
