import { contains, LAST_COLUMN } from '../../../formula/area.js';
import { clamp } from '../../../formula/clamp.js';
import { MAX_ROW_HEIGHT } from '../../../sheet/range-state/heights/field.js';
import type { Core } from '../../core/core.js';
import type { Drag, Press } from '../../devices/drag.js';
import { PIXELS_PER_POINT } from '../../grid/text/fonts.js';

type Needs = Pick<Core, 'widget' | 'actions' | 'viewport' | 'selection' | 'editor'>;
type Rows = readonly { top: number; bottom: number }[];

/** Pixels from a row's edge within which a press grabs it; fewer than for columns. The style sheet repeats them. */
const MOUSE_GRIP = 3;
const FINGER_GRIP = 8;
/** Leaves a dragged row an edge to grab. */
const MIN_PIXELS = 6;

function setHeights({ widget: { model }, actions }: Needs, rows: Rows, points: number | undefined): void {
  actions.run('resize', () => {
    for (const { top, bottom } of rows)
      model.rangeState = model.rangeState.update('heights', (heights) => heights.set(top, bottom, points));
  });
}

export function resetHeights(core: Needs, rows: Rows): void {
  setHeights(core, rows, undefined);
}

export function hasSetHeight({ widget, selection }: Needs): boolean {
  const heights = widget.model.rangeState.get('heights');
  return selection.areas.some(({ top, bottom }) => heights.filledRuns(top, bottom).length);
}

/** Starts a drag of a row's edge in the header. It resizes all selected rows if that row is among them. */
export function grabRowEdge(core: Needs, { point, isTouch }: Press): Drag | undefined {
  const { widget, viewport, selection, editor } = core;
  const { rows, columns } = viewport;
  const grip = isTouch ? FINGER_GRIP : MOUSE_GRIP;
  const row = rows.indexAt(point.y - grip);
  const isOnEdge = row >= 0 && point.x < columns.header && Math.abs(rows.end(row) - point.y) <= grip;
  const selected = selection.ranges.filter(({ left, right }) => left === 0 && right === LAST_COLUMN);
  const isSelected = selected.some((range) => contains(range, row, 0));
  // A touch on the header of an unselected row scrolls.
  if (!isOnEdge || (isTouch && !isSelected) || widget.isReadOnly || !editor.commit()) return undefined;
  const resized = isSelected ? selected : [{ top: row, bottom: row }];
  const before = rows.size(row);
  let pixels = before;
  return {
    move({ y }) {
      pixels = clamp(Math.round(before + y - point.y), MIN_PIXELS, MAX_ROW_HEIGHT * PIXELS_PER_POINT);
      viewport.resizing = { row, pixels };
      viewport.invalidate();
    },
    drop: () => pixels !== before && setHeights(core, resized, pixels / PIXELS_PER_POINT),
    end() {
      viewport.resizing = undefined;
      viewport.invalidate();
    },
    onDoubleClick: () => resetHeights(core, resized),
  };
}
