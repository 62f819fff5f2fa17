import type { Area } from '../../../formula/area.js';
import type { Axis } from '../axis.js';
import type { Scene } from './scene.js';

/** Where one cell is painted in a row. */
export interface Place {
  /** The cell, which for a merge is its top left one. */
  readonly row: number;
  readonly column: number;
  readonly merge?: Area;
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
  /** It is out of view, and there for screen readers alone. */
  readonly isUnseen?: boolean;
}

/** How many columns away a text may start and still run into the view. */
const LONGEST_RUN = 24;
/** How far out of the view a merge is laid out. One of a million rows would be more than a browser can draw. */
const MAX_OUTSIDE = 5000;

/** A merge that starts in a frozen pane stays there, and shrinks as the rest of it scrolls away. */
function boxOf(axis: Axis, first: number, last: number): [start: number, size: number] {
  const start = Math.max(axis.start(first), -MAX_OUTSIDE);
  const end =
    first < axis.frozen && last >= axis.frozen ? Math.max(axis.end(last), axis.edge) : axis.end(last);
  return [start, Math.min(end, axis.length + MAX_OUTSIDE) - start];
}

/** The nearest column out of view, in one direction, whose text may run into it. */
function runningInto(scene: Scene, row: number, from: number, step: 1 | -1): number[] {
  const { model, columns } = scene;
  const end =
    step < 0 ? Math.max(columns.frozen, from - LONGEST_RUN) : Math.min(columns.count - 1, from + LONGEST_RUN);
  let column = from;
  while (column !== end && !model.isFilled(row, column)) column += step;
  const isText = column !== from && typeof model.value(row, column) === 'string';
  return isText && columns.size(column) && !scene.mergeAt(row, column) ? [column] : [];
}

/** The columns in view, and around them those whose text may run into it. */
function columnsOf(scene: Scene, row: number): number[] {
  const { columnsInView, columns, isStyled } = scene;
  const split = columnsInView.findIndex((column) => column >= columns.frozen);
  if (split < 0) return columnsInView;
  const before = runningInto(scene, row, columnsInView[split], -1);
  const after = isStyled ? runningInto(scene, row, columnsInView.at(-1)!, 1) : [];
  if (!before.length && !after.length) return columnsInView;
  return [...columnsInView.slice(0, split), ...before, ...columnsInView.slice(split), ...after];
}

export function placeOf(scene: Scene, row: number, column: number): Place {
  const { rows, columns } = scene;
  const merge = scene.mergeAt(row, column);
  if (!merge) {
    const x = columns.start(column);
    return { row, column, x, y: rows.start(row), width: columns.size(column), height: rows.size(row) };
  }
  const [x, width] = boxOf(columns, merge.left, merge.right);
  const [y, height] = boxOf(rows, merge.top, merge.bottom);
  return { row: merge.top, column: merge.left, merge, x, y, width, height };
}

/** The cells of a row. A merge comes once, in the first of its rows that is painted, and is then added to `met`. */
export function placesIn(scene: Scene, row: number, met: Set<Area>): Place[] {
  const places: Place[] = [];
  for (const column of columnsOf(scene, row)) {
    const merge = scene.mergeAt(row, column);
    if (merge && met.has(merge)) continue;
    if (merge) met.add(merge);
    places.push(placeOf(scene, row, column));
  }
  return places;
}
