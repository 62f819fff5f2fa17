import { separatorsOf } from '../../format/locale.js';
import { readDate } from '../../formula/reading/read-date.js';
import { type DecimalMark, readForeignNumber } from '../fields.js';
import type { CsvImportOptions } from './options.js';

/** How a file writes its numbers and dates. */
export interface Notation {
  decimal: DecimalMark;
  /** Whether plain spaces group digits. Otherwise 555 123 456 is more likely a phone number. */
  spaced: boolean;
  dayFirst: boolean;
}

/** Captures the first two fields of a date that ends in its year, the separator, the year and any time. */
export const YEAR_LAST: RegExp = /^\s*(\d\d?)([-/]|\. ?)(\d\d?)\2(\d{4})\.?(,? .*)?$/;

const NOT_A_NUMBER = /[a-df-z]/i;

/** Collects what the fields of a file show about its notation. */
export class NotationSurvey {
  #points: number = 0;
  #commas: number = 0;
  #dayFirst: number = 0;
  #monthFirst: number = 0;
  #spaced: boolean = false;
  #ambiguousNumber?: string;
  #ambiguousDate?: string;
  #commaNumber?: string;

  add(field: string): void {
    const date = YEAR_LAST.exec(field);
    if (date) {
      const [first, second] = [+date[1], +date[3]];
      if (first > 12) this.#dayFirst += +(second < 13);
      else if (second > 12) this.#monthFirst++;
      else if (first !== second) this.#ambiguousDate ??= field;
    } else if (/[.,]\d/.test(field) && !NOT_A_NUMBER.test(field)) {
      // The commonest number of all needs no closer look.
      if (/^-?\d+\.(\d\d?|\d{4,})$/.test(field)) return void this.#points++;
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
  }

  /** The options decide first, then the majority of fields, then custom. Only a real toss-up is warned of. */
  decide(options: CsvImportOptions, delimiter: string, locale: string, warnings: string[]): Notation {
    let { decimal } = options;
    if (!decimal) {
      const lead = this.#commas - this.#points;
      const usual = delimiter === ';' || (delimiter !== ',' && separatorsOf(locale).decimal === ',');
      decimal = (lead ? lead > 0 : usual) ? ',' : '.';
      // In a comma-separated file, "1,2" could as well be a list.
      const doubt = lead ? lead > 0 && delimiter === ',' && this.#commaNumber : this.#ambiguousNumber;
      if (doubt && (decimal === ',' || doubt.includes(','))) {
        warnings.push(
          `${doubt} is ambiguous and was read as ${readForeignNumber(doubt, decimal)}, with "${decimal}" as the decimal mark.`,
        );
      }
    }
    let dayFirst = options.dateOrder === 'dmy';
    if (!options.dateOrder) {
      const lead = this.#dayFirst - this.#monthFirst;
      const doubt = this.#ambiguousDate;
      // No custom puts the month first between dots.
      const dotted = /^\s*\d+\./.test(doubt ?? '');
      dayFirst = lead ? lead > 0 : dotted || !!readDate('13/1/2000', locale);
      if (doubt && (lead ? this.#dayFirst && this.#monthFirst : !dotted)) {
        warnings.push(`${doubt} is ambiguous and was read with the ${dayFirst ? 'day' : 'month'} first.`);
      }
    }
    return { decimal, dayFirst, spaced: this.#spaced || (decimal === ',' && this.#commas > 0) };
  }
}
