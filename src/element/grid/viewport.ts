import { areaOf, type Position } from '../../formula/area.js';
import { mergeAt } from '../../sheet/range-state/merges/shown-merges.js';
import type { SheetModel } from '../../sheet/sheet-model.js';
import type { Contribution } from '../core/contribution.js';
import type { Widget } from '../core/widget.js';
import type { Point } from '../devices/drag.js';
import { fitRow } from './geometry/fit-row.js';
import type { RowHeights } from './geometry/row-heights.js';
import { Scrollbars } from './geometry/scrollbars.js';
import { type Resizing, SheetView } from './geometry/sheet-view.js';
import { SizeWatcher } from './geometry/size-watcher.js';
import { Fonts } from './text/fonts.js';
import { Metrics } from './text/metrics.js';
import { ViewAxis } from './view-axis.js';

/** How many rows and columns the element shows where the page gives it no height or width. */
const NATURAL_ROWS = 20;
const NATURAL_COLUMNS = 8;
/** Fitting rows changes their heights, and so which rows are in view and need fitting. */
const MAX_PASSES = 4;

/** The geometry of the cells, kept in step with the font, the element's size and the scrollbars. */
export class Viewport implements Contribution {
  readonly rows: ViewAxis = new ViewAxis();
  readonly columns: ViewAxis = new ViewAxis();
  /** Undefined until the element has been displayed. */
  metrics!: Metrics;
  resizing?: Resizing;
  readonly #widget: Widget;
  readonly #scrollbars: Scrollbars;
  readonly #watcher: SizeWatcher;
  readonly #views = new WeakMap<SheetModel, SheetView>();
  #view: SheetView;
  #fonts?: { fonts: Fonts; rowHeight: number };
  #isStale: boolean = true;
  #isMoved: boolean = false;
  #revealed?: Partial<Position>;
  /** The first scrolling row of the last paint. */
  #firstPainted: number = 0;

  constructor(widget: Widget) {
    this.#widget = widget;
    this.#scrollbars = new Scrollbars(widget, this.rows, this.columns);
    this.#watcher = new SizeWatcher(widget);
    this.#view = this.#viewOf(widget.model);
    this.rows.offset = (row) => this.#view.heights.sizes.offset(row);
    this.columns.offset = (column) => this.#view.widths.offset(Math.min(column, this.columns.count));
  }

  get isRightToLeft(): boolean {
    return this.#scrollbars.isRightToLeft;
  }

  get isFastScroll(): boolean {
    return this.#scrollbars.isFastScroll;
  }

  get heights(): RowHeights {
    return this.#view.heights;
  }

  hostConnected(): void {
    this.#watcher.start();
  }

  hostDisconnected(): void {
    this.#watcher.stop();
  }

  onChange(): void {
    this.invalidate();
  }

