// How single values are spelled in CSV and on the clipboard.
import { separatorsOf } from '../format/locale.js';
import { isoDate } from '../formula/date-serial.js';
import { readNumber } from '../formula/reading/read-number.js';
import type { Value } from '../formula/value.js';
import type { Model } from '../sheet/model.js';

export type DecimalMark = '.' | ',';

/** Digits that name something, such as a postal code or a card, and would be damaged as a number. */
export const IDENTIFIER: RegExp = /^\s*(0\d{4,}|\d{16,})\s*$/;

/** Text that a spreadsheet would run, with any apostrophes before it, so that the guard can be undone. */
export const RUNNABLE: RegExp = /^'*[-=+@\t\r]/;

export function quote(text: string): string {
  return `"${text.replaceAll('"', '""')}"`;
}

/** The number in a text with this decimal mark, grouped by the other mark, by apostrophes or by spaces. */
export function readForeignNumber(text: string, decimal: DecimalMark): number | undefined {
  const isPoint = decimal === '.';
  // Indian English also knows grouping in lakhs.
  return readNumber(text.replace(/(?<=\d)[\s'’](?=\d)/g, isPoint ? ',' : '.'), isPoint ? 'en-IN' : 'de');
}

/** With either decimal mark. */
export function isForeignNumber(text: string): boolean {
  return (readForeignNumber(text, '.') ?? readForeignNumber(text, ',')) !== undefined;
}

/** Respells a number, as little as it takes for the locale to read it as `value`. */
export function localizeNumber(text: string, value: number, decimal: DecimalMark, locale: string): string {
  return readNumber(text, locale) === value
    ? text
    : text.replace(/[.,]|(?<=\d)[\s'’](?=\d)/g, (mark) =>
        mark === decimal ? separatorsOf(locale).decimal : '',
      );
}

/** A number's digits: as they were typed, where those spell its value, since a double keeps only 17. */
export function numberText(model: Model, value: number, row: number, column: number): string {
  const saved = model.saved(row, column);
  const typed = Array.isArray(saved) ? saved[0].replace(/[^-\d.,e]/gi, '') : '';
  // The input may have been typed in another locale, with either mark as the decimal one.
  const spellings = typed ? [typed.replaceAll(',', ''), typed.replaceAll('.', '').replace(',', '.')] : [];
  return (
    spellings.find((digits) => +digits === value) ??
    // Written out, a large round number would come back as an identifier.
    (Math.abs(value) >= 1e15 && value % 1e5 === 0 ? value.toExponential() : `${value}`)
  );
}

/** A cell's value with all its digits. A date is in ISO form, to the millisecond. */
export function valueText(model: Model, value: Value, row: number, column: number, decimal: string): string {
  if (typeof value !== 'number')
    return typeof value === 'boolean' ? `${value}`.toUpperCase() : `${value ?? ''}`;
  const date = model.isDate(row, column) && isoDate(value);
  if (!date) return numberText(model, value, row, column).replace('.', decimal);
  const milliseconds = Math.round((value % 1) * 86_400_000);
  if (milliseconds % 1000 === 0) return date;
  const second = isoDate(Math.floor(value) + Math.floor(milliseconds / 1000) / 86_400)!;
  return `${second}${second.includes(':') ? '' : ' 00:00:00'}.${`${milliseconds}`.padStart(3, '0').slice(-3)}`;
}
