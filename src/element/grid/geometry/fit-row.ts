import { areaOf } from '../../../formula/area.js';
import { MAX_ROW_HEIGHT } from '../../../sheet/range-state/heights/field.js';
import { fixedStyleAt } from '../../../sheet/range-state/look/look-at.js';
import { mergeAt } from '../../../sheet/range-state/merges/shown-merges.js';
import type { Cell } from '../../../sheet/types.js';
import type { Widget } from '../../core/widget.js';
import type { Axis } from '../axis.js';
import { mergeDecorations } from '../decoration.js';
import { countLines } from '../text/count-lines.js';
import { CELL_CHROME, type Metrics, pixelsOfHeight, wraps } from '../text/metrics.js';

export interface RowFit {
  height: number;
  /** Whether wrapping or a font asks for that height, and not only line breaks. */
  isByStyle: boolean;
}

/** For a text that is not wrapped. */
const MAX_LINES = 10;
const COLUMNS_LOOKED_AT = 1024;

/** The pixels that features take of a cell, as a filter's button does. */
export function reservedIn({ contributions }: Widget, cell: Cell, metrics: Metrics): number {
  return metrics.pixelsOfEms(contributions.join(mergeDecorations, 'decorateCell', cell)?.reserve);
}

/** The height that a row's cells need, if it is more than the standard. A merge over several rows asks for none. */
export function fitRow(widget: Widget, row: number, columns: Axis, metrics: Metrics): RowFit | undefined {
  const { model } = widget;
  const tallest = pixelsOfHeight(MAX_ROW_HEIGHT);
  const hasStyles = !model.rangeState.get('styles').cells.isEmpty;
  let fit: RowFit | undefined;
  model.each(areaOf(row, 0, row, Math.min(columns.count, COLUMNS_LOOKED_AT) - 1), (value, _, column) => {
    const text = typeof value === 'string' ? value : '';
    const style = hasStyles ? fixedStyleAt(model, row, column) : undefined;
    const isWrapped = !!text && wraps(style);
    const isLarge = metrics.isLarge(style);
    if (!isWrapped && !isLarge && !text.includes('\n')) return;

    const { top, left, bottom, right } = mergeAt(model, row, column) ?? areaOf(row, column);
    const width = columns.extent(left, right);
    if (top < bottom || !width) return;
    const font = metrics.fontOf(style);
    let lines = text.split('\n', MAX_LINES).length;
    if (isWrapped) {
      const cell = model.cell(row, column);
      const room = width - CELL_CHROME - metrics.indentOf(style) - reservedIn(widget, cell, metrics);
      lines = countLines(cell.display, font, room);
    }
    const height = Math.min(metrics.heightOfLines(lines, font), tallest);
    if ((lines > 1 || isLarge) && height > (fit?.height ?? metrics.rowHeight))
      fit = { height, isByStyle: isWrapped || isLarge };
  });
  return fit;
}
