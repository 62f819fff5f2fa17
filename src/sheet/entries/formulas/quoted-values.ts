import { textToNumber } from '../../../formula/coerce.js';
import { exactIsoDate } from '../../../formula/date-serial.js';
import { parameterAt } from '../../../formula/declaration.js';
import { CRITERION_OPERATOR } from '../../../formula/functions/criteria/criterion.js';
import { readDate } from '../../../formula/reading/read-date.js';
import { LIKE_THOUSANDS, readNumber } from '../../../formula/reading/read-number.js';
import type { Note } from '../notes.js';
import type { FormulaLanguage } from './language.js';
import { type PlacedToken, placeTokens, usesSemicolons } from './place-tokens.js';

/** Functions that take text in order to read a number from it. */
const READERS: readonly string[] = ['VALUE', 'DATEVALUE', 'TIMEVALUE'];
const ARITHMETIC = /^[-+*/^]$/;
const ARGUMENT_EDGE = /^[(),;]$/;

type Use = 'criterion' | 'number';

/** How the text at `index` will be read, if not as text. */
function useOf(tokens: readonly PlacedToken[], index: number, language: FormulaLanguage): Use | undefined {
  const neighbours = [tokens[index - 1].text, tokens[index + 1]?.text ?? ')'];
  if (neighbours.some((text) => ARITHMETIC.test(text))) return 'number';
  const { enclosure, argument } = tokens[index];
  if (!enclosure?.callee || !neighbours.every((text) => ARGUMENT_EDGE.test(text))) return undefined;
  const declaration = language.declarationOf(enclosure.callee);
  const parameter = declaration && parameterAt(declaration, argument);
  if (!parameter) return undefined;
  if (/^criteri/.test(parameter.name) && parameter.type !== 'grid') return 'criterion';
  const takesNumber = parameter.type === 'number' || parameter.type === 'integer';
  return takesNumber || READERS.includes(enclosure.callee) ? 'number' : undefined;
}

/** A spelling that formulas read as the locale reads `text`, where they would read `text` itself otherwise. */
function neutralSpelling(text: string, locale: string): string | undefined {
  const number = readNumber(text, locale);
  const value = number ?? readDate(text, locale);
  if (value === undefined || value === textToNumber(text)) return undefined;
  if (number === undefined) return exactIsoDate(value);
  // A further zero keeps 1.125 from being taken for a thousand when the formula is edited.
  return LIKE_THOUSANDS.test(`${number}`) ? `${number}0` : `${number}`;
}

/** Respells the numbers and dates in quotes that a formula will read, such as the criterion `">10,5"`. */
export function settleQuotedValues(formula: string, language: FormulaLanguage, notes?: Note[]): string {
  const tokens = placeTokens(formula);
  const significant = tokens.filter(({ type }) => type !== 'space');
  significant.forEach((token, index) => {
    const use = token.type === 'text' && useOf(significant, index, language);
    if (!use) return;
    const content = token.text.slice(1, -1);
    const comparison = use === 'criterion' ? CRITERION_OPERATOR.exec(content)![0] : '';
    const text = content.slice(comparison.length);
    const spelling = neutralSpelling(text, language.locale);
    if (!spelling) return;
    if (LIKE_THOUSANDS.test(text) && !usesSemicolons(tokens)) {
      notes?.push((words) => words.pointIsDecimal(text));
    } else {
      token.text = `"${comparison}${spelling}"`;
      // Only what has another reading is worth a word.
      if (textToNumber(text) !== undefined) notes?.push((words) => words.readAs(text, spelling));
    }
  });
  return tokens.map(({ text }) => text).join('');
}
