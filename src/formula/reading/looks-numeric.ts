import { plainCharacters } from './plain-characters.js';
import { readAmount } from './read-amount.js';
import { readDate } from './read-date.js';

/** Digits that name something, such as a postal code or a card, and would be damaged as a number. */
export const IDENTIFIER: RegExp = /^\s*(0\d{4,}|\d{16,})\s*$/;

/** Between them they have both decimal marks, every kind of grouping, and both orders of day and month. */
const NOTATIONS: readonly string[] = ['en-US', 'de', 'fr', 'de-CH'];
const FOREIGN = /^[^\p{L}]*\d[.,/'’ \xa0\u202f-]\d[^\p{L}]*$/u;
/** 555 123 456 is more likely a phone number. */
const SPACED_DIGITS = /^[+\d ]+$/;

/** Whether a text that is not an identifier would be a number or date if it were typed, in this locale or another. */
export function looksNumeric(text: string, locale: string): boolean {
  if (IDENTIFIER.test(text)) return false;
  const isReadIn = (notation: string): boolean =>
    (readAmount(text, notation) ?? readDate(text, notation)) !== undefined;
  if (isReadIn(locale)) return true;
  const plain = text.length < 40 ? plainCharacters(text, locale) : '';
  return FOREIGN.test(plain) && !SPACED_DIGITS.test(plain) && NOTATIONS.some(isReadIn);
}
