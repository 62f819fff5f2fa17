import { quote, toText } from '../../coerce.js';
import { currentSerial, daysInMonth, SECONDS_PER_DAY, serialOf, timePartsOf } from '../../date-serial.js';
import type { Definition, Traits } from '../../declaration.js';
import { readDateText } from '../../reading/read-date-text.js';
import { fail, type Value } from '../../value.js';
import { notNegative, within } from '../domain.js';
import { GIVES_DATE } from '../passes-dates.js';
import { strict } from '../strict.js';
import { checkedSerial, partsOf, shownDayOf } from './day.js';

const READS_CLOCK: Traits = { ...GIVES_DATE, volatile: true };

function date(year: number, month: number, day: number): number {
  year = within(Math.floor(year), 0, 9999, 'year');
  const first = checkedSerial(serialOf(year < 1900 ? year + 1900 : year, Math.floor(month), 1));
  return checkedSerial(first - 1 + Math.floor(day));
}

function time(hour: number, minute: number, second: number): number {
  within(Math.max(hour, minute, second, 0), 0, 32_767, 'hour, minute and second');
  return (notNegative(hour * 3600 + minute * 60 + second, 'time') % SECONDS_PER_DAY) / SECONDS_PER_DAY;
}

function serialOfText(value: Value): number {
  const text = toText(value);
  return readDateText(text) ?? fail('#VALUE!', `${quote(text)} is not the text of a date or time.`);
}

function addMonths(toMonthEnd: boolean): (start: number, months: number) => number {
  return (start, months) => {
    const [year, startMonth, day] = partsOf(start);
    const month = startMonth + Math.trunc(months);
    const first = checkedSerial(serialOf(year, month, 1));
    return first - 1 + Math.min(toMonthEnd ? 31 : day, daysInMonth(year, month));
  };
}

function datePart(index: number): (serial: number) => number {
  return (serial) => partsOf(shownDayOf(serial))[index];
}

function timePart(index: number): (serial: number) => number {
  return (serial) => timePartsOf(checkedSerial(serial))[index];
}

export const CALENDAR: Definition[] = [
  ['DATE(year, month, day)', 'The date of a year, month and day.', date, GIVES_DATE],
  [
    'TIME(hour:integer, minute:integer, second:integer)',
    'The time of an hour, minute and second.',
    time,
    GIVES_DATE,
  ],
  ['TODAY()', 'The current date.', (): number => Math.floor(currentSerial()), READS_CLOCK],
  ['NOW()', 'The current date and time.', currentSerial, READS_CLOCK],
  [
    'DATEVALUE(text:value)',
    'The date in a text.',
    (text: Value): number => Math.floor(serialOfText(text)),
    GIVES_DATE,
  ],
  [
    'TIMEVALUE(text:value)',
    'The time in a text.',
    // Rounding to a hundredth of a millisecond removes the error from adding the time to a date.
    (text: Value): number => Math.round((serialOfText(text) % 1) * 864e7) / 864e7,
    GIVES_DATE,
  ],
  ['YEAR(date)', 'The year of a date.', datePart(0)],
  ['MONTH(date)', 'The month of a date, from 1 to 12.', datePart(1)],
  ['DAY(date)', 'The day of a date, from 1 to 31.', datePart(2)],
  ['HOUR(time)', 'The hour of a time, from 0 to 23.', timePart(0)],
  ['MINUTE(time)', 'The minute of a time, from 0 to 59.', timePart(1)],
  ['SECOND(time)', 'The second of a time, from 0 to 59.', timePart(2)],
  strict(['EDATE(start, months)', 'The same day, some months later.', addMonths(false), GIVES_DATE]),
  strict([
    'EOMONTH(start, months)',
    'The last day of the month, some months later.',
    addMonths(true),
    GIVES_DATE,
  ]),
];
