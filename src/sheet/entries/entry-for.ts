import type { Input } from '../types.js';
import { type Entry, numberEntry, typedEntry } from './entry.js';
import type { FormulaLanguage } from './formulas/language.js';
import { settleFormula } from './formulas/settle-formula.js';
import { isFormulaText, TEXT_FORMAT } from './read-input.js';

/**
 * What an input puts in a cell that has this format. `parse` is given a formula's text in the form that means
 * the same in every locale.
 */
export function entryFor(
  input: Input,
  format: string | undefined,
  language: FormulaLanguage,
  parse: (formula: string) => Entry,
): Entry {
  if (typeof input === 'number') return numberEntry(input);
  if (typeof input !== 'string') return typeof input === 'object' ? (input?.text ?? null) : input;
  if (format === TEXT_FORMAT && input && input[0] !== "'") return input;
  return isFormulaText(input) ? parse(settleFormula(input, language)) : typedEntry(input, language.locale);
}
