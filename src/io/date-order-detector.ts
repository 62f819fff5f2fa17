import { temporalText } from '../formula/date-serial.js';
import {
  dateConventionOf,
  type DateOrder,
  type NumericDate,
  splitNumericDate,
} from '../formula/reading/numeric-date.js';
import { readDate } from '../formula/reading/read-date.js';

const MONTHS = 12;

/** A date that ends in its year, so that its first two numbers could be either the day and month or the reverse. */
export function splitYearLast(field: string, locale: string): NumericDate | undefined {
  const date = splitNumericDate(field.trim());
  if (!date || date.fields[0].length > 2) return undefined;
  const { length } = date.fields[2];
  return length === 4 || (length === 2 && dateConventionOf(locale).order !== 'ymd') ? date : undefined;
}

/** How a table writes the dates that end in their year. */
export interface TableDates {
  order: DateOrder;
  /** Whether 10.11.12 is a date, even if the locale would take it for a version number. */
  isDotted?: boolean;
  /** Whether the table has a date such as 04.03.24. */
  hasZeroLedDots: boolean;
}

/** The input that means a table's date in the locale: `field` itself if possible. Undefined if it is no date. */
export function dateInput(
  field: string,
  date: NumericDate,
  dates: TableDates,
  locale: string,
): string | undefined {
  const [mark] = date.separator;
  // A table that writes 04.03.24 pads all its dates, so its 1.2.10 is still a version number.
  const isPadded = date.fields.every(({ length }) => length === 2);
  const isSure =
    date.fields[2].length === 4 || (mark === '.' && (dates.isDotted || (dates.hasZeroLedDots && isPadded)));
  const separator = isSure ? mark : dateConventionOf(locale).separator;
  const serial = readDate(field, locale, { order: dates.order, separator });
  if (serial === undefined) return undefined;
  return readDate(field, locale) === serial ? field : temporalText(serial, 'date');
}

/** Infers whether a table's dates have the day or the month first. */
export class DateOrderDetector {
  /** The first date that reads differently in the two orders. */
  ambiguous?: string;
  /** No version number begins with a zero and another digit, as 04.03.24 does. */
  hasZeroLedDots: boolean = false;
  #dayFirst: number = 0;
  #monthFirst: number = 0;

  /** The order that most unambiguous dates have; undefined on a tie. */
  get majorityOrder(): DateOrder | undefined {
    if (this.#dayFirst === this.#monthFirst) return undefined;
    return this.#dayFirst > this.#monthFirst ? 'dmy' : 'mdy';
  }

  get hasBothOrders(): boolean {
    return this.#dayFirst > 0 && this.#monthFirst > 0;
  }

  /** No locale puts the month first between dots. */
  get isDayFirstByDots(): boolean {
    return /^\s*\d+\./.test(this.ambiguous ?? '');
  }

  add(field: string, { fields, separator }: NumericDate, locale: string): void {
    if (fields[2].length === 2) {
      const isZeroLed = separator === '.' && fields[0][0] === '0' && fields[0].length === 2;
      this.hasZeroLedDots ||= isZeroLed;
      // A field that may be a version number or a code is not counted.
      const { separator: usual } = dateConventionOf(locale);
      const isDate = isZeroLed || separator === '/' || separator[0] === usual;
      if (!isDate) return;
    }
    const [first, second] = [+fields[0], +fields[1]];
    if (first > MONTHS) this.#dayFirst += second <= MONTHS ? 1 : 0;
    else if (second > MONTHS) this.#monthFirst++;
    else if (first !== second) this.ambiguous ??= field;
  }

  order(locale: string): DateOrder {
    return (
      this.majorityOrder ??
      (this.isDayFirstByDots || dateConventionOf(locale).order === 'dmy' ? 'dmy' : 'mdy')
    );
  }
}
