// Most text in a large file is dates and words. These cheap tests let callers skip the parsers that would fail.
import { mayNameCurrency } from './currency-words.js';
import { firstWordsOf } from './date-words.js';
import { scanText } from './scan-text.js';

const TWO_DATE_SEPARATORS = /^\d{1,4}[-/]\d\d?[-/]/;

/** Whether a text starts like a numeric date, and so is not an amount. */
export function startsLikeDate(text: string): boolean {
  return text[0] <= '9' && TWO_DATE_SEPARATORS.test(text);
}

/** Whether a text starts with a word, and is surely neither an amount nor a date. */
export function isPlainWords(text: string, locale: string): boolean {
  if (text[0] < 'A') return false;
  const { hasDigit, isAscii, wordStart, wordEnd } = scanText(text);
  if (!isAscii || wordStart || !wordEnd) return false;
  // R$- is an accounting zero.
  if (!hasDigit) return text[wordEnd] !== '$';
  const word = text.slice(0, wordEnd);
  return !mayNameCurrency(word, text, locale) && !firstWordsOf(locale).has(word.toLowerCase());
}
