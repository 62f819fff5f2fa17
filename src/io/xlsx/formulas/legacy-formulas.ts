// Any formula of ours may spill. These rewrites stop Excel's ordinary and Ctrl+Shift+Enter formulas from spilling.
import { type Area, heightOf, widthOf } from '../../../formula/area.js';
import { findIntersections } from './intersections.js';
import { applyEdits, type ParsedFormula, type TextEdit } from './parsed-formula.js';
import { UNKNOWN } from './result-size.js';
import type { SymbolTable } from './symbol-table.js';

/** Adds `@` to an ordinary formula wherever it intersects implicitly, as Excel's formula bar does. */
export function withIntersections(formula: ParsedFormula, symbols: SymbolTable, sheetId: number): string {
  const { text, tree, spans } = formula;
  const { size, intersected } = findIntersections(formula, symbols, sheetId, 'cell');
  const edits = intersected.map((expression): TextEdit => {
    const [start] = spans.get(expression)!;
    return [start, start, '@'];
  });
  const edited = applyEdits(text, edits);
  if (size.kind === 'value') return edited;
  const needsParentheses = tree.type === 'chain' || tree.type === 'unary';
  return needsParentheses ? `=@(${edited.slice(1)})` : `=@${edited.slice(1)}`;
}

/** Crops the result to the area. With `fills`, a smaller result is repeated over the area or padded with #N/A. */
export function fitToArea(formula: string, area: Area, fills: boolean): string {
  const size = `${heightOf(area)},${widthOf(area)}`;
  const body = formula.slice(1);
  return `=TAKE(${fills ? `IF(SEQUENCE(${size}),${body})` : body},${size})`;
}

/** How the result of a Ctrl+Shift+Enter formula compares with its area. */
export function resultFit(
  formula: ParsedFormula,
  area: Area,
  symbols: SymbolTable,
  sheetId: number,
): 'exact' | 'larger' | 'smaller' | 'unknown' {
  const { rows, columns, isLikelySingle } = findIntersections(formula, symbols, sheetId, 'array').size;
  const [height, width] = [heightOf(area), widthOf(area)];
  if (rows === height && columns === width) return 'exact';
  if (height * width === 1) return isLikelySingle ? 'exact' : 'larger';
  if (rows < height || columns < width) return 'smaller';
  return rows === UNKNOWN || columns === UNKNOWN ? 'unknown' : 'larger';
}
