import { columnName } from '../../../formula/address.js';
import { isRowFiltered } from '../../../sheet/range-state/hidden/is-hidden.js';
import { titleOf } from '../../../sheet/range-state/titles/titles.js';
import type { Axis } from '../axis.js';
import { mergeDecorations } from '../decoration.js';
import type { Scene } from './scene.js';
import type { Content, Slot } from './slot.js';

/** In ems of the element's font. */
const LOWEST_NUMBERED = 0.8;

const rowName = (row: number): string => `${row + 1}`;

/** A header marks the hidden lines before it, and the last one also those after it. */
function markHidden(scene: Scene, content: Content, axis: Axis, index: number): void {
  const nameOf = axis === scene.rows ? rowName : columnName;
  const mark = (first: number, last: number, side: string): void => {
    if (first > last) return;
    const names = first < last ? `${nameOf(first)}–${nameOf(last)}` : nameOf(first);
    const isFiltered = axis === scene.rows && isRowFiltered(scene.model.rangeState, first);
    content.classes += ` hidden-${side}${isFiltered ? ' filtered' : ''}`;
    content.title = [content.title ?? [], scene.widget.strings.hiddenLines(names)].flat().join('\n');
  };
  mark(axis.previous(index - 1) + 1, index - 1, 'before');
  if (axis.next(index + 1) === axis.count) mark(index + 1, axis.count - 1, 'after');
}

/** Row -1 is that of the columns' headers, and column -1 that of the rows'. */
export function paintHeader(scene: Scene, slot: Slot, row: number, column: number): void {
  const { widget, model, rows, columns, selected, metrics } = scene;
  const isOfColumn = row < 0 && column >= 0;
  const title = isOfColumn ? titleOf(model, column) : undefined;
  const text =
    row >= 0 ? rowName(row) : isOfColumn ? (title ?? columnName(column)) : widget.strings.selectAll;
  const decoration = widget.contributions.join(mergeDecorations, 'decorateHeader', row, column);
  const isMarked = selected.some(({ top, left, bottom, right }) =>
    row < 0 ? column >= left && column <= right : row >= top && row <= bottom,
  );
  const content: Content = { text, part: 'header', classes: column < columns.frozen ? 'frozen' : '' };
  if (isMarked) content.classes += ' marked';
  if (title) {
    content.classes += ' titled';
    content.title = `${columnName(column)}: ${title}`;
  }
  if (decoration?.reserve)
    content.declarations = { 'padding-inline-end': `${metrics.pixelsOfEms(decoration.reserve)}px` };
  // Half of a row's number would read as another.
  if (row >= 0 && rows.size(row) < Math.min(metrics.plainRowHeight, metrics.pixelsOfEms(LOWEST_NUMBERED)))
    content.classes += ' blank';
  if (row >= 0) markHidden(scene, content, rows, row);
  if (isOfColumn) markHidden(scene, content, columns, column);
  slot.attribute('role', row < 0 ? 'columnheader' : 'rowheader');
  slot.attribute('aria-colindex', column + scene.firstIndex);
  slot.show(content, decoration);
}
