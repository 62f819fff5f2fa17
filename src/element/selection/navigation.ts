import { type Area, type Position, sameArea } from '../../formula/area.js';
import { partitionPoint } from '../../formula/partition-point.js';
import { jump, jumpAlong } from '../../sheet/operations/jump.js';
import { hiddenSpans } from '../../sheet/range-state/hidden/is-hidden.js';
import { expandToMerges } from '../../sheet/range-state/merges/shown-merges.js';
import type { SheetModel } from '../../sheet/sheet-model.js';
import type { Widget } from '../core/widget.js';
import type { ViewAxis } from '../grid/view-axis.js';
import type { Viewport } from '../grid/viewport.js';
import { hasCtrlOrCmd } from '../ui/keys.js';
import { type Coordinate, type Direction, mergeAnchor, nearestShown, neighbour } from './neighbours.js';
import { cornerOf, extend, type SelectionSpan, spanAt } from './selection-span.js';
import type { Selection } from './selection.js';

export interface NavigationNeeds {
  widget: Widget;
  viewport: Viewport;
  selection: Selection;
}

const ARROWS: Record<string, [Coordinate, Direction]> = {
  ArrowUp: ['row', -1],
  ArrowDown: ['row', 1],
  ArrowLeft: ['column', -1],
  ArrowRight: ['column', 1],
};

export const ARROW_KEYS: string[] = Object.keys(ARROWS);
export const PAGE_KEYS: string[] = ['PageUp', 'PageDown'];

export function withShift(chord: string): string {
  return chord.replace(/\w+$/, 'Shift+$&');
}

/** Scrolls by as many whole lines as the view holds, and returns the index that far from `from`. */
function turnPage(axis: ViewAxis, from: number, direction: number): number {
  const { first } = axis;
  const distance =
    (axis.offset(Math.max(first + 1, axis.indexAt(axis.length))) - axis.offset(first)) * direction;
  // Measured in pixels, since lines differ in size and some are hidden.
  const target = axis.offset(from) + distance;
  axis.scrollTo(axis.scroll + distance);
  const to = partitionPoint(axis.count - 1, (index) => axis.offset(index + 1) <= target);
  return to === from ? from + direction : to;
}

/** Where Ctrl+arrow goes, skipping hidden lines and counting a merge as one cell. */
function edgeOfData(
  model: SheetModel,
  from: Position,
  coordinate: Coordinate,
  direction: Direction,
  bounds: Area,
): Position {
  const { rangeState } = model;
  const isPlain = rangeState.get('merges').cells.isEmpty && !hiddenSpans(rangeState, `${coordinate}s`).length;
  // Stepping over hidden lines and merges costs too much to do for each of a million plain rows.
  if (isPlain)
    return jump(
      model,
      from,
      coordinate === 'row' ? direction : 0,
      coordinate === 'row' ? 0 : direction,
      bounds,
    );
  const isFilled = (position: Position): boolean => {
    const { row, column } = mergeAnchor(model, position);
    return model.isFilled(row, column);
  };
  return jumpAlong(from, (position) => neighbour(model, position, coordinate, direction, bounds), isFilled);
}

function destination(core: NavigationNeeds, event: KeyboardEvent, from: Position): Partial<Position> {
  const { selection, viewport } = core;
  const { model } = core.widget;
  const { bounds } = selection;
  const { key, altKey } = event;
  const command = hasCtrlOrCmd(event);
  if (key in ARROWS) {
    const [coordinate, way] = ARROWS[key];
    const direction = (coordinate === 'column' && viewport.isRightToLeft ? -way : way) as Direction;
    const to = (command ? edgeOfData : neighbour)(model, from, coordinate, direction, bounds);
    return { [coordinate]: (to ?? from)[coordinate] };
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

function moveOnce(core: NavigationNeeds, event: KeyboardEvent, span: SelectionSpan): SelectionSpan {
  const { selection, viewport } = core;
  const corner = selection.clamp(cornerOf(span));
  const isVertical = /Up|Down/.test(event.key) && !event.altKey;
  // A range grows along the active cell's line, as in Excel.
  const from = event.shiftKey
    ? { ...span.active, ...(isVertical ? { row: corner.row } : { column: corner.column }) }
    : span.active;
  const wanted = destination(core, event, from);
  const inside = selection.clamp({ ...from, ...wanted });
  const to = nearestShown(core.widget.model, inside, selection.bounds) ?? inside;
  const moved = {
    row: 'row' in wanted ? to.row : undefined,
    column: 'column' in wanted ? to.column : undefined,
  };
  viewport.reveal(event.shiftKey ? moved : to);
  return event.shiftKey ? extend(span, moved) : spanAt(to);
}

/** Returns the span after a navigation key, and scrolls it into view. */
export function navigate(core: NavigationNeeds, event: KeyboardEvent, span: SelectionSpan): SelectionSpan {
  const { model } = core.widget;
  // Frozen cells are always in view, so revealing them would not scroll back to the start.
  if (event.key === 'Home') core.viewport.scrollBy(-Infinity, hasCtrlOrCmd(event) ? -Infinity : 0);
  let next = moveOnce(core, event, span);
  if (!event.shiftKey || !(event.key in ARROWS)) return next;
  // A step within merged cells changes nothing that the user can see, so the key goes on past them.
  const before = expandToMerges(model, span.range);
  while (!sameArea(next.range, span.range) && sameArea(expandToMerges(model, next.range), before)) {
    [span, next] = [next, moveOnce(core, event, next)];
  }
  return next;
}
