// Every formula here may spill. These keep Excel's two older kinds within the cells that they had.
import { type Area, heightOf, widthOf } from '../../../formula/area.js';
import { analyse } from './intersections.js';
import { applyEdits, type ParsedFormula, type TextEdit } from './parsed-formula.js';
import type { Scope } from './scope.js';
import { UNKNOWN } from './shape.js';

/** An ordinary formula, with `@` wherever it takes one value of several. Excel shows the same. */
export function confineToCell(formula: ParsedFormula, scope: Scope, home: number): string {
  const { text, tree, spans } = formula;
  const { shape, intersected } = analyse(formula, scope, home, 'cell');
  const edits = intersected.map((expression): TextEdit => {
    const [start] = spans.get(expression)!;
    return [start, start, '@'];
  });
  const confined = applyEdits(text, edits);
  if (shape.kind === 'value') return confined;
  const needsParentheses = tree.type === 'chain' || tree.type === 'unary';
  return needsParentheses ? `=@(${confined.slice(1)})` : `=@${confined.slice(1)}`;
}

/** The formula cut to an area. With `fills` a smaller result is repeated over the area, or padded with #N/A. */
export function fitted(formula: string, area: Area, fills: boolean): string {
  const size = `${heightOf(area)},${widthOf(area)}`;
  const body = formula.slice(1);
  return `=TAKE(${fills ? `IF(SEQUENCE(${size}),${body})` : body},${size})`;
}

/** How the result of a Ctrl+Shift+Enter formula compares with its area. */
export function fitOf(
  formula: ParsedFormula,
  area: Area,
  scope: Scope,
  home: number,
): 'exact' | 'larger' | 'smaller' | 'unknown' {
  const { rows, columns, isLikelySingle } = analyse(formula, scope, home, 'array').shape;
  const [height, width] = [heightOf(area), widthOf(area)];
  if (rows === height && columns === width) return 'exact';
  if (height * width === 1) return isLikelySingle ? 'exact' : 'larger';
  if (rows < height || columns < width) return 'smaller';
  return rows === UNKNOWN || columns === UNKNOWN ? 'unknown' : 'larger';
}
