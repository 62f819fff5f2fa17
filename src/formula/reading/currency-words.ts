import { cached } from '../../format/cache.js';
import { currencyCodes, currencySign, nationalCurrencies } from '../../format/currency.js';

/** R$, US$ and CN¥. */
const QUALIFIED_SIGN = /^[A-Z]{1,3}[$£¥]$/;
/** French writes $ CA after a number. */
const QUALIFIED_SUFFIX = /^[$£¥] ?[A-Z]{2}$/;
const CODE = /^[A-Z]{3}$/;
/** A currency's name serves as its sign where it is as short as 円. */
const LONGEST_NAME = 2;
const LONGEST_WORD = 4;

function fold(word: string): string {
  return word.toLowerCase().replace(/\.$/, '');
}

/** Such as kr, zł and 円. */
const localSignsOf = cached((locale: string): ReadonlySet<string> => {
  if (locale === 'en-US') return new Set();
  const signs = nationalCurrencies(locale).flatMap((code) => {
    const name = currencySign(locale, code, 'name');
    const symbols = [currencySign(locale, code), currencySign(locale, code, 'narrowSymbol')];
    return name.length > LONGEST_NAME ? symbols : [...symbols, name];
  });
  return new Set(signs.map((sign) => fold(sign.replace(/\p{Cf}/gu, ''))));
});

/** English has a symbol for the currencies known abroad. PHP is left out, since PHP 8 is a version. */
const isWellKnown = cached((code: string): boolean => code !== 'PHP' && currencySign('en-US', code) !== code);

/** A quick filter on a text's first word, which most words fail. A `$` may follow the word, as in R$. */
export function mayNameCurrency(word: string, text: string, locale: string): boolean {
  if (word.length > LONGEST_WORD) return false;
  if (word.length === 3 && currencyCodes().has(word)) return true;
  return (
    text.includes('$') ||
    (locale !== 'en-US' && [...localSignsOf(locale)].some((sign) => sign.startsWith(fold(word))))
  );
}

/** A word's position beside a number. */
export interface Placement {
  isBefore: boolean;
  isSpaced: boolean;
  /** Whether the number has cents or grouped thousands, as few model numbers and versions do. */
  isLikeMoney: boolean;
}

/** Whether a word beside a number names its currency. Many codes are also words and names: TOP 10, MAD2, AMD 64. */
export function isCurrencyWord(word: string, placement: Placement, locale: string): boolean {
  const { isBefore, isSpaced, isLikeMoney } = placement;
  const isLikeName = isBefore && !isSpaced && !isLikeMoney;
  // B$2 is more likely the address of a cell.
  if (QUALIFIED_SIGN.test(word))
    return !isLikeName || word.length > 2 || localSignsOf(locale).has(fold(word));
  if (QUALIFIED_SUFFIX.test(word)) return !isBefore;
  if (isLikeName) return false;
  if (localSignsOf(locale).has(fold(word))) return true;
  if (!CODE.test(word) || !currencyCodes().has(word)) return false;
  if (isLikeMoney || (isSpaced && !isBefore)) return true;
  return isWellKnown(word) || nationalCurrencies(locale).includes(word);
}
