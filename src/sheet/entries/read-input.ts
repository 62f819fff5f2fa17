import { separatorsOf } from '../../format/locale.js';
import { readBoolean } from '../../formula/coerce.js';
import { isPlainWords } from '../../formula/reading/prefilters.js';
import { readAmount } from '../../formula/reading/read-amount.js';
import { readDate } from '../../formula/reading/read-date.js';
import { readError, type Value } from '../../formula/value.js';

/** The format under which every input is text. */
export const TEXT_FORMAT = '@';

export function isFormulaText(text: string): boolean {
  return text.length > 1 && text[0] === '=';
}

function readNonText(text: string, locale: string): Value | undefined {
  if (!text) return null;
  if (text[0] === '#') return readError(text);
  if (isPlainWords(text, locale)) return text.length <= 'FALSE'.length ? readBoolean(text) : undefined;
  return readAmount(text, locale) ?? readDate(text, locale);
}

/** Whether the text, after any apostrophes, reads as a value or formula, here or in another spreadsheet. */
function needsApostrophe(text: string, locale: string): boolean {
  const rest = text.replace(/^'+/, '');
  return /^[=+\-@]/.test(rest) || readNonText(rest, locale) !== undefined;
}

/** Parses any input but a formula. */
export function readInput(text: string, locale: string): Value {
  if (text[0] === "'") return needsApostrophe(text, locale) ? text.slice(1) : text;
  const value = readNonText(text, locale);
  return value === undefined ? text : value;
}

/** The input that reads back as this text. */
export function textInput(text: string, locale: string): string {
  return isFormulaText(text) || readInput(text, locale) !== text ? `'${text}` : text;
}

/** The shortest input that reads back as this number. */
export function numberInput(number: number, locale: string): string {
  const { decimal } = separatorsOf(locale);
  return decimal === '.' ? String(number) : String(number).replace('.', decimal);
}
