import type { Position } from '../../formula/area.js';
import { jump } from '../../sheet/operations/jump.js';
import type { Axis } from '../grid/axis.js';
import type { Widget } from '../core/widget.js';
import type { Viewport } from '../grid/viewport.js';
import { isCommand } from '../ui/keys.js';
import type { Selection } from './selection.js';
import { cornerOf, extend, type Span, spanAt } from './span.js';

export interface NavigationNeeds {
  widget: Widget;
  viewport: Viewport;
  selection: Selection;
}

const ARROWS: Record<string, [rows: number, columns: number]> = {
  ArrowUp: [-1, 0],
  ArrowDown: [1, 0],
  ArrowLeft: [0, -1],
  ArrowRight: [0, 1],
};

export const ARROW_KEYS: string[] = Object.keys(ARROWS);
export const PAGE_KEYS: string[] = ['PageUp', 'PageDown'];

export function withShift(chord: string): string {
  return chord.replace(/\w+$/, 'Shift+$&');
}

/** Scrolls by as many whole cells as the view holds, and gives the cell that many further on. */
function turnPage(axis: Axis, from: number, direction: number): number {
  const { first } = axis;
  const count = Math.max(1, axis.indexAt(axis.length) - first) * direction;
  axis.scrollTo(axis.scroll + axis.offset(Math.max(0, first + count)) - axis.offset(first));
  return from + count;
}

function destination(core: NavigationNeeds, event: KeyboardEvent, from: Position): Partial<Position> {
  const { selection, viewport } = core;
  const { model } = core.widget;
  const { bounds } = selection;
  const { key, altKey } = event;
  const command = isCommand(event);
  if (key in ARROWS) {
    const rowStep = ARROWS[key][0];
    const columnStep = ARROWS[key][1] && ARROWS[key][1] * (viewport.isRightToLeft ? -1 : 1);
    const { row, column } = command
      ? jump(model, from, rowStep, columnStep, bounds)
      : { row: from.row + rowStep, column: from.column + columnStep };
    return rowStep ? { row } : { column };
  }
  if (key === 'Home') return command ? { row: 0, column: 0 } : { column: 0 };
  if (key === 'End') {
    const [rows, columns] = model.extent(bounds);
    return command ? { row: rows - 1, column: columns - 1 } : { column: bounds.right };
  }
  const direction = key === 'PageUp' ? -1 : 1;
  return altKey
    ? { column: turnPage(viewport.columns, from.column, direction) }
    : { row: turnPage(viewport.rows, from.row, direction) };
}

/** Where a navigation key takes a span, which is scrolled into view. */
export function navigate(core: NavigationNeeds, event: KeyboardEvent, span: Span): Span {
  const { selection, viewport } = core;
  const corner = selection.inside(cornerOf(span));
  const isVertical = /Up|Down/.test(event.key) && !event.altKey;
  // A range grows along the active cell's line, as in Excel.
  const from = event.shiftKey
    ? { ...span.active, ...(isVertical ? { row: corner.row } : { column: corner.column }) }
    : span.active;
  const wanted = destination(core, event, from);
  const to = selection.inside({ ...from, ...wanted });
  const moved = {
    row: 'row' in wanted ? to.row : undefined,
    column: 'column' in wanted ? to.column : undefined,
  };
  viewport.reveal(event.shiftKey ? moved : to);
  return event.shiftKey ? extend(span, moved) : spanAt(to);
}
