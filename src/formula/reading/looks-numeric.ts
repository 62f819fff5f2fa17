import { normalizeCharacters } from './normalize-characters.js';
import { readAmount } from './read-amount.js';
import { readDate } from './read-date.js';

/** Digits such as a postal code or a card number, which conversion to a number would damage. */
export const IDENTIFIER: RegExp = /^\s*(0\d{4,}|\d{16,})\s*$/;

/** Enough locales to cover both decimal marks, every kind of grouping, and both orders of day and month. */
const SAMPLE_LOCALES: readonly string[] = ['en-US', 'de', 'fr', 'de-CH'];
const FOREIGN = /^[^\p{L}]*\d[.,/'’ \xa0\u202f-]\d[^\p{L}]*$/u;
/** 555 123 456 is more likely a phone number. */
const SPACED_DIGITS = /^[+\d ]+$/;

/** Whether a text, if typed, would be a number or date in this locale or another. Identifiers do not count. */
export function looksNumeric(text: string, locale: string): boolean {
  if (IDENTIFIER.test(text)) return false;
  const isReadIn = (tag: string): boolean => (readAmount(text, tag) ?? readDate(text, tag)) !== undefined;
  if (isReadIn(locale)) return true;
  const plain = text.length < 40 ? normalizeCharacters(text, locale) : '';
  return FOREIGN.test(plain) && !SPACED_DIGITS.test(plain) && SAMPLE_LOCALES.some(isReadIn);
}
