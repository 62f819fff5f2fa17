import type { Cell } from '../../types.js';
import type { Layout } from '../sheet-layout.js';

/** Gives a new cell the members for its style, note and link, where it has them. */
export function withLooks(cell: Cell, layout: Layout): Cell {
  const { row, column } = cell;
  const style = layout.get('styles').at(row, column);
  const note = layout.get('notes').at(row, column);
  const link = layout.get('links').at(row, column);
  if (style) cell.style = style;
  if (note) cell.note = note;
  if (link) cell.link = link;
  return cell;
}
