import { areaOf } from '../../../formula/area.js';
import { MAX_ROW_HEIGHT } from '../../../sheet/range-state/heights/field.js';
import { fixedStyleAt } from '../../../sheet/range-state/look/look-at.js';
import { mergeAt } from '../../../sheet/range-state/merges/shown-merges.js';
import type { Cell } from '../../../sheet/types.js';
import type { Widget } from '../../core/widget.js';
import { mergeDecorations } from '../decoration.js';
import { countLines } from '../text/count-lines.js';
import { CELL_CHROME, type Metrics, pixelsOfHeight, wraps } from '../text/metrics.js';
import type { ViewAxis } from '../view-axis.js';

export interface RowFit {
  height: number;
  /** Whether the height is due to wrapping or a large font, and not only to line breaks. */
  isByStyle: boolean;
}

const MAX_UNWRAPPED_LINES = 10;
const MAX_SCANNED_COLUMNS = 1024;

/** The pixels of a cell that features reserve, as for a filter's button. */
export function reservedWidth({ contributions }: Widget, cell: Cell, metrics: Metrics): number {
  return metrics.pixelsOfEms(contributions.join(mergeDecorations, 'decorateCell', cell)?.reserve);
}

/** The height that a row's cells need; undefined if the standard is enough. Merges of several rows are ignored. */
export function fitRow(widget: Widget, row: number, columns: ViewAxis, metrics: Metrics): RowFit | undefined {
  const { model } = widget;
  const tallest = pixelsOfHeight(MAX_ROW_HEIGHT);
  const hasStyles = !model.rangeState.get('styles').cells.isEmpty;
  let fit: RowFit | undefined;
  model.each(areaOf(row, 0, row, Math.min(columns.count, MAX_SCANNED_COLUMNS) - 1), (value, _, column) => {
    const text = typeof value === 'string' ? value : '';
    const style = hasStyles ? fixedStyleAt(model, row, column) : undefined;
    const isWrapped = !!text && wraps(style);
    const isLarge = metrics.isLarge(style);
    if (!isWrapped && !isLarge && !text.includes('\n')) return;

    const { top, left, bottom, right } = mergeAt(model, row, column) ?? areaOf(row, column);
    const width = columns.spanSize(left, right);
    if (top < bottom || !width) return;
    const font = metrics.fontOf(style);
    let lines = text.split('\n', MAX_UNWRAPPED_LINES).length;
    if (isWrapped) {
      const cell = model.cell(row, column);
      const maxWidth = width - CELL_CHROME - metrics.indentOf(style) - reservedWidth(widget, cell, metrics);
      lines = countLines(cell.display, font, maxWidth);
    }
    const height = Math.min(metrics.heightOfLines(lines, font), tallest);
    if ((lines > 1 || isLarge) && height > (fit?.height ?? metrics.rowHeight))
      fit = { height, isByStyle: isWrapped || isLarge };
  });
  return fit;
}
