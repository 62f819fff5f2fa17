import { separatorsOf } from '../../../format/locale.js';
import { textToNumber } from '../../../formula/coerce.js';
import { exactIsoDate } from '../../../formula/date-serial.js';
import { CRITERION_OPERATOR } from '../../../formula/functions/criteria/criterion.js';
import { readDate } from '../../../formula/reading/read-date.js';
import { LIKE_THOUSANDS, readNumber } from '../../../formula/reading/read-number.js';
import type { InputWarning } from '../input-warning.js';
import type { FormulaLanguage } from './language.js';
import { nestTokens, usesSemicolons } from './nest-tokens.js';
import { textRole } from './text-role.js';

/** `0,00`, `#,#` or `#.##0`, which make sense only where the comma is the decimal mark. */
const CODE_WITH_DECIMAL_COMMA = /(?<![#0])0,[0#]|[0#],(?:[0#]{1,2}|[0#]{4,})(?![0#])|#\.##0(?![0#])/;

/** Respells a localized number or date for formulas, or gives `undefined` if they already read it right. */
function neutralSpelling(text: string, locale: string): string | undefined {
  const number = readNumber(text, locale);
  const value = number ?? readDate(text, locale);
  if (value === undefined || value === textToNumber(text)) return undefined;
  if (number === undefined) return exactIsoDate(value);
  // A trailing zero stops 1.125 from being read as 1125 when the formula is edited.
  return LIKE_THOUSANDS.test(`${number}`) ? `${number}0` : `${number}`;
}

/** Swaps the separators in a format code for TEXT that has a decimal comma. */
function neutralCode(code: string, locale: string): string {
  if (separatorsOf(locale).decimal !== ',' || !CODE_WITH_DECIMAL_COMMA.test(code)) return code;
  return code.replace(/(?<=[0#])[.,](?=[0#])/g, (mark) => (mark === ',' ? '.' : ','));
}

/** For a string that may be meant as text: warns if formulas would read it as another date than the locale does. */
function warnOfOtherDate(text: string, locale: string, warnings: InputWarning[]): void {
  const meant = readDate(text, locale);
  const taken = textToNumber(text);
  const iso = meant !== undefined && taken !== undefined && meant !== taken && exactIsoDate(meant);
  if (iso) warnings.push((strings) => strings.monthComesFirst(text, iso));
}

/** Respells the numbers and dates in quotes that a formula will read, such as the criterion `">10,5"`. */
export function normalizeQuoted(
  formula: string,
  language: FormulaLanguage,
  warnings?: InputWarning[],
): string {
  const tokens = nestTokens(formula);
  const significant = tokens.filter(({ type }) => type !== 'space');
  significant.forEach((token, index) => {
    if (token.type !== 'text') return;
    const role = textRole(significant, index, language);
    if (role === 'text') return;
    const content = token.text.slice(1, -1);
    if (role === 'code') {
      token.text = `"${neutralCode(content, language.locale)}"`;
      return;
    }
    const comparison = role === 'number' ? '' : CRITERION_OPERATOR.exec(content)![0];
    const text = content.slice(comparison.length);
    if (role === 'unknown') return warnings && warnOfOtherDate(text, language.locale, warnings);
    const spelling = neutralSpelling(text, language.locale);
    if (!spelling) return;
    if (LIKE_THOUSANDS.test(text) && !usesSemicolons(tokens)) {
      warnings?.push((strings) => strings.pointIsDecimal(text));
    } else {
      token.text = `"${comparison}${spelling}"`;
      // Warn only if the original had another reading.
      if (textToNumber(text) !== undefined) warnings?.push((strings) => strings.readAs(text, spelling));
    }
  });
  return tokens.map(({ text }) => text).join('');
}
