import { areaOf } from '../../../formula/area.js';
import { fixedStyleAt } from '../../../sheet/range-state/look/look-at.js';
import type { BorderLines } from '../looks/borders.js';
import type { Face } from './face.js';
import type { Scene } from './scene.js';

/** Adds the sides of a cell that are in view. `crossed` has the columns whose end a running text lies over. */
export function addBorders(
  scene: Scene,
  lines: BorderLines,
  { place, look }: Face,
  crossed: ReadonlySet<number>,
): void {
  const { merge } = place;
  // A file keeps the far sides of a merge in its last cell.
  const far = merge && fixedStyleAt(scene.model, merge.bottom, merge.right)?.borders;
  const own = look.style?.borders;
  if (!own && !far) return;
  const area = merge ?? areaOf(place.row, place.column);
  const [y, endY, isTopHidden, isBottomHidden] = scene.rows.shown(area.top, area.bottom);
  const [x, endX, isStartHidden, isEndHidden] = scene.columns.shown(area.left, area.right);
  if (endY <= y || endX <= x) return;
  const bottom = far?.bottom ?? own?.bottom;
  const right = far?.right ?? own?.right;
  if (own?.top && !isTopHidden) lines.add(own.top, false, y, x, endX);
  if (bottom && !isBottomHidden) lines.add(bottom, false, endY, x, endX);
  if (own?.left && !isStartHidden && !crossed.has(area.left - 1)) lines.add(own.left, true, x, y, endY);
  if (right && !isEndHidden && !crossed.has(area.right)) lines.add(right, true, endX, y, endY);
}
