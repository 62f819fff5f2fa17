import { html, nothing } from 'lit';
import type { Contribution } from '../core/contribution.js';
import type { Widget } from '../core/widget.js';
import type { Focus } from '../editing/focus.js';
import type { Viewport } from '../grid/viewport.js';
import { chordOf, consume, isComposing } from './keys.js';
import { type Anchor, placePopover } from './place-popover.js';

export interface PopoverNeeds {
  widget: Widget;
  viewport: Viewport;
  focus: Focus;
}

export interface PopoverOptions {
  id: string;
  role: 'dialog' | 'menu';
  label(): string;
  render(): unknown;
  /** A selector for the element to focus; by default the first control. */
  autofocus?: string;
  /** Sees each key first, and returns whether it handled the key. */
  onKey?(event: KeyboardEvent): boolean;
  onDismiss?(): void;
}

const TAB_STOPS = ':is(button, input, select, textarea, a[href], [tabindex="0"]):not(:disabled)';
/** Controls that use the up and down arrows themselves. */
const USES_ARROWS = 'select, textarea, [type=radio], [type=number], [type=date], [list]';
const STEPS: Record<string, number> = { Tab: 1, 'Shift+Tab': -1, ArrowDown: 1, ArrowUp: -1 };

/** The element or shadow host that the document sees in an event's path, where closed roots hide their content. */
function visibleHost(element: Element): Element {
  const { host, mode } = element.getRootNode() as ShadowRoot;
  const outer = host && visibleHost(host);
  return mode === 'closed' || outer !== host ? outer : element;
}

/** A menu or dialog that traps Tab and the arrows, and closes on Escape or blur. Build it in a feature's `create`. */
export class Popover implements Contribution {
  isOpen: boolean = false;
  readonly #core: PopoverNeeds;
  readonly #options: PopoverOptions;
  #anchor?: Anchor;
  #isEndAligned: boolean = false;
  /** True from `open` until the popover is rendered and focused. */
  #isOpening: boolean = false;
  #listening?: AbortController;

  constructor(core: PopoverNeeds, options: PopoverOptions) {
    this.#core = core;
    this.#options = options;
    core.widget.contributions.add(this);
  }

  get element(): HTMLElement {
    return this.#core.widget.element(this.#options.id);
  }

  /** Opens under `anchor`, by default the active cell. */
  open(anchor?: Anchor, isEndAligned: boolean = false): void {
    const { widget } = this.#core;
    const { host } = widget;
    this.isOpen = this.#isOpening = true;
    this.#anchor = anchor;
    this.#isEndAligned = isEndAligned;
    this.#listening?.abort();
    const { signal } = (this.#listening = new AbortController());
    // On iOS a tap on the page does not take the focus from a menu.
    const onPress = (event: Event): unknown =>
      event.composedPath().includes(visibleHost(host)) || this.dismiss();
    host.ownerDocument.addEventListener('pointerdown', onPress, { signal });
    host.ownerDocument.defaultView?.addEventListener('resize', () => widget.update(), { signal });
    widget.update();
  }

  /** Closes, and returns the focus to the cells. */
  close(): void {
    this.dismiss();
    this.#core.focus.toCells();
  }

  /** Closes, and leaves the focus alone. */
  dismiss(): void {
    if (!this.isOpen) return;
    this.isOpen = false;
    this.#listening?.abort();
    this.#options.onDismiss?.();
    this.#core.widget.update();
  }

  renderOverlay(): unknown {
    if (!this.isOpen) return nothing;
    const options = this.#options;
    return html`<div
      id=${options.id}
      popover="manual"
      role=${options.role}
      tabindex=${options.role === 'menu' ? 0 : -1}
      aria-label=${options.label()}
      @keydown=${(event: KeyboardEvent) => this.#onKeyDown(event)}
      @contextmenu=${(event: Event) => options.role === 'menu' && event.preventDefault()}
      @focusout=${(event: FocusEvent) => this.#onFocusOut(event)}
    >
      ${options.render()}
    </div>`;
  }

  /** Repositions at each update, since the content or the window may have changed size. */
  hostUpdated(): void {
    if (!this.isOpen) return;
    const { widget, viewport, focus } = this.#core;
    const { element } = this;
    // Opened in the middle of an update: the next one renders it.
    if (!element) return;
    this.#anchor ??= widget.element('editor').getBoundingClientRect();
    placePopover(element, this.#anchor, viewport.isRightToLeft !== this.#isEndAligned);
    if (!this.#isOpening) return;
    this.#isOpening = false;
    const first = element.querySelector<HTMLElement>(this.#options.autofocus ?? TAB_STOPS);
    // A field would raise the on-screen keyboard.
    const isSkipped = !first || (focus.isByTouch && first.matches('input, textarea'));
    (isSkipped ? element : first).focus({ preventScroll: true });
  }

  hostDisconnected(): void {
    this.dismiss();
  }

  onSheetSwitch(): void {
    this.dismiss();
  }

  #onFocusOut({ currentTarget, relatedTarget }: FocusEvent): void {
    const element = currentTarget as Element;
    // A dialog waits while the user looks something up in another window.
    const waits = this.#options.role === 'dialog' && !element.ownerDocument.hasFocus();
    if (!this.#isOpening && !waits && !element.contains(relatedTarget as Node)) this.dismiss();
  }

  #onKeyDown(event: KeyboardEvent): void {
    if (isComposing(event)) return;
    if (this.#options.onKey?.(event)) return consume(event);
    const chord = chordOf(event);
    const target = event.target as HTMLElement;
    if (chord === 'Escape') this.close();
    else if (chord in STEPS && !(chord.startsWith('Arrow') && target.matches(USES_ARROWS))) {
      const stops = [...this.element.querySelectorAll<HTMLElement>(TAB_STOPS)].filter(
        (stop) => stop.offsetParent,
      );
      const from = stops.indexOf(target);
      const next = stops.at(from < 0 ? Math.min(STEPS[chord], 0) : (from + STEPS[chord]) % stops.length);
      next?.focus();
      // Selects the text, as a native Tab does.
      if (next?.localName === 'input') (next as HTMLInputElement).select();
    } else return;
    consume(event);
  }
}
