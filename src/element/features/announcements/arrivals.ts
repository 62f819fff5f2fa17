import type { Contribution, Listeners } from '../../core/contribution.js';
import type { Core } from '../../core/core.js';
import type { AnnouncementsStrings } from './strings.js';

type Needs = Pick<Core, 'widget' | 'status' | 'viewport' | 'selection' | 'editor' | 'focus' | 'assistant'>;

const POPUP = '[role=menu], [role=dialog]';

/**
 * Says where the focus has arrived, where a screen reader may not. Orca misses a focus that comes at the very moment
 * when the menu or the list that had it is removed.
 */
export class Arrivals implements Contribution {
  readonly listeners: Listeners = {
    focusin: ({ target }) => this.#onFocusIn(target as HTMLInputElement),
    focusout: (event) => this.#onFocusOut(event),
  };
  readonly #core: Needs;
  readonly #strings: AnnouncementsStrings;
  /** Since the focus came into the element. */
  #hasBeenOnCells: boolean = false;
  /** The menu or dialog that has the focus, or had it until this update. */
  #popup?: Element;
  #wasOnSuggestion: boolean = false;
  #hasSwitched: boolean = false;

  constructor(core: Needs, strings: AnnouncementsStrings) {
    this.#core = core;
    this.#strings = strings;
  }

  hostUpdate(): void {
    const { widget, status, selection, editor, focus, assistant } = this.#core;
    if (!this.#popup?.isConnected) this.#popup = undefined;
    if ((this.#wasOnSuggestion || this.#hasSwitched) && !editor.isOpen && focus.isOnCells) {
      const cell = this.#strings.pointed(selection.address, selection.cell.display);
      status.announce(this.#hasSwitched ? `${widget.model.name}, ${cell}` : cell);
    }
    this.#wasOnSuggestion = !!assistant.activeId;
    this.#hasSwitched = false;
  }

  /** The active cell may well have the same element on the other sheet, and then no focus seems to move. */
  onSheetSwitch(): void {
    this.#hasSwitched = true;
  }

  #onFocusIn(control: HTMLInputElement): void {
    const popup = control.closest(POPUP);
    if (popup) this.#onPopup(popup, control);
    else if (this.#core.focus.isOnCells && !this.#hasBeenOnCells) this.#onCells();
  }

  /** When the whole window loses the focus, ours stays where it is. */
  #onFocusOut({ target, relatedTarget }: FocusEvent): void {
    const { widget, focus } = this.#core;
    if (focus.current !== target && !widget.host.renderRoot.contains(relatedTarget as Node | null))
      this.#hasBeenOnCells = false;
  }

  /** Orca reads out the row, or nothing if that is out of view, but neither the position nor the grid's description. */
  #onCells(): void {
    const { widget, status, viewport, selection } = this.#core;
    const { address, display, row, column } = selection.cell;
    const isInView = viewport.rows.shows(row) && viewport.columns.shows(column);
    this.#hasBeenOnCells = true;
    status.announce(
      `${this.#strings.pointed(address, isInView ? '' : display)}. ${widget.strings.keyboardHint}`,
    );
  }

  #onPopup(popup: Element, control: HTMLInputElement): void {
    if (this.#popup && !this.#popup.isConnected) {
      const name = control.ariaLabel ?? (control.labels?.[0] ?? control).innerText;
      this.#core.status.announce(`${popup.ariaLabel} ${name}`);
    }
    this.#popup = popup;
  }
}
