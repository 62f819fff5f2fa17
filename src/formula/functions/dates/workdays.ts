import { toNumber } from '../../coerce.js';
import type { Definition } from '../../declaration.js';
import { partitionPoint } from '../../partition-point.js';
import type { ValueGrid } from '../../value-grid.js';
import type { Value } from '../../value.js';
import { ensure } from '../domain.js';
import { GIVES_DATE } from '../passes-dates.js';
import { strict, strictNumber } from '../strict.js';
import { checkedSerial, dayOf, MONDAY } from './day.js';

const WEEK = 7;
const WHOLE_WEEK = [0, 1, 2, 3, 4, 5, 6];
const MONDAY_TO_FRIDAY = WHOLE_WEEK.slice(MONDAY);
const SATURDAY_AND_SUNDAY = 1;
const SUNDAY_ONLY = 11;

/** The working days of a week, as serials modulo 7, in order. */
type Workweek = readonly number[];

/** A weekend is seven digits from Monday with 1 for a day off, 1 to 7 for two days, or 11 to 17 for one. */
function workweekOf(weekend?: Value): Workweek {
  if (weekend === undefined) return MONDAY_TO_FRIDAY;
  if (typeof weekend === 'string') {
    ensure(
      /^[01]{7}$/.test(weekend),
      'A weekend in text is seven digits from Monday, as in "0000011".',
      '#VALUE!',
    );
    return WHOLE_WEEK.filter((day) => weekend[(day + WEEK - MONDAY) % WEEK] === '0');
  }
  const code = Math.trunc(toNumber(weekend));
  const isPair = code >= SATURDAY_AND_SUNDAY && code < SATURDAY_AND_SUNDAY + WEEK;
  ensure(
    isPair || (code >= SUNDAY_ONLY && code < SUNDAY_ONLY + WEEK),
    'The weekend must be from 1 to 7, or from 11 to 17.',
  );
  const daysOff = isPair ? [code - 1, code % WEEK] : [(code - SUNDAY_ONLY + 1) % WEEK];
  return WHOLE_WEEK.filter((day) => !daysOff.includes(day));
}

/** The distinct holidays that fall on working days, sorted. */
function holidaysOf(grid: ValueGrid | undefined, workweek: Workweek): readonly number[] {
  if (!grid) return [];
  return grid.cached(`holidays on ${workweek}`, () => {
    const days = new Set<number>();
    grid.each((value) => {
      days.add(dayOf(strictNumber(value)));
    });
    return [...days].filter((day) => workweek.includes(day % WEEK)).sort((first, second) => first - second);
  });
}

/** Counts the working days from serial 0 to `day`, exclusive. */
function workdaysBefore(day: number, workweek: Workweek, holidays: readonly number[]): number {
  const countBelow = (sorted: readonly number[], bound: number): number =>
    partitionPoint(sorted.length, (index) => sorted[index] < bound);
  return (
    Math.floor(day / WEEK) * workweek.length + countBelow(workweek, day % WEEK) - countBelow(holidays, day)
  );
}

function countWorkdays(start: number, end: number, weekend?: Value, holidayGrid?: ValueGrid): number {
  const first = dayOf(Math.min(start, end));
  const last = dayOf(Math.max(start, end));
  const workweek = workweekOf(weekend);
  const holidays = holidaysOf(holidayGrid, workweek);
  const count = workdaysBefore(last + 1, workweek, holidays) - workdaysBefore(first, workweek, holidays);
  return dayOf(start) > first ? -count : count;
}

function addWorkdays(serial: number, days: number, weekend?: Value, holidayGrid?: ValueGrid): number {
  const start = dayOf(serial);
  const workweek = workweekOf(weekend);
  ensure(workweek.length > 0, 'The weekend cannot be the whole week.', '#VALUE!');
  const holidays = holidaysOf(holidayGrid, workweek);
  days = Math.trunc(days);
  if (!days) return start;
  // The count of working days before the result.
  const earlier =
    workdaysBefore(days > 0 ? start + 1 : start, workweek, holidays) + (days > 0 ? days - 1 : days);
  const skipped = partitionPoint(
    holidays.length,
    (index) => workdaysBefore(holidays[index], workweek, holidays) <= earlier,
  );
  const ordinal = earlier + skipped;
  return checkedSerial(Math.floor(ordinal / workweek.length) * WEEK + workweek[ordinal % workweek.length]);
}

export const WORKDAYS: Definition[] = [
  strict([
    'NETWORKDAYS(start, end, [holidays:array])',
    'Counts the working days from start to end.',
    (start: number, end: number, holidays?: ValueGrid): number =>
      countWorkdays(start, end, undefined, holidays),
  ]),
  strict([
    'NETWORKDAYS.INTL(start, end, [weekend:value], [holidays:array])',
    'Counts the working days from start to end, with a weekend such as 7 or "0000110".',
    countWorkdays,
  ]),
  strict([
    'WORKDAY(start, days, [holidays:array])',
    'The date some working days later.',
    (start: number, days: number, holidays?: ValueGrid): number =>
      addWorkdays(start, days, undefined, holidays),
    GIVES_DATE,
  ]),
  strict([
    'WORKDAY.INTL(start, days, [weekend:value], [holidays:array])',
    'The date some working days later, with a weekend such as 7 or "0000110".',
    addWorkdays,
    GIVES_DATE,
  ]),
];
