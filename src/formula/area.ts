import { MAX_COLUMNS, MAX_ROWS } from './limits.js';

/** Zero-based. */
export interface Position {
  row: number;
  column: number;
}

/** A rectangle of cells. The edges are zero-based and inclusive. */
export interface Area {
  readonly top: number;
  readonly left: number;
  readonly bottom: number;
  readonly right: number;
}

export const LAST_ROW: number = MAX_ROWS - 1;
export const LAST_COLUMN: number = MAX_COLUMNS - 1;
export const WHOLE_SHEET: Area = { top: 0, left: 0, bottom: LAST_ROW, right: LAST_COLUMN };

/** The area between two opposite corners, or of one cell. */
export function areaOf(
  row: number,
  column: number,
  otherRow: number = row,
  otherColumn: number = column,
): Area {
  return {
    top: Math.min(row, otherRow),
    left: Math.min(column, otherColumn),
    bottom: Math.max(row, otherRow),
    right: Math.max(column, otherColumn),
  };
}

export function heightOf(area: Area): number {
  return area.bottom - area.top + 1;
}

export function widthOf(area: Area): number {
  return area.right - area.left + 1;
}

export function sizeOf(area: Area): number {
  return heightOf(area) * widthOf(area);
}

export function topLeftOf({ top, left }: Area): Position {
  return { row: top, column: left };
}

export function isWholeColumns(area: Area): boolean {
  return heightOf(area) === MAX_ROWS;
}

export function isWholeRows(area: Area): boolean {
  return widthOf(area) === MAX_COLUMNS;
}

export function contains(area: Area, row: number, column: number): boolean {
  return row >= area.top && row <= area.bottom && column >= area.left && column <= area.right;
}

export function encloses(outer: Area, inner: Area): boolean {
  return contains(outer, inner.top, inner.left) && contains(outer, inner.bottom, inner.right);
}

export function sameArea(first: Area, second: Area): boolean {
  return encloses(first, second) && encloses(second, first);
}

export function intersect(first: Area, second: Area): Area | undefined {
  const top = Math.max(first.top, second.top);
  const left = Math.max(first.left, second.left);
  const bottom = Math.min(first.bottom, second.bottom);
  const right = Math.min(first.right, second.right);
  return top <= bottom && left <= right ? { top, left, bottom, right } : undefined;
}

export function boundingBox(first: Area, second: Area): Area {
  return {
    top: Math.min(first.top, second.top),
    left: Math.min(first.left, second.left),
    bottom: Math.max(first.bottom, second.bottom),
    right: Math.max(first.right, second.right),
  };
}

/** The result may lie off the sheet. */
export function translate({ top, left, bottom, right }: Area, rows: number, columns: number): Area {
  return { top: top + rows, left: left + columns, bottom: bottom + rows, right: right + columns };
}
