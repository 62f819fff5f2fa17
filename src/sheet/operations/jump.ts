import { type Area, contains, type Position } from '../../formula/area.js';
import type { SheetModel } from '../sheet-model.js';

/** Ctrl+arrow: to the end of this block of filled cells, else to the start of the next, else to the edge. */
export function jumpAlong(
  from: Position,
  after: (position: Position) => Position | undefined,
  isFilled: (position: Position) => boolean,
): Position {
  let here = from;
  let next = after(here);
  const inBlock = !!next && isFilled(here) && isFilled(next);
  for (; next; next = after(here)) {
    if (isFilled(next) !== inBlock) return inBlock ? here : next;
    here = next;
  }
  return here;
}

/** Ctrl+arrow in a straight line, cell by cell. */
export function jump(
  model: SheetModel,
  from: Position,
  rowStep: number,
  columnStep: number,
  within: Area,
): Position {
  const after = ({ row, column }: Position): Position | undefined =>
    contains(within, row + rowStep, column + columnStep)
      ? { row: row + rowStep, column: column + columnStep }
      : undefined;
  return jumpAlong(from, after, ({ row, column }) => model.isFilled(row, column));
}