  onSheetSwitch(): void {
    const { rows, columns } = this;
    const left = this.#view;
    left.scroll = [columns.scroll, rows.scroll];
    this.#view = this.#viewOf(this.#widget.model);
    if (this.#view.model.workbook === left.model.workbook) [columns.scroll, rows.scroll] = this.#view.scroll;
    this.#isMoved = true;
    this.invalidate();
  }

  onSettingChange(): void {
    this.invalidate();
  }

  /** Call when the size of the sheet or of its lines may have changed. */
  invalidate(): void {
    this.#isStale = true;
    this.#widget.update();
  }

  reveal(position: Partial<Position>): void {
    this.#revealed = position;
    this.#widget.update();
  }

  isRevealing({ row, column }: Position): boolean {
    return this.#revealed?.row === row && this.#revealed.column === column;
  }

  scrollBy(x: number, y: number): void {
    this.columns.scrollTo(this.columns.scroll + x);
    this.rows.scrollTo(this.rows.scroll + y);
    this.#isMoved = true;
    this.#widget.update();
  }

  onScroll(): void {
    if (!this.#watcher.isCurrent) return;
    this.#scrollbars.updateAxes();
    this.#widget.updateForScroll();
  }

  /** A pointer's position in the view, corrected for CSS scaling and the writing direction. */
  pointAt({ clientX, clientY }: MouseEvent): Point {
    const grid = this.#widget.element('grid');
    const box = grid.getBoundingClientRect();
    return {
      x: ((this.isRightToLeft ? box.right - clientX : clientX - box.left) * grid.offsetWidth) / box.width,
      y: ((clientY - box.top) * grid.offsetHeight) / box.height,
    };
  }

  /** The cell at a point; -1 stands for a header. */
  cellAt({ x, y }: Point): Position {
    return { row: this.rows.indexAt(y), column: this.columns.indexAt(x) };
  }

  /** Brings the axes up to date. Returns false while the element is not displayed. */
  layOut(): boolean {
    if (!this.#watcher.isCurrent && !this.#measure()) return false;
    if (this.#isStale) this.#refresh();
    let isResized = this.#isStale;
    for (let pass = 0; pass < MAX_PASSES; pass++) {
      if (this.#revealed) this.#scrollTo(this.#revealed);
      if (!this.#fitRows()) break;
      isResized = true;
    }
    if (this.#revealed || this.#isMoved || (isResized && !this.#scrollbars.canWait))
      this.#scrollbars.syncToAxes();
    this.#firstPainted = this.rows.first;
    this.#revealed = undefined;
    this.#isStale = this.#isMoved = false;
    return true;
  }

  #viewOf(model: SheetModel): SheetView {
    if (!this.#views.has(model)) this.#views.set(model, new SheetView(model));
    return this.#views.get(model)!;
  }

  #scrollTo({ row = -1, column = -1 }: Partial<Position>): void {
    const merge = row >= 0 && column >= 0 ? mergeAt(this.#widget.model, row, column) : undefined;
    const { top, left, bottom, right } = merge ?? areaOf(row, column);
    this.rows.reveal(top, Math.min(bottom, this.rows.count - 1));
    this.columns.reveal(left, Math.min(right, this.columns.count - 1));
  }

  /** Returns whether a height changed. Scroll anchoring then keeps the visible rows in place. */
  #fitRows(): boolean {
    const { rows, columns, metrics } = this;
    const isAtEnd = rows.scroll > 0 && rows.scroll >= rows.total - rows.length;
    const anchor = rows.scroll && rows.shows(this.#firstPainted) ? this.#firstPainted : rows.first;
    const distance = rows.start(anchor) - rows.frozenEnd;
    if (!this.heights.fit(rows.linesToPaint(), (row) => fitRow(this.#widget, row, columns, metrics)))
      return false;
    rows.scroll = isAtEnd ? Infinity : rows.scroll + rows.start(anchor) - rows.frozenEnd - distance;
    this.#resize();
    return true;
  }

  /** Returns false while the element is not displayed. */
  #measure(): boolean {
    const widget = this.#widget;
    const probe = widget.element('probe');
    const { offsetWidth, offsetHeight } = probe;
    if (!offsetWidth) return false;
    this.#fonts = { fonts: new Fonts(probe, widget.element('gauge')), rowHeight: offsetHeight };
    widget.element('sheet').style.setProperty('--row', `${offsetHeight}px`);
    this.#scrollbars.invalidate();
    return (this.#isStale = true);
  }

  #refresh(): void {
    const { rows, columns } = this;
    const widget = this.#widget;
    const { fonts, rowHeight } = this.#fonts!;
    const hasHeaders = widget.shows('headers');
    this.metrics = new Metrics(fonts, rowHeight, widget.model.rangeState.get('settings'));
    this.#view.refresh(this.metrics, this.resizing);
    rows.count = widget.settings.rows;
    columns.count = widget.settings.columns;
    rows.header = hasHeaders ? rowHeight : 0;
    columns.header = hasHeaders ? this.metrics.widthOf(Math.max(3, `${rows.count}`.length), fonts.base) : 0;
    this.#resize();
  }

  #resize(): void {
    const { rows, columns } = this;
    const { settings } = this.#widget;
    const maxHeight = rows.header + NATURAL_ROWS * this.metrics.plainRowHeight;
    const naturalHeight = rows.count > NATURAL_ROWS ? Math.min(rows.total, maxHeight) : rows.total;
    if (this.#scrollbars.resize(columns.header + columns.offset(NATURAL_COLUMNS), naturalHeight)) {
      this.#watcher.record();
      this.#isMoved = true;
    }
    rows.fit(settings.frozenRows);
    columns.fit(settings.frozenColumns);
  }
}
