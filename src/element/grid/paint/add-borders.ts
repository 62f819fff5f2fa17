import { areaOf } from '../../../formula/area.js';
import { fixedStyleAt } from '../../../sheet/range-state/look/look-at.js';
import type { BorderLines } from '../looks/borders.js';
import type { CellPlan } from './cell-plan.js';
import type { PaintPass } from './paint-pass.js';

/** Adds the sides of a cell that are in view. `crossed` has the columns whose end edge a text overflows. */
export function addBorders(
  pass: PaintPass,
  lines: BorderLines,
  { rect, look }: CellPlan,
  crossed: ReadonlySet<number>,
): void {
  const { merge } = rect;
  // A file stores a merge's bottom and right borders in its last cell.
  const far = merge && fixedStyleAt(pass.model, merge.bottom, merge.right)?.borders;
  const own = look.style?.borders;
  if (!own && !far) return;
  const area = merge ?? areaOf(rect.row, rect.column);
  const [y, endY, isTopHidden, isBottomHidden] = pass.rows.clip(area.top, area.bottom);
  const [x, endX, isStartHidden, isEndHidden] = pass.columns.clip(area.left, area.right);
  if (endY <= y || endX <= x) return;
  const bottom = far?.bottom ?? own?.bottom;
  const right = far?.right ?? own?.right;
  if (own?.top && !isTopHidden) lines.add(own.top, false, y, x, endX);
  if (bottom && !isBottomHidden) lines.add(bottom, false, endY, x, endX);
  if (own?.left && !isStartHidden && !crossed.has(area.left - 1)) lines.add(own.left, true, x, y, endY);
  if (right && !isEndHidden && !crossed.has(area.right)) lines.add(right, true, endX, y, endY);
}
