import { areaOf, LAST_COLUMN, LAST_ROW, type Position } from '../../formula/area.js';
import type { Editor } from '../editing/editor.js';
import type { Pointing } from '../editing/pointing.js';
import type { Viewport } from '../grid/viewport.js';
import { subtractAll } from '../selection/areas.js';
import { extend, type SelectionSpan, spanOver } from '../selection/selection-span.js';
import type { Selection } from '../selection/selection.js';
import type { Drag } from './drag.js';

export interface SelectOrPointNeeds {
  viewport: Viewport;
  selection: Selection;
  editor: Editor;
  pointing: Pointing;
}

interface Modifiers {
  /** Shift. */
  isExtending?: boolean;
  /** Ctrl, or Cmd on a Mac. */
  isAdding?: boolean;
}

/** Selects a cell or a header's line (index -1), or puts its reference in the formula. Returns the drag to follow. */
export function selectOrPoint(
  core: SelectOrPointNeeds,
  { row, column }: Position,
  { isExtending, isAdding }: Modifiers = {},
): Drag | undefined {
  const { selection, editor, pointing, viewport } = core;
  const { rows, columns } = viewport;
  const isPointing = pointing.isPossible && (row >= 0 || column >= 0);
  const { isOnOtherSheet } = editor;
  // Committing returns to the edit's sheet, and this press was on another.
  if (!isPointing && (!editor.commit() || isOnOtherSheet)) return undefined;
  const from = isExtending && (isPointing ? pointing.span : selection.span);
  const active = from
    ? from.active
    : { row: row < 0 ? rows.firstWhole : row, column: column < 0 ? columns.firstWhole : column };
  const [top, bottom] = row < 0 ? [0, LAST_ROW] : [active.row, row];
  const [left, right] = column < 0 ? [0, LAST_COLUMN] : [active.column, column];
  const span = { range: areaOf(top, left, bottom, right), active };
  const drag = dragToExtend(core, span, column >= 0, row >= 0);
  if (isPointing) {
    pointing.point(span, isAdding && !isExtending);
    return drag;
  }
  const others = isExtending ? selection.others : isAdding ? selection.ranges : [];
  selection.set(span, others);
  if (isAdding && !isExtending) return { ...drag, drop: () => deselectIfCovered(core) };
  return { ...drag, onDoubleClick: () => row >= 0 && column >= 0 && editor.open() };
}

/** Ctrl with a press on cells that are already selected deselects them. */
function deselectIfCovered(core: SelectOrPointNeeds): void {
  const { selection } = core;
  const { range, others } = selection;
  if (subtractAll(range, others).length) return;
  selection.set(spanOver(others.at(-1)!), others.slice(0, -1));
  selection.remove(range);
}

export function dragToExtend(
  core: SelectOrPointNeeds,
  { range, active }: SelectionSpan,
  isAcross: boolean,
  isDown: boolean,
): Drag {
  const { selection, editor, pointing } = core;
  return {
    scrolls: [isAcross, isDown],
    move: (_, { row, column }) => {
      const span = extend(
        { range, active },
        { row: isDown ? row : undefined, column: isAcross ? column : undefined },
      );
      if (editor.isOpen) pointing.point(span);
      else selection.set(span, selection.others);
    },
  };
}
