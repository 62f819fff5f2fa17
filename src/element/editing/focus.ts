import type { Widget } from '../core/widget.js';
import type { Editor } from './editor.js';

interface Needs {
  widget: Widget;
  editor: Editor;
}

/**
 * The grid is the tab stop, and passes the focus to the cell editor's invisible field. An input method thus has a
 * field to compose in from its first key, and screen readers follow that field's active descendant.
 * After a touch the grid keeps the focus, because a field would raise the on-screen keyboard.
 */
export class Focus {
  isByTouch: boolean = false;
  readonly #core: Needs;
  #isHeldByGrid: boolean = false;

  constructor(core: Needs) {
    this.#core = core;
  }

  get current(): Element | null {
    return this.#core.widget.host.shadowRoot?.activeElement ?? null;
  }

  get isOnCells(): boolean {
    return /^(field|grid)$/.test(this.current?.id ?? '');
  }

  /** Puts the focus where keys work on the cells. */
  toCells(): void {
    const { editor } = this.#core;
    if (this.isByTouch && !editor.isOpen) this.toGrid();
    else editor.field.focus({ preventScroll: true });
  }

  /** Focuses the grid itself, from which a native Tab moves on through the page. */
  toGrid(): void {
    this.#isHeldByGrid = true;
    this.#core.widget.element('grid').focus({ preventScroll: true });
    this.#isHeldByGrid = false;
  }

  onGridFocus(): void {
    if (!this.#isHeldByGrid) this.toCells();
  }
}
