// How single values are written in CSV and on the clipboard. "Foreign" means regardless of the sheet's locale.
import { separatorsOf } from '../format/locale.js';
import { temporalText } from '../formula/date-serial.js';
import { readAmount } from '../formula/reading/read-amount.js';
import { readNumber } from '../formula/reading/read-number.js';
import type { Value } from '../formula/value.js';
import { numberInput } from '../sheet/entries/read-input.js';
import type { SheetModel } from '../sheet/sheet-model.js';

export type DecimalMark = '.' | ',';

/** Text that a spreadsheet would run as a formula. Leading apostrophes match too, so that escaping is reversible. */
export const UNSAFE_TEXT: RegExp = /^'*[-=+@\t\r]/;

/** Parses a number with this decimal mark, grouped by the other mark, by apostrophes or by spaces. */
export function readForeignNumber(text: string, decimal: DecimalMark): number | undefined {
  const isPoint = decimal === '.';
  // Indian English also knows grouping in lakhs.
  return readNumber(text.replace(/(?<=\d)[\s'’](?=\d)/g, isPoint ? ',' : '.'), isPoint ? 'en-IN' : 'de');
}

export function isForeignNumber(text: string): boolean {
  return (readForeignNumber(text, '.') ?? readForeignNumber(text, ',')) !== undefined;
}

/** Rewrites a number's text as little as it takes for the locale to read it as `value`. */
export function localizeNumber(text: string, value: number, decimal: DecimalMark, locale: string): string {
  if (readAmount(text, locale) === value) return text;
  const respelled = text.replace(/[.,]|(?<=\d)[\s'’](?=\d)/g, (mark) =>
    mark === decimal ? separatorsOf(locale).decimal : '',
  );
  return readAmount(respelled, locale) === value ? respelled : numberInput(value, locale);
}

/** A number's digits: as typed, if those give its value, since a double keeps only 17. */
export function numberText(model: SheetModel, value: number, row: number, column: number): string {
  const saved = model.saved(row, column);
  const typed = Array.isArray(saved) ? saved[0].replace(/[^-\d.,e]/gi, '') : '';
  // The input may have been typed in another locale, with either mark as the decimal one.
  const spellings = typed ? [typed.replaceAll(',', ''), typed.replaceAll('.', '').replace(',', '.')] : [];
  return (
    spellings.find((digits) => /\d/.test(digits) && +digits === value) ??
    // Written out, a large round number would come back as an identifier.
    (Math.abs(value) >= 1e15 && value % 1e5 === 0 ? value.toExponential() : `${value}`)
  );
}

/** A cell's value with all its digits. A date is in ISO form and a duration in hours, to the millisecond. */
export function valueText(
  model: SheetModel,
  value: Value,
  row: number,
  column: number,
  decimal: string,
): string {
  if (typeof value !== 'number')
    return typeof value === 'boolean' ? `${value}`.toUpperCase() : `${value ?? ''}`;
  return (
    temporalText(value, model.temporal(row, column)) ??
    numberText(model, value, row, column).replace('.', decimal)
  );
}
