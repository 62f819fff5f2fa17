import { separatorsOf } from '../../../format/locale.js';
import type { Note } from '../notes.js';
import { settleDecimalCommas } from './decimal-commas.js';
import type { FormulaLanguage } from './language.js';
import { settleQuotedValues } from './quoted-values.js';

// These spare most formulas a scan. The digits of a reference, as in A1,2, do not count.
const MARKED_NUMBER = /(?:^|[^\w$])\d+(?:,\d|\.\d{3})/;
const QUOTED_DIGIT = /"[^"]*\d[^"]*"/;

/**
 * A formula as typed in a locale, in the form that means the same in every locale. Calculation knows no locale,
 * so this is settled once, on entry. What was assumed is added to `notes`.
 */
export function settleFormula(formula: string, language: FormulaLanguage, notes?: Note[]): string {
  if (language.locale === 'en-US') return formula;
  if (separatorsOf(language.locale).decimal === ',' && MARKED_NUMBER.test(formula)) {
    formula = settleDecimalCommas(formula, language, notes);
  }
  return QUOTED_DIGIT.test(formula) ? settleQuotedValues(formula, language, notes) : formula;
}
