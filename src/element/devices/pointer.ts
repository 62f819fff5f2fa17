import { parseArea } from '../../formula/address.js';
import { areaOf, contains, LAST_COLUMN, LAST_ROW, type Position } from '../../formula/area.js';
import type { Contribution } from '../core/contribution.js';
import type { Widget } from '../core/widget.js';
import type { Editor } from '../editing/editor.js';
import type { Focus } from '../editing/focus.js';
import type { Viewport } from '../grid/viewport.js';
import type { Selection } from '../selection/selection.js';
import { extend, type Span } from '../selection/span.js';
import { isApple } from '../ui/keys.js';
import type { Drag } from './drag.js';
import { DragTracker } from './drag-tracker.js';
import type { Keyboard } from './keyboard.js';

interface Needs {
  widget: Widget;
  viewport: Viewport;
  selection: Selection;
  editor: Editor;
  focus: Focus;
  keyboard: Keyboard;
}

/** Whether an event is on something that a feature has put in a cell to be clicked. */
export function isOnControl({ target }: Event): boolean {
  return !!(target as Element).closest('.control');
}

/** Selects and points with a mouse or pen, and with a finger on the handle. Features may take a press over. */
export class Pointer implements Contribution {
  readonly #core: Needs;
  readonly #tracker: DragTracker;
  /** What the latest press began, for the click and the double click that may follow. */
  #pressed?: { drag: Drag; cell?: Position };

  constructor(core: Needs) {
    this.#core = core;
    this.#tracker = new DragTracker(core);
  }

  get isDragging(): boolean {
    return this.#tracker.isDragging;
  }

  handleEvent(event: Event): void {
    const pointerEvent = event as PointerEvent;
    switch (event.type) {
      case 'pointerdown':
        return this.#onDown(pointerEvent);
      case 'pointermove':
        return this.#tracker.move(pointerEvent);
      case 'pointerup':
        return this.#tracker.drop();
      case 'pointercancel':
        return this.#tracker.end();
      case 'mousedown':
        // The middle button scrolls. The others would take the focus from the field.
        if (pointerEvent.button !== 1) event.preventDefault();
        return;
      case 'click':
        return this.#onClick(pointerEvent);
      case 'dblclick':
        return this.#pressed?.drag.onDoubleClick?.();
      case 'contextmenu':
        event.preventDefault();
        return this.requestMenu(pointerEvent);
    }
  }

  hostDisconnected(): void {
    this.#tracker.end();
  }

  /** The cell under a pointer; -1 stands for a header. */
  cellUnder(event: MouseEvent): Position {
    const { viewport } = this.#core;
    return viewport.cellAt(viewport.pointAt(event));
  }

  /** Selects a cell or a header's line, or puts it in the formula being written. Gives the drag that may follow. */
  press({ row, column }: Position, isExtending?: boolean): Drag | undefined {
    const { selection, editor, viewport } = this.#core;
    const { rows, columns } = viewport;
    const isPointing = editor.canPoint && (row >= 0 || column >= 0);
    if (!isPointing && !editor.commit()) return undefined;
    const from = isExtending && (isPointing ? editor.pointed : selection);
    const active = from
      ? from.active
      : { row: row < 0 ? rows.leading : row, column: column < 0 ? columns.leading : column };
    const [top, bottom] = row < 0 ? [0, LAST_ROW] : [active.row, row];
    const [left, right] = column < 0 ? [0, LAST_COLUMN] : [active.column, column];
    const span = { range: areaOf(top, left, bottom, right), active };
    if (isPointing) editor.point(span);
    else selection.set(span);
    const opens = !isPointing && row >= 0 && column >= 0;
    return { ...this.#stretch(span, column >= 0, row >= 0), onDoubleClick: () => opens && editor.open() };
  }

  /** Moves the selection to the cell or header under a pointer, unless that is in it already, and asks for a menu. */
  requestMenu(event: MouseEvent): void {
    const { widget, selection, editor } = this.#core;
    const cell = this.cellUnder(event);
    if (!widget.shows('menu') || !editor.commit()) return;
    const row = cell.row < 0 ? LAST_ROW : cell.row;
    const column = cell.column < 0 ? LAST_COLUMN : cell.column;
    if (!selection.ranges.some((range) => contains(range, row, column))) this.press(cell);
    widget.contributions.call('onMenuRequest', event);
  }

  /** Tells the features of a click, if all that it did was to select its cell. */
  reportClick(cell: Position, event: MouseEvent): void {
    const { widget, selection, editor } = this.#core;
    if (selection.isOnly(cell) && !editor.isOpen) widget.contributions.call('onCellClick', cell, event);
  }

  #onDown(event: PointerEvent): void {
    const { widget, viewport, selection, focus, keyboard } = this.#core;
    const point = viewport.pointAt(event);
    const isTouch = (focus.isByTouch = event.pointerType === 'touch');
    const target = event.target as Element;
    keyboard.forgetEscape();
    this.#pressed = undefined;
    // On a Mac, Ctrl with a click asks for the menu.
    if (event.button || (event.ctrlKey && isApple())) return;
    const cell = viewport.cellAt(point);
    if (isOnControl(event)) {
      if (cell.row >= 0 && cell.column >= 0) this.press(cell);
      return focus.toCells();
    }
    const grabbed =
      widget.contributions.first('grab', { point, target, isTouch }) ??
      (target.matches('.handle') ? this.#stretch(selection, true, true) : undefined);
    if (isTouch && !grabbed) return;
    const drag = grabbed ?? this.press(cell, event.shiftKey);
    focus.toCells();
    if (!drag) return;
    this.#pressed = { drag, cell: grabbed ? undefined : cell };
    this.#tracker.start(drag, point);
    if (event.isTrusted) (event.currentTarget as Element).setPointerCapture(event.pointerId);
  }

  #onClick(event: MouseEvent): void {
    // Screen readers and scripts click a cell with no press before it.
    const area = !event.detail && parseArea((event.target as HTMLElement).dataset.address ?? '');
    const cell = area ? { row: area.top, column: area.left } : event.detail && this.#pressed?.cell;
    if (!cell) return;
    if (area) {
      this.press(cell);
      this.#core.focus.toCells();
    }
    this.reportClick(cell, event);
  }

  #stretch({ range, active }: Span, isAcross: boolean, isDown: boolean): Drag {
    const { selection, editor } = this.#core;
    return {
      scrolls: [isAcross, isDown],
      move: (_, { row, column }) => {
        const span = extend(
          { range, active },
          { row: isDown ? row : undefined, column: isAcross ? column : undefined },
        );
        if (editor.isOpen) editor.point(span);
        else selection.set(span);
      },
    };
  }
}
