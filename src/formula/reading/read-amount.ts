import { cached } from '../../format/cache.js';
import { separatorsOf } from '../../format/locale.js';
import { isCurrencyWord, mayNameCurrency } from './currency-words.js';
import { normalizeCharacters } from './normalize-characters.js';
import { readNumber } from './read-number.js';
import { scanText } from './scan-text.js';

/** Longer text is prose, or digits that `readNumber` has already tried. */
const LONGEST_AMOUNT = 48;
const ANY_CURRENCY = '¤';

/** What Excel's accounting formats show for zero: `$-`, `- €`. */
const ACCOUNTING_ZERO = /^(?:[A-Z]{0,2}\p{Sc}\s*-|-\s+\p{Sc})$/u;
const VULGAR_FRACTION = /[¼-¾⅐-⅞]/;
const FRACTION_SIGN = /[/⁄¼-¾⅐-⅞]/;
/** The whole part is needed, since 1/2 alone could be a date. */
const MIXED_FRACTION = /^([-+]?)(0|[1-9]\d{0,8})\s([1-9]\d?)[/⁄]([1-9]\d?)$/;
/** Accounting systems write 7.25- for a negative amount. */
const TRAILING_MINUS = /^([\d.,]+[.,]\d+)-$/;
/** Prices without cents: 12,- and 12.–. */
const DASH_FOR_CENTS = /(?<=\d[.,])[-–—]{1,2}(?=\s|\p{Sc}|$)/u;
const FINAL_DASH = /-[\s$]*$/;
const WORD_BEFORE = /^([-+(\s]*)([\p{L}\p{Sc}][\p{L}\p{Sc}./]{0,4})(\s*)([-+(\s]*\d[\d\s.,'’]*\)?)$/u;
const WORD_AFTER = /^([-+(\s]*\d[\d\s.,'’]*?\)?)(\s*)([\p{L}\p{Sc}][\p{L}\p{Sc}.]{0,4}(?: [A-Z]{2})?)(\)?)$/u;
const LIKE_MONEY = /\d[.,]\d\d(?!\d)|\d[\s.,'’]\d{3}/;
/** Phone numbers and postal codes. In ASCII digits they are numbers, shown as they were typed. */
const ZERO_LED = /^0\d{4,}$/;

function readFraction(text: string): number | undefined {
  const spelled = text.replace(VULGAR_FRACTION, (fraction, index: number) => {
    const before = text.slice(0, index);
    return `${/\d\s$/.test(before) ? '' : /\d$/.test(before) ? ' ' : '0 '}${fraction.normalize('NFKD')}`;
  });
  const [, sign, whole, numerator, denominator] = MIXED_FRACTION.exec(spelled) ?? [];
  if (!whole || +numerator >= +denominator) return undefined;
  const size = (+whole * +denominator + +numerator) / +denominator;
  return sign === '-' ? -size : size;
}

/** Replaces a currency word, such as USD, with `¤`; `undefined` if there is none. */
function withCurrencySign(text: string, locale: string): string | undefined {
  const before = WORD_BEFORE.exec(text);
  const after = before ? null : WORD_AFTER.exec(text);
  if (!before && !after) return undefined;
  const [word, space] = before ? [before[2], before[3]] : [after![3], after![2]];
  const placement = { isBefore: !!before, isSpaced: !!space, isLikeMoney: LIKE_MONEY.test(text) };
  return isCurrencyWord(word, placement, locale) ? text.replace(word, ANY_CURRENCY) : undefined;
}

/** Rewrites rare forms (`１２３`, `USD 12.50`, `7.25-`, `$-`) for `readNumber`. Keeps separators; may alter other text. */
export function normalizeAmount(text: string, locale: string): string {
  if (text.length > LONGEST_AMOUNT) return text;
  const { hasDigit, isAscii, wordStart, wordEnd } = scanText(text);
  if (!hasDigit) return text.includes('-') && ACCOUNTING_ZERO.test(text.trim()) ? '0' : text;
  if (
    isAscii &&
    !(wordEnd ? mayNameCurrency(text.slice(wordStart, wordEnd), text, locale) : FINAL_DASH.test(text))
  )
    return text;
  const plain = normalizeCharacters(text, locale).trim();
  if (ZERO_LED.test(plain)) return text;
  // Japanese accounts write a triangle for a minus. Elsewhere it may point up.
  const signed = /^ja\b/.test(locale) ? plain.replace(/^[▲△]\s?/, '-') : plain;
  const dashless = signed.replace(DASH_FOR_CENTS, '00').replace(TRAILING_MINUS, '-$1');
  return withCurrencySign(dashless, locale) ?? dashless;
}

/** Parses a number in any form that people type, paste or export in the locale. */
export function readAmount(text: string, locale: string): number | undefined {
  const number = readNumber(text, locale);
  if (number !== undefined || text.length > LONGEST_AMOUNT) return number;
  const plain = normalizeAmount(text, locale);
  const amount = plain === text ? undefined : readNumber(plain, locale);
  const { isAscii, digitRuns } = scanText(text);
  const mayBeFraction = isAscii
    ? digitRuns === 3 && text.includes(' ') && text.includes('/')
    : FRACTION_SIGN.test(plain);
  return amount ?? (mayBeFraction ? readFraction(plain.trim()) : undefined);
}

/** An amount split up, so that its digits can be rewritten between the same signs. */
export interface AmountParts {
  /** Signs, brackets and units. */
  before: string;
  digits: string;
  after: string;
  unit: 'percent' | 'currency' | undefined;
}

/** Captures the digits and what is around them. The dot of `kr.` is not a point, nor the dash of `12,-` a sign. */
const partsPatternOf = cached(
  (decimal: string): RegExp =>
    new RegExp(
      String.raw`^(\D*?)((?:(?<!\p{L})[${decimal}])?\d(?:.*\d)?)(?:[${decimal}][-\u2013\u2014]*)?(\D*)$`,
      'u',
    ),
);

/** Splits a text that `readAmount` accepts; `undefined` for a fraction. */
export function amountParts(text: string, locale: string): AmountParts | undefined {
  const pattern = partsPatternOf(separatorsOf(locale).decimal);
  const [, before, digits, after] = pattern.exec(normalizeCharacters(text, locale).trim()) ?? [];
  if (!digits || readNumber(digits, locale) === undefined || VULGAR_FRACTION.test(after)) return undefined;
  const signs = before + after;
  const unit = signs.includes('%') ? 'percent' : /[\p{L}\p{Sc}]/u.test(signs) ? 'currency' : undefined;
  return { before, digits, after, unit };
}
