import { separatorsOf } from '../../format/locale.js';
import { readBoolean } from '../../formula/coerce.js';
import { isPlainWords } from '../../formula/reading/first-look.js';
import { readAmount } from '../../formula/reading/read-amount.js';
import { readDate } from '../../formula/reading/read-date.js';
import { readError, type Value } from '../../formula/value.js';

/** The format under which whatever is typed is text. */
export const TEXT_FORMAT = '@';

export function isFormulaText(text: string): boolean {
  return text.length > 1 && text[0] === '=';
}

/** The value of an input that is not text; `undefined` for one that is. */
function readTypedValue(text: string, locale: string): Value | undefined {
  if (!text) return null;
  if (text[0] === '#') return readError(text);
  if (isPlainWords(text, locale)) return text.length <= 'FALSE'.length ? readBoolean(text) : undefined;
  return readAmount(text, locale) ?? readDate(text, locale);
}

/** Whether the text, past any apostrophes, would be taken for something else, here or in another spreadsheet. */
function needsApostrophe(text: string, locale: string): boolean {
  const rest = text.replace(/^'+/, '');
  return /^[=+\-@]/.test(rest) || readTypedValue(rest, locale) !== undefined;
}

/** The value of anything typed but a formula. */
export function readInput(text: string, locale: string): Value {
  if (text[0] === "'") return needsApostrophe(text, locale) ? text.slice(1) : text;
  const value = readTypedValue(text, locale);
  return value === undefined ? text : value;
}

/** What to type to get this text. */
export function textInput(text: string, locale: string): string {
  return isFormulaText(text) || readInput(text, locale) !== text ? `'${text}` : text;
}

/** What to type to get this number: the fewest digits that identify it. */
export function numberInput(number: number, locale: string): string {
  const { decimal } = separatorsOf(locale);
  return decimal === '.' ? String(number) : String(number).replace('.', decimal);
}
