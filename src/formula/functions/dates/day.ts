import { type DateParts, datePartsOf, isSerial, SECONDS_PER_DAY } from '../../date-serial.js';
import { ensure } from '../domain.js';

export function checkedSerial(serial: number): number {
  ensure(isSerial(serial), 'The date must be from 1900 to 9999.');
  return serial;
}

export function dayOf(serial: number): number {
  return Math.floor(checkedSerial(serial));
}

/** The day as displayed, and as DAY, MONTH and YEAR read it: the last half second rounds up to the next day. */
export function shownDayOf(serial: number): number {
  return dayOf(checkedSerial(serial) + 0.5 / SECONDS_PER_DAY);
}

export function partsOf(serial: number): DateParts {
  return datePartsOf(dayOf(serial));
}

/** Serial 0 is a Saturday, so a serial modulo 7 is 1 on Sundays and 2 on Mondays. */
export const MONDAY: number = 2;
