import type { Cell } from '../../types.js';
import type { RangeState } from '../range-state.js';

export function decorateCell(cell: Cell, rangeState: RangeState): Cell {
  const { row, column } = cell;
  const style = rangeState.get('styles').at(row, column);
  const note = rangeState.get('notes').at(row, column);
  const link = rangeState.get('links').at(row, column);
  if (style) cell.style = style;
  if (note) cell.note = note;
  if (link) cell.link = link;
  return cell;
}
