import { type Area, areaOf, type Position, topLeftOf } from '../../formula/area.js';

/** A range and the cell from which the user started it. */
export interface SelectionSpan {
  readonly range: Area;
  readonly active: Position;
}

export function spanAt(active: Position): SelectionSpan {
  return { range: areaOf(active.row, active.column), active };
}

export function spanOver(range: Area): SelectionSpan {
  return { range, active: topLeftOf(range) };
}

/** The corner opposite the active cell: the one that Shift moves. */
export function cornerOf({ range, active }: SelectionSpan): Position {
  return {
    row: active.row === range.bottom ? range.top : range.bottom,
    column: active.column === range.right ? range.left : range.right,
  };
}

/** The span from the active cell to a row, a column or both. An omitted coordinate keeps its extent. */
export function extend({ range, active }: SelectionSpan, { row, column }: Partial<Position>): SelectionSpan {
  const [top, bottom] = row === undefined ? [range.top, range.bottom] : [active.row, row];
  const [left, right] = column === undefined ? [range.left, range.right] : [active.column, column];
  return { range: areaOf(top, left, bottom, right), active };
}
