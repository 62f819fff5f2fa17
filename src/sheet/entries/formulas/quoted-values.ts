import { separatorsOf } from '../../../format/locale.js';
import { textToNumber } from '../../../formula/coerce.js';
import { exactIsoDate } from '../../../formula/date-serial.js';
import { CRITERION_OPERATOR } from '../../../formula/functions/criteria/criterion.js';
import { readDate } from '../../../formula/reading/read-date.js';
import { LIKE_THOUSANDS, readNumber } from '../../../formula/reading/read-number.js';
import type { Note } from '../notes.js';
import type { FormulaLanguage } from './language.js';
import { placeTokens, usesSemicolons } from './place-tokens.js';
import { useOfText } from './use-of-text.js';

/** `0,00`, `#,#` or `#.##0`, which make sense only where the comma is the decimal mark. */
const CODE_WITH_DECIMAL_COMMA = /(?<![#0])0,[0#]|[0#],(?:[0#]{1,2}|[0#]{4,})(?![0#])|#\.##0(?![0#])/;

/** A spelling that formulas read as the locale reads `text`, where they would read `text` itself otherwise. */
function neutralSpelling(text: string, locale: string): string | undefined {
  const number = readNumber(text, locale);
  const value = number ?? readDate(text, locale);
  if (value === undefined || value === textToNumber(text)) return undefined;
  if (number === undefined) return exactIsoDate(value);
  // A further zero keeps 1.125 from being taken for a thousand when the formula is edited.
  return LIKE_THOUSANDS.test(`${number}`) ? `${number}0` : `${number}`;
}

/** TEXT's code with its separators as formulas write them. */
function neutralCode(code: string, locale: string): string {
  if (separatorsOf(locale).decimal !== ',' || !CODE_WITH_DECIMAL_COMMA.test(code)) return code;
  return code.replace(/(?<=[0#])[.,](?=[0#])/g, (mark) => (mark === ',' ? '.' : ','));
}

/** Text that may be meant as text stays, so the user is told if it would be taken for another day than theirs. */
function noteOtherDay(text: string, locale: string, notes: Note[]): void {
  const meant = readDate(text, locale);
  const taken = textToNumber(text);
  const iso = meant !== undefined && taken !== undefined && meant !== taken && exactIsoDate(meant);
  if (iso) notes.push((strings) => strings.monthComesFirst(text, iso));
}

/** Respells the numbers and dates in quotes that a formula will read, such as the criterion `">10,5"`. */
export function settleQuotedValues(formula: string, language: FormulaLanguage, notes?: Note[]): string {
  const tokens = placeTokens(formula);
  const significant = tokens.filter(({ type }) => type !== 'space');
  significant.forEach((token, index) => {
    if (token.type !== 'text') return;
    const use = useOfText(significant, index, language);
    if (use === 'text') return;
    const content = token.text.slice(1, -1);
    if (use === 'code') {
      token.text = `"${neutralCode(content, language.locale)}"`;
      return;
    }
    const comparison = use === 'number' ? '' : CRITERION_OPERATOR.exec(content)![0];
    const text = content.slice(comparison.length);
    if (use === 'unknown') return notes && noteOtherDay(text, language.locale, notes);
    const spelling = neutralSpelling(text, language.locale);
    if (!spelling) return;
    if (LIKE_THOUSANDS.test(text) && !usesSemicolons(tokens)) {
      notes?.push((strings) => strings.pointIsDecimal(text));
    } else {
      token.text = `"${comparison}${spelling}"`;
      // Only what has another reading is worth a word.
      if (textToNumber(text) !== undefined) notes?.push((strings) => strings.readAs(text, spelling));
    }
  });
  return tokens.map(({ text }) => text).join('');
}
