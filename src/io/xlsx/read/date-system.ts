// The dates of a file in the 1904 system come in as the same days in ours, which most formulas do not notice. One
// that takes a plain number for a day, or a day for a plain number, would be four years out.
import { parameterAt } from '../../../formula/declaration.js';
import { MAX_FORMULA_LENGTH } from '../../../formula/limits.js';
import { childrenOf, type Expression } from '../../../formula/syntax/expression.js';
import { savedText } from '../../../sheet/entries/saved-cell.js';
import type { Work } from '../../slices.js';
import { addressIn } from '../address-in.js';
import {
  applyEdits,
  type ParsedFormula,
  parseFormula,
  type TextEdit,
  textOf,
} from '../formulas/parsed-formula.js';
import type { DeclarationOf } from '../formulas/scope.js';
import type { Loading } from './cell-loader.js';
import { DAYS_FROM_1900_TO_1904 } from './read-value.js';
import { isReproduced, type SavedResult } from './saved-results.js';

/** Whether more can be added to it without parentheses. */
function isTerm(expression: Expression): boolean {
  return expression.type !== 'chain' || '+-*/^'.includes(expression.operators[0]);
}

/** The formula with each function's `date` argument moved to our system. */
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

/** The ways in which a formula may have to say the four years. */
function correctionsOf(formula: ParsedFormula, declarationOf: DeclarationOf): string[] {
  const body = textOf(formula, formula.tree);
  const term = isTerm(formula.tree) ? body : `(${body})`;
  const moved = ['+', '-'].map((sign) => `=${term}${sign}${DAYS_FROM_1900_TO_1904}`);
  return [withMovedArguments(formula, declarationOf), ...moved].filter(
    ({ length }) => length <= MAX_FORMULA_LENGTH,
  );
}

/** Arrays are left to the warning about differences, and so are errors, which may only await a function. */
function formulaToCorrect(result: SavedResult): ParsedFormula | undefined {
  const { model, row, column, value } = result;
  const saved = model.saved(row, column);
  const isPlain =
    typeof value !== 'object' && typeof model.value(row, column) !== 'object' && !model.spillAt(row, column);
  return isPlain && typeof saved === 'string' && !isReproduced(result) ? parseFormula(saved) : undefined;
}

/** Gives each formula the correction that reproduces its saved result. If there is none, that result takes its place. */
export function* correctDayNumbers(
  differing: readonly SavedResult[],
  { importer, findings }: Loading,
): Work<void> {
  const { sheets, declarationOf } = importer.scope;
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
      findings.freeze(addressIn(sheets, model.id, result), 'the day numbers of the 1904 date system', true);
    }
    yield 0;
  }
}
