// Dates in the 1904 system are converted to the 1900 system on import. Most formulas are unaffected, but one that
// uses a plain number as a date, or a date as a plain number, would be four years out.
import { parameterAt } from '../../../formula/declaration.js';
import { MAX_FORMULA_LENGTH } from '../../../formula/limits.js';
import { childrenOf, type Expression } from '../../../formula/syntax/expression.js';
import { savedText } from '../../../sheet/entries/saved-cell.js';
import type { SlicedWork } from '../../slices.js';
import { cellLabel } from '../cell-label.js';
import {
  applyEdits,
  type ParsedFormula,
  parseFormula,
  type TextEdit,
  textOf,
} from '../formulas/parsed-formula.js';
import type { DeclarationOf } from '../formulas/symbol-table.js';
import { type CachedResult, isReproduced } from './cached-results.js';
import type { ImportContext } from './cell-loader.js';
import { DAYS_FROM_1900_TO_1904 } from './value-reader.js';

/** Whether `+n` can be appended without parentheses. */
function isTerm(expression: Expression): boolean {
  return expression.type !== 'chain' || '+-*/^'.includes(expression.operators[0]);
}

/** Adds the 1904 offset to every first argument whose parameter is named `date`. */
function withMovedArguments({ text, tree, spans }: ParsedFormula, declarationOf: DeclarationOf): string {
  const edits: TextEdit[] = [];
  const visit = (expression: Expression): void => {
    childrenOf(expression).forEach(visit);
    const declaration = expression.type === 'call' && declarationOf(expression.name);
    const [first] = declaration && parameterAt(declaration, 0)?.name === 'date' ? expression.args : [];
    const end = first && isTerm(first) && spans.get(first)![1];
    if (end) edits.push([end, end, `+${DAYS_FROM_1900_TO_1904}`]);
  };
  visit(tree);
  return applyEdits(text, edits);
}

/** The candidate rewrites: offset the date arguments, or offset the result either way. */
function correctionsOf(formula: ParsedFormula, declarationOf: DeclarationOf): string[] {
  const body = textOf(formula, formula.tree);
  const term = isTerm(formula.tree) ? body : `(${body})`;
  const moved = ['+', '-'].map((sign) => `=${term}${sign}${DAYS_FROM_1900_TO_1904}`);
  return [withMovedArguments(formula, declarationOf), ...moved].filter(
    ({ length }) => length <= MAX_FORMULA_LENGTH,
  );
}

/** Skips arrays, which are reported as differences, and errors, which may be due to an unloaded function. */
function formulaToCorrect(result: CachedResult): ParsedFormula | undefined {
  const { model, row, column, value } = result;
  const saved = model.saved(row, column);
  const isPlain =
    typeof value !== 'object' && typeof model.value(row, column) !== 'object' && !model.spillAt(row, column);
  return isPlain && typeof saved === 'string' && !isReproduced(result) ? parseFormula(saved) : undefined;
}

/** Gives each formula the correction that reproduces its cached result, or else replaces it with that result. */
export function* correctDayNumbers(
  differing: readonly CachedResult[],
  { importer, report }: ImportContext,
): SlicedWork<void> {
  const { sheets, declarationOf } = importer.symbols;
  for (const result of differing) {
    const { model, row, column } = result;
    const formula = formulaToCorrect(result);
    const reproduces = (correction: string): boolean => {
      model.setSaved(row, column, correction);
      return isReproduced(result);
    };
    if (formula && !correctionsOf(formula, declarationOf).some(reproduces))
      model.setSaved(row, column, formula.text);
    yield 0;
  }
  for (const result of differing) {
    const { model, row, column, value } = result;
    if (formulaToCorrect(result) && typeof value !== 'object') {
      model.setSaved(row, column, typeof value === 'string' ? savedText(value) : value);
      const address = cellLabel(sheets, model.id, result);
      report.addUnsupported(address, 'the day numbers of the 1904 date system', true);
    }
    yield 0;
  }
}
