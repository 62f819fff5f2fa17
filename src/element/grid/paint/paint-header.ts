import { columnName } from '../../../formula/address.js';
import { isRowFiltered } from '../../../sheet/range-state/hidden/is-hidden.js';
import { titleOf } from '../../../sheet/range-state/titles/titles.js';
import { mergeDecorations } from '../decoration.js';
import type { ViewAxis } from '../view-axis.js';
import type { PaintPass } from './paint-pass.js';
import type { NodeContent, RecycledNode } from './recycled-node.js';

/** In ems of the element's font. A lower row shows no number, since half of one would read as another. */
const MIN_NUMBERED_HEIGHT = 0.8;

const rowName = (row: number): string => `${row + 1}`;

/** A header marks the hidden lines before it, and the last header also those after. */
function markHidden(pass: PaintPass, content: NodeContent, axis: ViewAxis, index: number): void {
  const nameOf = axis === pass.rows ? rowName : columnName;
  const mark = (first: number, last: number, side: string): void => {
    if (first > last) return;
    const names = first < last ? `${nameOf(first)}–${nameOf(last)}` : nameOf(first);
    const isFiltered = axis === pass.rows && isRowFiltered(pass.model.rangeState, first);
    content.classes += ` hidden-${side}${isFiltered ? ' filtered' : ''}`;
    content.title = [content.title ?? [], pass.widget.strings.hiddenLines(names)].flat().join('\n');
  };
  mark(axis.previous(index - 1) + 1, index - 1, 'before');
  if (axis.next(index + 1) === axis.count) mark(index + 1, axis.count - 1, 'after');
}

/** Row -1 holds the column headers, and column -1 the row headers. */
export function paintHeader(pass: PaintPass, node: RecycledNode, row: number, column: number): void {
  const { widget, model, rows, columns, selected, metrics } = pass;
  const isOfColumn = row < 0 && column >= 0;
  const title = isOfColumn ? titleOf(model, column) : undefined;
  const text =
    row >= 0 ? rowName(row) : isOfColumn ? (title ?? columnName(column)) : widget.strings.selectAll;
  const decoration = widget.contributions.join(mergeDecorations, 'decorateHeader', row, column);
  const isMarked = selected.some(({ top, left, bottom, right }) =>
    row < 0 ? column >= left && column <= right : row >= top && row <= bottom,
  );
  const content: NodeContent = { text, part: 'header', classes: column < columns.frozen ? 'frozen' : '' };
  if (isMarked) content.classes += ' marked';
  if (title) {
    content.classes += ' titled';
    content.title = `${columnName(column)}: ${title}`;
  }
  if (decoration?.reserve)
    content.declarations = { 'padding-inline-end': `${metrics.pixelsOfEms(decoration.reserve)}px` };
  if (row >= 0 && rows.size(row) < Math.min(metrics.plainRowHeight, metrics.pixelsOfEms(MIN_NUMBERED_HEIGHT)))
    content.classes += ' blank';
  if (row >= 0) markHidden(pass, content, rows, row);
  if (isOfColumn) markHidden(pass, content, columns, column);
  node.setAttribute('role', row < 0 ? 'columnheader' : 'rowheader');
  node.setAttribute('aria-colindex', column + pass.ariaOffset);
  node.show(content, decoration);
}
