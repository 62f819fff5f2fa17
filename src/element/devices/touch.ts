import type { Contribution } from '../core/contribution.js';
import type { Widget } from '../core/widget.js';
import type { Focus } from '../editing/focus.js';
import { isOnControl, type Pointer } from './pointer.js';
import { selectOrPoint, type SelectOrPointNeeds } from './select-or-point.js';

interface Needs extends SelectOrPointNeeds {
  widget: Widget;
  focus: Focus;
  pointer: Pointer;
}

const LONG_PRESS_MILLISECONDS = 500;

/** Touch gestures: a tap selects, or edits the active cell, and a long press opens the menu. The browser scrolls. */
export class Touch implements Contribution {
  readonly #core: Needs;
  /** Set from a finger's press until it becomes a scroll, a long press or a tap. */
  #press?: PointerEvent;
  #timer?: ReturnType<typeof setTimeout>;

  constructor(core: Needs) {
    this.#core = core;
  }

  /** Receives the grid's events after `Pointer`. */
  handleEvent(event: Event): void {
    if (event.type === 'pointerdown') this.#onDown(event as PointerEvent);
    else if (event.type === 'pointerup') clearTimeout(this.#timer);
    else if (event.type === 'pointercancel') this.#cancel();
    else if (event.type === 'click') this.#onClick(event as MouseEvent);
  }

  onMenuRequest(): void {
    this.#cancel();
  }

  hostDisconnected(): void {
    this.#cancel();
  }

  #onDown(event: PointerEvent): void {
    const { pointer } = this.#core;
    this.#cancel();
    if (event.pointerType !== 'touch' || pointer.isDragging || isOnControl(event)) return;
    this.#press = event;
    // iOS has no `contextmenu` event.
    this.#timer = setTimeout(() => pointer.requestMenu(event), LONG_PRESS_MILLISECONDS);
  }

  #cancel(): void {
    clearTimeout(this.#timer);
    this.#press = undefined;
  }

  /** A tap ends in a click, and only a click handler may raise the on-screen keyboard. */
  #onClick(event: MouseEvent): void {
    const { widget, pointer, selection, editor, focus } = this.#core;
    if (!this.#press) return;
    const cell = pointer.cellUnder(this.#press);
    const isActive = selection.isOnly(cell);
    this.#cancel();
    if (isActive && !editor.isOpen && !widget.isReadOnly) return editor.open();
    selectOrPoint(this.#core, cell);
    focus.toCells();
    pointer.reportClick(cell, event);
  }
}
