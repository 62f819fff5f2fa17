import type { Widget } from '../../core/widget.js';
import type { ViewAxis } from '../view-axis.js';

const SCROLL_REST_MILLISECONDS = 150;
/** In view lengths. An end of the sheet that is nearer may be reached before scrolling rests. */
const NEAR_VIEWS = 3;
const FAST_SCROLL_LEAPS = 3;

function isNearEnd(axis: ViewAxis, spacer: number): boolean {
  return axis.native + axis.length * NEAR_VIEWS > spacer;
}

/** The browser's own scrollbars, over a spacer that stands in for the sheet. */
export class Scrollbars {
  readonly #widget: Widget;
  readonly #rows: ViewAxis;
  readonly #columns: ViewAxis;
  #natural: string = '';
  #spacer: [width: number, height: number] = [0, 0];
  #restTimer?: ReturnType<typeof setTimeout>;
  /** How many consecutive scrolls have each replaced all the rows in view. */
  #leaps: number = 0;

  constructor(widget: Widget, rows: ViewAxis, columns: ViewAxis) {
    this.#widget = widget;
    this.#rows = rows;
    this.#columns = columns;
  }

  get isRightToLeft(): boolean {
    return getComputedStyle(this.#widget.host).direction === 'rtl';
  }

  /** Whether `syncToAxes` can be put off. Moving a scrollbar ends the browser's smooth scrolling. */
  get canWait(): boolean {
    const rows = this.#rows;
    return !!this.#restTimer && rows.native > rows.length * NEAR_VIEWS && !isNearEnd(rows, rows.spacer);
  }

  /** True under a dragged scrollbar, for example. An update follows when scrolling rests. */
  get isFastScroll(): boolean {
    return this.#leaps >= FAST_SCROLL_LEAPS;
  }

  /** Makes the next `resize` measure the view. */
  invalidate(): void {
    this.#natural = '';
  }

  /**
   * Sizes the spacer, and the grid where the page gives it no size. Returns whether the view was measured again,
   * which costs a layout: a change far below the view cannot resize it or move its scrollbars.
   */
  resize(naturalWidth: number, naturalHeight: number): boolean {
    const [rows, columns] = [this.#rows, this.#columns];
    const [width, height] = this.#spacer;
    const natural = `${naturalWidth} ${naturalHeight}`;
    const isViewAffected =
      natural !== this.#natural ||
      columns.spacer !== width ||
      (rows.spacer !== height && isNearEnd(rows, Math.min(rows.spacer, height)));
    this.#natural = natural;
    this.#spacer = [columns.spacer, rows.spacer];
    Object.assign(this.#widget.element('spacer').style, {
      width: `${columns.spacer}px`,
      height: `${rows.spacer}px`,
    });
    if (!isViewAffected) return false;
    const grid = this.#widget.element('grid');
    grid.style.setProperty('--natural-width', `${naturalWidth}px`);
    grid.style.setProperty('--natural-height', `${naturalHeight}px`);
    rows.length = grid.clientHeight;
    columns.length = grid.clientWidth;
    rows.native = grid.scrollTop;
    columns.native = Math.abs(grid.scrollLeft);
    return true;
  }

  updateAxes(): void {
    const grid = this.#widget.element('grid');
    const rows = this.#rows;
    const before = rows.scroll;
    rows.follow(grid.scrollTop);
    this.#leaps = Math.abs(rows.scroll - before) >= rows.length - rows.frozenEnd ? this.#leaps + 1 : 0;
    this.#columns.follow(Math.abs(grid.scrollLeft));
    clearTimeout(this.#restTimer);
    this.#restTimer = setTimeout(() => {
      this.#restTimer = undefined;
      if (this.isFastScroll) this.#widget.update();
      this.#leaps = 0;
      this.syncToAxes();
    }, SCROLL_REST_MILLISECONDS);
  }

  syncToAxes(): void {
    const [rows, columns] = [this.#rows, this.#columns];
    const grid = this.#widget.element('grid');
    if (rows.isOutOfSync) {
      grid.scrollTop = rows.nativeTarget;
      rows.native = grid.scrollTop;
    }
    if (columns.isOutOfSync) {
      grid.scrollLeft = columns.nativeTarget * (this.isRightToLeft ? -1 : 1);
      columns.native = Math.abs(grid.scrollLeft);
    }
  }
}
