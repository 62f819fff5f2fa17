import { Formula } from '../../../formula/syntax/formula.js';
import { tokenize } from '../../../formula/syntax/tokenize.js';
import { evaluateAt, type ReadonlySheet } from '../readonly-sheet.js';
import { isAllowedLink } from './target.js';

/** A sentinel that tells a target from any other result: no link has a control character. */
const MARK = '\u0001';

/** Evaluates the formula with each HYPERLINK returning its target, which also finds a link inside an IF. */
function calculatedLink(
  sheet: ReadonlySheet,
  formula: Formula,
  row: number,
  column: number,
): string | undefined {
  let text = '';
  let isLinkCall = false;
  for (const token of tokenize(formula.textAt(row, column))) {
    text += isLinkCall ? `(1,"${MARK}"&` : token.text;
    isLinkCall = token.type === 'function' && token.text.toUpperCase() === 'HYPERLINK';
    if (isLinkCall) text = `${text.slice(0, -token.text.length)}CHOOSE`;
  }
  const result = evaluateAt(sheet, text, { row, column }, { row, column });
  return typeof result === 'string' && result[0] === MARK ? result.slice(1) : undefined;
}

/** The target of a cell's link, whether stored or from HYPERLINK. `undefined` if there is no allowed target. */
export function linkAt(sheet: ReadonlySheet, row: number, column: number): string | undefined {
  const entry = sheet.entry(row, column);
  const isCalculated = entry instanceof Formula && entry.functions.includes('HYPERLINK');
  const target = isCalculated
    ? calculatedLink(sheet, entry, row, column)
    : sheet.rangeState.get('links').at(row, column);
  return target !== undefined && isAllowedLink(target) ? target : undefined;
}
