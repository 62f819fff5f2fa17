import { contains, LAST_COLUMN } from '../../../formula/area.js';
import { clamp } from '../../../formula/clamp.js';
import { MAX_ROW_HEIGHT } from '../../../sheet/range-state/heights/field.js';
import type { Core } from '../../core/core.js';
import type { Drag, Press } from '../../devices/drag.js';
import { PIXELS_PER_POINT } from '../../grid/text/fonts.js';

type Needs = Pick<Core, 'widget' | 'actions' | 'viewport' | 'selection' | 'editor'>;
type Rows = readonly { top: number; bottom: number }[];

/** Rows are low, so their edges are held more narrowly than those of columns. The style sheet has the same pixels. */
const MOUSE_GRIP = 3;
const FINGER_GRIP = 8;
/** A row that is dragged keeps an edge to take hold of. */
const LOWEST_PIXELS = 6;

function setHeights({ widget: { model }, actions }: Needs, rows: Rows, points: number | undefined): void {
  actions.run('resize', () => {
    for (const { top, bottom } of rows)
      model.rangeState = model.rangeState.update('heights', (heights) => heights.set(top, bottom, points));
  });
}

/** Takes the heights that rows were given, so that they follow their content again. */
export function fitRows(core: Needs, rows: Rows): void {
  setHeights(core, rows, undefined);
}

export function hasSetHeight({ widget, selection }: Needs): boolean {
  const heights = widget.model.rangeState.get('heights');
  return selection.areas.some(({ top, bottom }) => heights.filledRuns(top, bottom).length);
}

/** Resizes the row whose edge was pressed in the header, or all of the selected ones if it is among them. */
export function grabRowEdge(core: Needs, { point, isTouch }: Press): Drag | undefined {
  const { widget, viewport, selection, editor } = core;
  const { rows, columns } = viewport;
  const grip = isTouch ? FINGER_GRIP : MOUSE_GRIP;
  const row = rows.indexAt(point.y - grip);
  const isOnEdge = row >= 0 && point.x < columns.header && Math.abs(rows.end(row) - point.y) <= grip;
  const selected = selection.ranges.filter(({ left, right }) => left === 0 && right === LAST_COLUMN);
  const isSelected = selected.some((range) => contains(range, row, 0));
  // A finger on the other headers scrolls.
  if (!isOnEdge || (isTouch && !isSelected) || widget.locked || !editor.commit()) return undefined;
  const resized = isSelected ? selected : [{ top: row, bottom: row }];
  const before = rows.size(row);
  let pixels = before;
  return {
    move({ y }) {
      pixels = clamp(Math.round(before + y - point.y), LOWEST_PIXELS, MAX_ROW_HEIGHT * PIXELS_PER_POINT);
      viewport.resizing = { row, pixels };
      viewport.invalidate();
    },
    drop: () => pixels !== before && setHeights(core, resized, pixels / PIXELS_PER_POINT),
    end() {
      viewport.resizing = undefined;
      viewport.invalidate();
    },
    onDoubleClick: () => fitRows(core, resized),
  };
}
