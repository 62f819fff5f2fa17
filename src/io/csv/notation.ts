import { separatorsOf } from '../../format/locale.js';
import { normalizeAmount } from '../../formula/reading/read-amount.js';
import { hasZoneOffset, readDate } from '../../formula/reading/read-date.js';
import { DateOrderDetector, splitYearLast, type TableDates } from '../date-order-detector.js';
import { type DecimalMark, readForeignNumber } from '../fields.js';
import type { CsvImportOptions } from './options.js';

/** How a file writes its numbers and dates. */
export interface CsvNotation {
  decimal: DecimalMark;
  /** Whether plain spaces group digits. Otherwise 555 123 456 is more likely a phone number. */
  spaced: boolean;
  dates: TableDates;
}

/** A field that does not match reveals nothing about the notation. */
const HAS_CLUE = /[.,．，٫/:-]\p{Nd}|\d\. \d/u;
/** A fast path for the commonest kind of number. */
const WITH_DECIMAL_POINT = /^-?\d+\.(\d\d?|\d{4,})$/;
const HAS_MARK = /[.,]\d/;
const NOT_A_NUMBER = /[a-df-z]/i;

export class NotationDetector {
  readonly #locale: string;
  readonly #dates: DateOrderDetector = new DateOrderDetector();
  #points: number = 0;
  #commas: number = 0;
  #spaced: boolean = false;
  #ambiguousNumber?: string;
  #commaNumber?: string;
  #zonedTime?: string;

  constructor(locale: string) {
    this.#locale = locale;
  }

  add(field: string): void {
    if (!HAS_CLUE.test(field)) return;
    if (WITH_DECIMAL_POINT.test(field)) {
      this.#points++;
      return;
    }
    const locale = this.#locale;
    if (!this.#zonedTime && field.includes(':') && hasZoneOffset(field) && readDate(field, locale))
      this.#zonedTime = field;
    const date = splitYearLast(field, locale);
    if (date) this.#dates.add(field, date, locale);
    else if (/[.,．，٫]/.test(field)) this.#addNumber(normalizeAmount(field, locale));
  }

  /** The options decide first, then the majority of fields, then convention. Only real ambiguity adds a warning. */
  decide(options: CsvImportOptions, delimiter: string, warnings: string[]): CsvNotation {
    const decimal = options.decimal ?? this.#decideDecimal(delimiter, warnings);
    const order = options.dateOrder ?? this.#decideOrder(warnings);
    if (this.#zonedTime) warnings.push(`${this.#zonedTime}, and any like it, was converted to UTC.`);
    return {
      decimal,
      spaced: this.#spaced || (decimal === ',' && this.#commas > 0),
      dates: {
        order,
        isDotted: decimal === ',' && this.#commas > 0,
        hasZeroLedDots: this.#dates.hasZeroLedDots,
      },
    };
  }

  #addNumber(field: string): void {
    if (!HAS_MARK.test(field) || NOT_A_NUMBER.test(field)) return;
    const withPoint = readForeignNumber(field, '.') !== undefined;
    const withComma = readForeignNumber(field, ',') !== undefined;
    if (withPoint && withComma) {
      if (!this.#ambiguousNumber?.includes(',')) this.#ambiguousNumber = field;
    } else if (withPoint) this.#points++;
    else if (withComma) {
      this.#commas++;
      this.#commaNumber ??= field;
    }
    this.#spaced ||= (withPoint || withComma) && /\d \d/.test(field);
  }

  #decideDecimal(delimiter: string, warnings: string[]): DecimalMark {
    const lead = this.#commas - this.#points;
    const isCommaUsual =
      delimiter === ';' || (delimiter !== ',' && separatorsOf(this.#locale).decimal === ',');
    const decimal = (lead ? lead > 0 : isCommaUsual) ? ',' : '.';
    // In a comma-separated file, "1,2" could as well be a list.
    const doubt = lead ? lead > 0 && delimiter === ',' && this.#commaNumber : this.#ambiguousNumber;
    if (doubt && (decimal === ',' || doubt.includes(','))) {
      warnings.push(
        `${doubt} is ambiguous and was read as ${readForeignNumber(doubt, decimal)}, with "${decimal}" as the decimal mark.`,
      );
    }
    return decimal;
  }

  #decideOrder(warnings: string[]): TableDates['order'] {
    const dates = this.#dates;
    const order = dates.order(this.#locale);
    const isInDoubt = dates.majorityOrder ? dates.hasBothOrders : !dates.isDayFirstByDots;
    if (dates.ambiguous && isInDoubt) {
      warnings.push(
        `${dates.ambiguous} is ambiguous and was read with the ${order === 'dmy' ? 'day' : 'month'} first.`,
      );
    }
    return order;
  }
}
