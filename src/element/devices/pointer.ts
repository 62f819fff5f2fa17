import { parseArea } from '../../formula/address.js';
import { contains, LAST_COLUMN, LAST_ROW, type Position, topLeftOf } from '../../formula/area.js';
import type { Contribution } from '../core/contribution.js';
import type { Widget } from '../core/widget.js';
import type { Focus } from '../editing/focus.js';
import { isApple } from '../ui/keys.js';
import { DragTracker } from './drag-tracker.js';
import type { Drag } from './drag.js';
import type { Keyboard } from './keyboard.js';
import { dragToExtend, selectOrPoint, type SelectOrPointNeeds } from './select-or-point.js';

interface Needs extends SelectOrPointNeeds {
  widget: Widget;
  focus: Focus;
  keyboard: Keyboard;
}

/** Whether an event is on a control that a feature has put in a cell, such as a checkbox. */
export function isOnControl({ target }: Event): boolean {
  return !!(target as Element).closest('.control');
}

/** Selects and points with a mouse or pen, and with a finger on the handle. Features may take a press over. */
export class Pointer implements Contribution {
  readonly #core: Needs;
  readonly #tracker: DragTracker;
  /** The latest press, for the click and the double click that may follow. */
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

  /** A row or column of -1 means a header. */
  cellUnder(event: MouseEvent): Position {
    const { viewport } = this.#core;
    return viewport.cellAt(viewport.pointAt(event));
  }

  /** Selects the cell or header under the pointer, unless it is selected already, and requests the context menu. */
  requestMenu(event: MouseEvent): void {
    const { widget, selection, editor } = this.#core;
    const cell = this.cellUnder(event);
    if (!widget.shows('menu') || editor.isOnOtherSheet || !editor.commit()) return;
    const row = cell.row < 0 ? LAST_ROW : cell.row;
    const column = cell.column < 0 ? LAST_COLUMN : cell.column;
    if (!selection.ranges.some((range) => contains(range, row, column))) selectOrPoint(this.#core, cell);
    widget.contributions.call('onMenuRequest', event);
  }

  /** Calls `onCellClick` if the click did nothing but select its cell. */
  reportClick(cell: Position, event: MouseEvent): void {
    const { widget, selection, editor } = this.#core;
    if (selection.isOnly(cell) && !editor.isOpen) widget.contributions.call('onCellClick', cell, event);
  }

  #onDown(event: PointerEvent): void {
    const { widget, viewport, selection, focus, keyboard } = this.#core;
    const point = viewport.pointAt(event);
    const isTouch = (focus.isByTouch = event.pointerType === 'touch');
    const target = event.target as Element;
    keyboard.resetEscape();
    this.#pressed = undefined;
    // On a Mac, Ctrl with a click asks for the menu.
    if (event.button || (event.ctrlKey && isApple())) return;
    const cell = viewport.cellAt(point);
    if (isOnControl(event)) {
      if (cell.row >= 0 && cell.column >= 0) selectOrPoint(this.#core, cell);
      return focus.toCells();
    }
    const grabbed =
      widget.contributions.first('grab', { point, target, isTouch }) ??
      (target.matches('.handle') ? dragToExtend(this.#core, selection.span, true, true) : undefined);
    if (isTouch && !grabbed) return;
    const drag =
      grabbed ??
      selectOrPoint(this.#core, cell, {
        isExtending: event.shiftKey,
        isAdding: event.ctrlKey || event.metaKey,
      });
    focus.toCells();
    if (!drag) return;
    this.#pressed = { drag, cell: grabbed ? undefined : cell };
    this.#tracker.start(drag, point);
    if (event.isTrusted) (event.currentTarget as Element).setPointerCapture(event.pointerId);
  }

  #onClick(event: MouseEvent): void {
    // Screen readers and scripts click a cell with no press before it.
    const area = !event.detail && parseArea((event.target as HTMLElement).dataset.address ?? '');
    const cell = area ? topLeftOf(area) : event.detail && this.#pressed?.cell;
    if (!cell) return;
    if (area) {
      selectOrPoint(this.#core, cell);
      this.#core.focus.toCells();
    }
    this.reportClick(cell, event);
  }
}
