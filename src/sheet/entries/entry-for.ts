import type { Input } from '../types.js';
import { constantEntry, type Entry, numberEntry } from './entry.js';
import type { FormulaLanguage } from './formulas/language.js';
import { normalizeFormula } from './formulas/normalize-formula.js';
import { isFormulaText, TEXT_FORMAT } from './read-input.js';

/** The entry for an input in a cell with this format. `parse` receives a formula's locale-independent text. */
export function entryFor(
  input: Input,
  format: string | undefined,
  language: FormulaLanguage,
  parse: (formula: string) => Entry,
): Entry {
  if (typeof input === 'number') return numberEntry(input);
  if (typeof input !== 'string') return typeof input === 'object' ? (input?.text ?? null) : input;
  if (format === TEXT_FORMAT && input && input[0] !== "'") return input;
  return isFormulaText(input)
    ? parse(normalizeFormula(input, language))
    : constantEntry(input, language.locale);
}
