import { html, nothing, type TemplateResult } from 'lit';
import type { Keyboard } from '../devices/keyboard.js';
import type { Pointer } from '../devices/pointer.js';
import type { Touch } from '../devices/touch.js';
import type { CellPopup } from '../editing/cell-popup.js';
import { paintEditor, renderEditor } from '../editing/editor-view.js';
import type { Editor } from '../editing/editor.js';
import type { Focus } from '../editing/focus.js';
import { renderFormulaBar } from '../editing/formula-bar.js';
import { paintNameBox } from '../editing/name-box.js';
import type { Grid } from '../grid/grid.js';
import type { Viewport } from '../grid/viewport.js';
import type { Selection } from '../selection/selection.js';
import { errorOf } from '../ui/full-value.js';
import { hasCtrlOrCmd } from '../ui/keys.js';
import type { Contribution, RootListeners } from './contribution.js';
import type { SheetSwitcher } from './sheet-switcher.js';
import { renderStatusLine } from './status-line.js';
import type { Status } from './status.js';
import type { Widget } from './widget.js';

interface Needs {
  widget: Widget;
  status: Status;
  sheets: SheetSwitcher;
  viewport: Viewport;
  selection: Selection;
  editor: Editor;
  focus: Focus;
  cellPopup: CellPopup;
  keyboard: Keyboard;
  pointer: Pointer;
  touch: Touch;
  grid: Grid;
}

const TYPING_KEY = /^(.|Arrow\w+|Home|End|Backspace|Delete)$/u;

/** A page's shortcuts skip text fields, but cannot see that the focus is in one inside the shadow root. */
function keepTypingInside(event: KeyboardEvent): void {
  const isInField = (event.target as Element).matches('input, textarea');
  if (isInField && TYPING_KEY.test(event.key) && !hasCtrlOrCmd(event) && !event.altKey)
    event.stopPropagation();
}

/** Lays out the parts and the regions that features render into, and paints after each render. */
export class View implements Contribution {
  readonly listeners: RootListeners = {
    focusin: () => this.#core.widget.update(),
    focusout: (event) => this.#onFocusOut(event),
    keydown: keepTypingInside,
    keyup: () => this.#followCaret(),
    click: () => this.#followCaret(),
    input: (event) => event.stopPropagation(),
  };
  readonly #core: Needs;
  /** Reset when the focus leaves. Without it, screen readers would repeat the keyboard hint after every edit. */
  #hasEdited: boolean = false;
  #connection?: AbortController;

  constructor(core: Needs) {
    this.#core = core;
  }

  hostConnected(): void {
    const { host } = this.#core.widget;
    const { signal } = (this.#connection = new AbortController());
    // A `<label>` clicks the element itself.
    host.addEventListener('click', (event) => event.composedPath()[0] === host && host.focus(), { signal });
  }

  hostDisconnected(): void {
    this.#connection?.abort();
  }

  /** Renders everything but the cells and range boxes, which are painted directly. */
  render(): TemplateResult {
    const core = this.#core;
    const { widget, selection, editor, focus, grid, keyboard, pointer, touch } = core;
    const { contributions } = widget;
    const { cell } = selection;
    const alert = errorOf(cell) && focus.current ? `${cell.address}: ${errorOf(cell)}` : '';
    this.#hasEdited = !!focus.current && (this.#hasEdited || editor.isOpen);
    const status = renderStatusLine(core, cell);
    // Without its own line, the status floats over the cells, clear of the content below them.
    const hasStatus = widget.shows('status');
    const onPointer = (event: Event): void => {
      pointer.handleEvent(event);
      touch.handleEvent(event);
    };
    // Firefox does not tell Orca that an alert is live unless the attribute says so.
    return html`<div
      id="sheet"
      class="${widget.isReadOnly ? 'locked' : ''} ${focus.current ? 'focused' : ''} ${editor.isOpen ? 'editing' : ''}"
      ?inert=${widget.disabled}
    >
      ${contributions.call('renderAbove')}${renderFormulaBar(core, cell)}
      <div id="cells">
        ${grid.render(keyboard, onPointer)}${renderEditor(core)}${hasStatus ? nothing : status}
      </div>
      ${contributions.call('renderBelow')}${hasStatus ? status : nothing}${contributions.call('renderOverlay')}
      ${grid.renderProbe()}
      <div id="alert" class="unseen" role="alert" aria-live="assertive">${alert}</div>
      <div id="announcer" class="unseen" aria-live="polite" aria-atomic="true">
        ${core.status.announcement}
      </div>
      <div id="hint" hidden>${this.#hasEdited ? '' : widget.strings.keyboardHint}</div>
    </div>`;
  }

  /** Writes to the DOM first, and measures only to reveal the active cell. */
  hostUpdated(): void {
    const core = this.#core;
    const { widget, viewport, selection, focus, grid } = core;
    if (!widget.host.hasUpdated) this.#listen();
    const isRevealing = viewport.isRevealing(selection.active);
    grid.paint();
    paintEditor(core);
    // The sheet may be taller than the window, so the page may have to scroll too.
    if (isRevealing && focus.current)
      widget.element('editor').scrollIntoView({ block: 'nearest', inline: 'nearest' });
    paintNameBox(core);
    this.#setActiveDescendant();
  }

  #listen(): void {
    const { host, contributions } = this.#core.widget;
    for (const { listeners = {} } of contributions.all) {
      for (const [type, listener] of Object.entries(listeners)) {
        host.renderRoot.addEventListener(type, listener as EventListener);
      }
    }
  }

  /** The caret may have moved into another argument. */
  #followCaret(): void {
    if (this.#core.editor.isOpen) this.#core.widget.update();
  }

  /** Commits an edit when the focus leaves its fields, but not when the whole window loses the focus. */
  #onFocusOut({ target, relatedTarget }: FocusEvent): void {
    const { widget, editor, focus, keyboard } = this.#core;
    if (focus.current === target) return;
    const isEditorPart = (part: unknown): boolean =>
      ['field', 'input', 'grid'].some((id) => widget.element(id) === part);
    if (isEditorPart(target) && !isEditorPart(relatedTarget)) {
      editor.commit();
      keyboard.resetEscape();
    }
    widget.update();
  }

  /** Points screen readers at the active cell or the highlighted suggestion. */
  #setActiveDescendant(): void {
    const { widget, grid, editor, cellPopup } = this.#core;
    const point = (id: string, target: string | undefined): void => {
      const element = widget.element(id);
      if (!target) element.removeAttribute('aria-activedescendant');
      else if (element.getAttribute('aria-activedescendant') !== target) {
        element.setAttribute('aria-activedescendant', target);
      }
    };
    point('grid', grid.activeId);
    point('field', editor.isOpen ? cellPopup.activeId : grid.activeId);
    point('input', cellPopup.activeId);
  }
}
