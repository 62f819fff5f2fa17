import type { Widget } from '../../core/widget.js';

/** Requests an update when the grid's size or a font changes. */
export class SizeWatcher {
  readonly #widget: Widget;
  #observer?: ResizeObserver;
  #fontSet?: FontFaceSet;
  #recorded: string = '';
  /** A style may name a web font, whose arrival changes no observed size. */
  readonly #onFontsLoaded = (): void => {
    this.#recorded = '';
    this.#widget.update();
  };

  constructor(widget: Widget) {
    this.#widget = widget;
  }

  /** Whether nothing has changed since `record`. */
  get isCurrent(): boolean {
    return !!this.#recorded;
  }

  record(): void {
    this.#recorded = this.#sizes();
  }

  start(): void {
    const widget = this.#widget;
    const grid = widget.element('grid');
    if (!grid || !widget.host.isConnected) return;
    // The element may have moved into another window, and an observer works only in its own window.
    const { defaultView, fonts } = grid.ownerDocument;
    this.#unwatch();
    if (!defaultView) return;
    this.#observer = new defaultView.ResizeObserver(() => this.#onResize(defaultView));
    this.#observer.observe(grid);
    this.#observer.observe(widget.element('probe'));
    this.#fontSet = fonts;
    fonts.addEventListener('loadingdone', this.#onFontsLoaded);
  }

  stop(): void {
    this.#unwatch();
    // The browser resets the scroll position of an element that leaves the page.
    this.#recorded = '';
  }

  #unwatch(): void {
    this.#observer?.disconnect();
    this.#fontSet?.removeEventListener('loadingdone', this.#onFontsLoaded);
  }

  #onResize(view: Window): void {
    if (this.#sizes() === this.#recorded) return;
    // Laying out may resize the grid again, which an observer must not see in the same frame.
    this.stop();
    view.requestAnimationFrame(() => this.start());
    this.#widget.update();
  }

  #sizes(): string {
    const { offsetWidth, offsetHeight } = this.#widget.element('probe');
    const { clientWidth, clientHeight } = this.#widget.element('grid');
    return offsetWidth ? `${[offsetWidth, offsetHeight, clientWidth, clientHeight]}` : '';
  }
}
