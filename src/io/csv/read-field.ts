import { readDate, readDateText } from '../../formula/reading/read-date.js';
import { savedInput } from '../../sheet/entries/save-entry.js';
import { type SavedCell, savedDate, savedText } from '../../sheet/entries/saved-cell.js';
import { IDENTIFIER, isForeignNumber, localizeNumber, readForeignNumber, RUNNABLE } from '../fields.js';
import { type Notation, YEAR_LAST } from './notation.js';
import type { CsvImportOptions } from './options.js';

// Numbers that are spelled as the sheet would spell them, so that the value alone is enough.
const PLAIN_INTEGER = /^-?[1-9]\d*$/;
const PLAIN_DECIMAL = /^-?([1-9]\d*|0(?=\.(?!0{6})))(\.\d*[1-9])?$/;

/** A day, a month's name and a four-digit year, with the name first or second. */
const NAMED_DATE = /^\s*(\d\d?[- ][a-z]{3,9}|[a-z]{3,9} \d\d?),?[- ]\d{4}\b/i;

/** Respells the full-width digits of East Asian input, and the trailing minus of accounting systems. */
export function plainNumber(field: string): string {
  if (/^[\uff0b-\uff19]+$/.test(field)) return field.normalize('NFKC');
  return field.endsWith('-') && /^[\d.,]+[.,]\d+-$/.test(field.slice(0, 40))
    ? `-${field.slice(0, -1)}`
    : field;
}

/** `undefined` for a field that is a number or date in some notation, but not in the file's. */
export function readField(
  field: string,
  { decimal, spaced, dayFirst }: Notation,
  { formulas, identifiers = true }: CsvImportOptions,
  locale: string,
): SavedCell | undefined {
  if (field.length < 16 && (decimal === '.' ? PLAIN_DECIMAL : PLAIN_INTEGER).test(field)) return +field;
  if (field[0] === "'") {
    return formulas ? savedInput(field, locale) : savedText(RUNNABLE.test(field) ? field.slice(1) : field);
  }
  if (field[0] === '=') return formulas ? field : savedText(field);
  if (identifiers && IDENTIFIER.test(field)) return savedText(field);
  const named = NAMED_DATE.test(field) && readDateText(field);
  if (named) return savedDate(named);
  // Words and ISO dates read the same in any notation.
  if (/^([a-z]|\d{4}-\d)/i.test(field)) return savedInput(field, locale);

  const digits = plainNumber(field);
  const number = readForeignNumber(digits, decimal);
  if (number !== undefined) {
    if (!spaced && /\d \d/.test(field)) return undefined;
    return savedInput(localizeNumber(digits, number, decimal, locale), locale);
  }

  const date = YEAR_LAST.exec(field);
  if (date) {
    const [, first, , second, year, time = ''] = date;
    const [day, month] = dayFirst ? [first, second] : [second, first];
    const iso = `${year}-${month.padStart(2, '0')}-${day.padStart(2, '0')}${time}`;
    const serial = readDate(iso, locale);
    return serial === undefined
      ? serial
      : savedInput(readDate(field, locale) === serial ? field : iso, locale);
  }
  return isForeignNumber(digits) ? undefined : savedInput(field, locale);
}
