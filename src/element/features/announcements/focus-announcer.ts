import type { Contribution, RootListeners } from '../../core/contribution.js';
import type { Core } from '../../core/core.js';
import type { AnnouncementsStrings } from './strings.js';

type Needs = Pick<Core, 'widget' | 'status' | 'viewport' | 'selection' | 'editor' | 'focus' | 'cellPopup'>;

const POPUP = '[role=menu], [role=dialog]';

/** Announces focus moves that screen readers miss. Orca misses one made just as the focused menu or list is removed. */
export class FocusAnnouncer implements Contribution {
  readonly listeners: RootListeners = {
    focusin: ({ target }) => this.#onFocusIn(target as HTMLInputElement),
    focusout: (event) => this.#onFocusOut(event),
  };
  readonly #core: Needs;
  readonly #strings: AnnouncementsStrings;
  /** Reset when the focus leaves the element. */
  #didAnnounceGrid: boolean = false;
  /** The menu or dialog that has the focus, or had it until this update. */
  #popup?: Element;
  #wasOnSuggestion: boolean = false;
  #hasSwitched: boolean = false;

  constructor(core: Needs, strings: AnnouncementsStrings) {
    this.#core = core;
    this.#strings = strings;
  }

  hostUpdate(): void {
    const { widget, status, selection, editor, focus, cellPopup } = this.#core;
    if (!this.#popup?.isConnected) this.#popup = undefined;
    if ((this.#wasOnSuggestion || this.#hasSwitched) && !editor.isOpen && focus.isOnCells) {
      const cell = this.#strings.pointed(selection.address, selection.cell.display);
      status.announce(this.#hasSwitched ? `${widget.model.name}, ${cell}` : cell);
    }
    this.#wasOnSuggestion = !!cellPopup.activeId;
    this.#hasSwitched = false;
  }

  /** The new active cell may reuse the DOM element of the old one, and then screen readers see no focus move. */
  onSheetSwitch(): void {
    this.#hasSwitched = true;
  }

  #onFocusIn(control: HTMLInputElement): void {
    const popup = control.closest(POPUP);
    if (popup) this.#onPopup(popup, control);
    else if (this.#core.focus.isOnCells && !this.#didAnnounceGrid) this.#announceGrid();
  }

  /** When the whole window loses the focus, `focus.current` is still the target, and the user has not left. */
  #onFocusOut({ target, relatedTarget }: FocusEvent): void {
    const { widget, focus } = this.#core;
    if (focus.current !== target && !widget.host.renderRoot.contains(relatedTarget as Node | null))
      this.#didAnnounceGrid = false;
  }

  /** Orca reads out the row, or nothing if that is out of view, but neither the position nor the grid's description. */
  #announceGrid(): void {
    const { widget, status, viewport, selection } = this.#core;
    const { address, display, row, column } = selection.cell;
    const isInView = viewport.rows.shows(row) && viewport.columns.shows(column);
    this.#didAnnounceGrid = true;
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
