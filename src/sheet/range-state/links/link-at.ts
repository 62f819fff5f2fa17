import { Formula } from '../../../formula/syntax/formula.js';
import { tokenize } from '../../../formula/syntax/tokenize.js';
import { evaluateAt, type SheetCells } from '../sheet-cells.js';
import { isAllowedLink } from './target.js';

/** No link has a control character, so this tells a target from any other result. */
const MARK = '\u0001';

/** Calculates the formula again with each HYPERLINK giving its target, so that one inside an IF is followed too. */
function calculatedLink(
  sheet: SheetCells,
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

/** Where a cell's link leads, whether it was set or comes from HYPERLINK. Only targets that may be opened count. */
export function linkAt(sheet: SheetCells, row: number, column: number): string | undefined {
  const entry = sheet.entry(row, column);
  const isCalculated = entry instanceof Formula && entry.functions.includes('HYPERLINK');
  const target = isCalculated
    ? calculatedLink(sheet, entry, row, column)
    : sheet.rangeState.get('links').at(row, column);
  return target !== undefined && isAllowedLink(target) ? target : undefined;
}
