import { contains, intersect, type Position } from '../../formula/area.js';
import type { Widget } from '../core/widget.js';
import type { Viewport } from '../grid/viewport.js';
import type { Locks } from '../locks/locks.js';
import { type Direction, neighbour, nextCell } from './neighbours.js';
import type { Selection } from './selection.js';

export interface TabOrEnterNeeds {
  widget: Widget;
  viewport: Viewport;
  selection: Selection;
  locks: Locks;
}

/** Moves the active cell within the selected ranges, wrapping at the end. */
function cycleInSelection(
  { widget, viewport, selection, locks }: TabOrEnterNeeds,
  isAcross: boolean,
  direction: Direction,
): void {
  const { model } = widget;
  const { ranges, areas } = selection;
  const editable = locks.editableAreas?.flatMap((free) =>
    areas.flatMap((area) => intersect(area, free) ?? []),
  );
  const stops = editable?.length ? editable : areas;
  const active =
    nextCell(model, stops, selection.active, isAcross, direction) ??
    nextCell(model, stops, undefined, isAcross, direction);
  if (!active) return;
  const current = ranges.findLastIndex((range) => contains(range, active.row, active.column));
  selection.set(
    { range: ranges[current], active },
    ranges.filter((_, index) => index !== current),
  );
  viewport.reveal(active);
}

/** Where Enter goes from a single cell. From an editable cell it skips locked ones. */
function afterEnter(
  { widget: { model }, selection, locks }: TabOrEnterNeeds,
  direction: Direction,
): Position | undefined {
  const { active, span, bounds, tabStart } = selection;
  const below = neighbour(model, span.active, 'row', direction, bounds);
  const next = below && { row: below.row, column: direction > 0 ? (tabStart ?? below.column) : below.column };
  const editable = locks.editableAreas;
  if (!editable || !locks.allows(active) || (next && locks.allows(next))) return next;
  return nextCell(model, editable, active, tabStart !== undefined, direction);
}

/** Moves as Tab (`isAcross`) or Enter does. Returns false if Tab has run out of cells. */
export function moveByTabOrEnter(core: TabOrEnterNeeds, isAcross: boolean, direction: Direction): boolean {
  const { widget, selection, locks } = core;
  const { active, tabStart = active.column } = selection;
  if (!selection.isSingle) cycleInSelection(core, isAcross, direction);
  else if (!isAcross) selection.moveTo(afterEnter(core, direction) ?? selection.span.active);
  else {
    const stops = locks.editableAreas?.length ? locks.editableAreas : [selection.bounds];
    const next = nextCell(widget.model, stops, active, true, direction);
    if (!next) return false;
    selection.moveTo(next);
    if (next.row === active.row) selection.tabStart = tabStart;
  }
  return true;
}
