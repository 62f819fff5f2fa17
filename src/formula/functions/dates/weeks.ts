import { datePartsOf, serialOf } from '../../date-serial.js';
import type { Definition } from '../../declaration.js';
import { ensure } from '../domain.js';
import { strict } from '../strict.js';
import { dayOf, MONDAY, shownDayOf } from './day.js';

/** The zero-based day of the week. Type 1 starts on Sunday, 2 and 11 on Monday, 12 on Tuesday, and so on. */
function daysIntoWeek(day: number, type: number): number {
  ensure(type === 1 || type === 2 || (type >= 11 && type <= 17), 'The type must be 1, 2, or from 11 to 17.');
  return (day + 14 - (type > 2 ? type - 9 : type)) % 7;
}

function newYearOf(day: number): number {
  return serialOf(datePartsOf(day)[0], 1, 1);
}

/** A week belongs to the year of its Thursday. */
function isoWeek(day: number): number {
  const thursday = day - daysIntoWeek(day, MONDAY) + 3;
  return thursday < 1 ? 52 : Math.floor((thursday - newYearOf(thursday)) / 7) + 1;
}

function weekNumber(serial: number, type: number = 1): number {
  type = Math.trunc(type);
  const day = dayOf(serial);
  if (type === 21) return isoWeek(day);
  const newYear = newYearOf(day);
  return Math.floor((day - newYear + daysIntoWeek(newYear, type)) / 7) + 1;
}

export const WEEKS: Definition[] = [
  [
    'WEEKDAY(date, [type:integer])',
    'The day of the week: 1 is Sunday, or Monday with type 2.',
    (serial: number, type: number = 1): number =>
      type === 3 ? daysIntoWeek(shownDayOf(serial), MONDAY) : daysIntoWeek(shownDayOf(serial), type) + 1,
  ],
  strict(['WEEKNUM(date, [type])', 'The week of the year, from Sunday, or Monday with type 2.', weekNumber]),
  [
    'ISOWEEKNUM(date)',
    'The week of the year, by ISO 8601.',
    (serial: number): number => isoWeek(shownDayOf(serial)),
  ],
];
