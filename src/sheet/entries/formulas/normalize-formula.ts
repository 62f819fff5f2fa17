import { separatorsOf } from '../../../format/locale.js';
import type { InputWarning } from '../input-warning.js';
import { normalizeCommas } from './decimal-commas.js';
import type { FormulaLanguage } from './language.js';
import { normalizeQuoted } from './quoted-values.js';

// Quick tests that spare most formulas a tokenization. The digits of a reference, as in A1,2, do not count.
const MARKED_NUMBER = /(?:^|[^\w$])\d+(?:,\d|\.\d{3})/;
const QUOTED_DIGIT = /"[^"]*\d[^"]*"/;

/** Makes a typed formula locale-independent, since calculation knows no locale. Guesses are added to `warnings`. */
export function normalizeFormula(
  formula: string,
  language: FormulaLanguage,
  warnings?: InputWarning[],
): string {
  if (language.locale === 'en-US') return formula;
  if (separatorsOf(language.locale).decimal === ',' && MARKED_NUMBER.test(formula)) {
    formula = normalizeCommas(formula, language, warnings);
  }
  return QUOTED_DIGIT.test(formula) ? normalizeQuoted(formula, language, warnings) : formula;
}
