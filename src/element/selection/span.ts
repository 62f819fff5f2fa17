import { type Area, areaOf, type Position, topLeftOf } from '../../formula/area.js';

/** A range and the cell in it that it was started from. */
export interface Span {
  readonly range: Area;
  readonly active: Position;
}

export function spanAt(active: Position): Span {
  return { range: areaOf(active.row, active.column), active };
}

export function spanOver(range: Area): Span {
  return { range, active: topLeftOf(range) };
}

/** The corner opposite the active cell: the one that Shift moves. */
export function cornerOf({ range, active }: Span): Position {
  return {
    row: active.row === range.bottom ? range.top : range.bottom,
    column: active.column === range.right ? range.left : range.right,
  };
}

/** The span from the active cell to a row, a column or both. What is not given stays as it is. */
export function extend({ range, active }: Span, { row, column }: Partial<Position>): Span {
  const [top, bottom] = row === undefined ? [range.top, range.bottom] : [active.row, row];
  const [left, right] = column === undefined ? [range.left, range.right] : [active.column, column];
  return { range: areaOf(top, left, bottom, right), active };
}
