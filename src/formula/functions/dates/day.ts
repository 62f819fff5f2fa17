import { type DateParts, datePartsOf, isSerial, SECONDS_PER_DAY } from '../../date-serial.js';
import { ensure } from '../domain.js';

export function checkedSerial(serial: number): number {
  ensure(isSerial(serial), 'The date must be from 1900 to 9999.');
  return serial;
}

/** The whole serial, as the functions that count or move days take it. */
export function dayOf(serial: number): number {
  return Math.floor(checkedSerial(serial));
}

/** The day that a serial is shown as, and that DAY and its kin give: the last half second belongs to the next. */
export function shownDayOf(serial: number): number {
  return dayOf(checkedSerial(serial) + 0.5 / SECONDS_PER_DAY);
}

export function partsOf(serial: number): DateParts {
  return datePartsOf(dayOf(serial));
}

/** Serial 0 is a Saturday, so a serial modulo 7 is 1 on Sundays and 2 on Mondays. */
export const MONDAY: number = 2;
