import { IDENTIFIER } from '../../formula/reading/looks-numeric.js';
import { normalizeAmount } from '../../formula/reading/read-amount.js';
import { savedInput } from '../../sheet/entries/save-entry.js';
import { type SavedCell, savedText } from '../../sheet/entries/saved-cell.js';
import { dateInput, splitYearLast } from '../date-order-detector.js';
import { isForeignNumber, localizeNumber, readForeignNumber, UNSAFE_TEXT } from '../fields.js';
import type { CsvNotation } from './notation.js';
import type { CsvImportOptions } from './options.js';

// Numbers that are written as the sheet would write them, so that only the value needs storing.
const PLAIN_INTEGER = /^-?[1-9]\d*$/;
const PLAIN_DECIMAL = /^-?([1-9]\d*|0(?=\.(?!0{6})))(\.\d*[1-9])?$/;
/** A currency or percent sign, which no phone number has. */
const UNIT = /[\p{Sc}%]/u;

/** `undefined` for a field that is a number or date in some notation, but not in the file's. */
export function readField(
  field: string,
  { decimal, spaced, dates }: CsvNotation,
  { formulas, identifiers = true }: CsvImportOptions,
  locale: string,
): SavedCell | undefined {
  if (field.length < 16 && (decimal === '.' ? PLAIN_DECIMAL : PLAIN_INTEGER).test(field)) return +field;
  if (field[0] === "'") {
    return formulas ? savedInput(field, locale) : savedText(UNSAFE_TEXT.test(field) ? field.slice(1) : field);
  }
  if (field[0] === '=') return formulas ? field : savedText(field);
  if (identifiers && IDENTIFIER.test(field)) return savedText(field);
  // Most words, and ISO dates, read the same in any notation.
  if (/^([a-z]{4}|\d{4}-\d)/i.test(field)) return savedInput(field, locale);

  const date = splitYearLast(field, locale);
  if (date) {
    const input = dateInput(field, date, dates, locale);
    if (input) return savedInput(input, locale);
    return date.fields[2].length === 4 || date.separator === '/' ? undefined : savedText(field);
  }

  const digits = normalizeAmount(field, locale);
  const number = readForeignNumber(digits, decimal);
  if (number === undefined) return isForeignNumber(digits) ? undefined : savedInput(field, locale);
  if (!spaced && /\d \d/.test(field) && !UNIT.test(digits)) return undefined;
  return savedInput(localizeNumber(field, number, decimal, locale), locale);
}
