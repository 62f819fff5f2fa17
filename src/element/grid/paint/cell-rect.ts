import type { Area } from '../../../formula/area.js';
import type { ViewAxis } from '../view-axis.js';
import type { PaintPass } from './paint-pass.js';

/** Where one cell is painted, in pixels from the view's start. */
export interface CellRect {
  /** For a merge, `row` and `column` are its top left cell. */
  readonly row: number;
  readonly column: number;
  readonly merge?: Area;
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
  /** Whether the cell is out of view, and painted only for screen readers. */
  readonly isOffscreen?: boolean;
}

/** How many columns away a text may start and still overflow into the view. */
const MAX_REACH = 24;
/** How many pixels of a merge are laid out beyond the view. A browser cannot draw a merge of a million rows. */
const MAX_OUTSIDE = 5000;

/** A merge that starts in a frozen pane stays there, and shrinks as the rest of it scrolls away. */
function spanOf(axis: ViewAxis, first: number, last: number): [start: number, size: number] {
  const start = Math.max(axis.start(first), -MAX_OUTSIDE);
  const end =
    first < axis.frozen && last >= axis.frozen ? Math.max(axis.end(last), axis.frozenEnd) : axis.end(last);
  return [start, Math.min(end, axis.length + MAX_OUTSIDE) - start];
}

/** The nearest column out of view, in one direction, whose text may overflow into view. */
function overflowSource(pass: PaintPass, row: number, from: number, step: 1 | -1): number[] {
  const { model, columns } = pass;
  const end =
    step < 0 ? Math.max(columns.frozen, from - MAX_REACH) : Math.min(columns.count - 1, from + MAX_REACH);
  let column = from;
  while (column !== end && !model.isFilled(row, column)) column += step;
  const isText = column !== from && typeof model.value(row, column) === 'string';
  return isText && columns.size(column) && !pass.mergeAt(row, column) ? [column] : [];
}

/** The columns in view, plus any beside them whose text may overflow into the view. */
function columnsOf(pass: PaintPass, row: number): number[] {
  const { columnsInView, columns, isStyled } = pass;
  const split = columnsInView.findIndex((column) => column >= columns.frozen);
  if (split < 0) return columnsInView;
  const before = overflowSource(pass, row, columnsInView[split], -1);
  const after = isStyled ? overflowSource(pass, row, columnsInView.at(-1)!, 1) : [];
  if (!before.length && !after.length) return columnsInView;
  return [...columnsInView.slice(0, split), ...before, ...columnsInView.slice(split), ...after];
}

export function rectOf(pass: PaintPass, row: number, column: number): CellRect {
  const { rows, columns } = pass;
  const merge = pass.mergeAt(row, column);
  if (!merge) {
    const x = columns.start(column);
    return { row, column, x, y: rows.start(row), width: columns.size(column), height: rows.size(row) };
  }
  const [x, width] = spanOf(columns, merge.left, merge.right);
  const [y, height] = spanOf(rows, merge.top, merge.bottom);
  return { row: merge.top, column: merge.left, merge, x, y, width, height };
}

/** A merge is listed once, in the first of its rows that is painted, and is then added to `seen`. */
export function rectsIn(pass: PaintPass, row: number, seen: Set<Area>): CellRect[] {
  const rects: CellRect[] = [];
  for (const column of columnsOf(pass, row)) {
    const merge = pass.mergeAt(row, column);
    if (merge && seen.has(merge)) continue;
    if (merge) seen.add(merge);
    rects.push(rectOf(pass, row, column));
  }
  return rects;
}
