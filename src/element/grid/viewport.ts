import type { Position } from '../../formula/area.js';
import type { Contribution } from '../core/contribution.js';
import type { Widget } from '../core/widget.js';
import type { Point } from '../devices/drag.js';
import { Axis } from './axis.js';
import { RowHeights } from './row-heights.js';

/** The pixels of a column that are not text: padding on both sides, and the grid line. */
export const CELL_CHROME: number = 13;
/** How many rows an element with no height of its own shows, and how many columns where it has no width. */
const NATURAL_ROWS = 20;
const NATURAL_COLUMNS = 8;
const PROBE_LENGTH = 20;
/** Its width is that of the widest character that numbers are mostly made of, in the real font. */
export const PROBE_TEXT: string = [...'0123456789-.,'].map((sign) => sign.repeat(PROBE_LENGTH)).join('\n');
const SCROLL_REST_MILLISECONDS = 150;

function rulerFor(font: string): CanvasRenderingContext2D {
  return Object.assign(document.createElement('canvas').getContext('2d')!, { font, fontKerning: 'none' });
}

/** Knows where each cell is, and keeps that in step with the font, the element's size and the scrollbars. */
export class Viewport implements Contribution {
  readonly rows: Axis = new Axis();
  readonly columns: Axis = new Axis();
  characterWidth: number = 0;
  /** The column whose edge is being dragged, and the width that it has meanwhile. */
  resizing?: { column: number; characters: number };
  readonly #widget: Widget;
  #observer?: ResizeObserver;
  readonly #heights: RowHeights = new RowHeights();
  #font: string = '';
  #ruler?: CanvasRenderingContext2D;
  #measured: string = '';
  #extents: string = '';
  #isStale: boolean = true;
  #isMoved: boolean = false;
  #revealed?: Partial<Position>;
  #restTimer?: ReturnType<typeof setTimeout>;

  constructor(widget: Widget) {
    this.#widget = widget;
    this.rows.offset = (row) => this.#heights.offset(row);
  }

  get isRightToLeft(): boolean {
    return getComputedStyle(this.#widget.host).direction === 'rtl';
  }

  get #grid(): HTMLElement {
    return this.#widget.element('grid');
  }

  hostConnected(): void {
    if (!this.#grid || !this.#widget.host.isConnected) return;
    // The element may have moved into another window, and an observer sees only its own.
    this.#observer?.disconnect();
    this.#observer = new this.#grid.ownerDocument.defaultView!.ResizeObserver(() => this.#onResize());
    this.#observer.observe(this.#grid);
    this.#observer.observe(this.#widget.element('probe'));
  }

  hostDisconnected(): void {
    this.#observer?.disconnect();
    // The browser forgets the scroll position of an element that leaves the page.
    this.#measured = '';
  }

  onChange(): void {
    this.invalidate();
  }

  onSheetSwitch(): void {
    this.invalidate();
  }

  onSettingChange(): void {
    this.invalidate();
  }

  /** Notes that the size of the sheet or of its columns may have changed. */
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
    const grid = this.#grid;
    if (!this.#measured) return;
    this.rows.follow(grid.scrollTop);
    this.columns.follow(Math.abs(grid.scrollLeft));
    this.#widget.update();
    // Moving a mapped scrollbar to its place any sooner would end the browser's smooth scrolling.
    clearTimeout(this.#restTimer);
    this.#restTimer = setTimeout(() => this.#placeScrollbars(), SCROLL_REST_MILLISECONDS);
  }

  /** A column's width in characters. */
  charactersOf(column: number): number {
    const { resizing } = this;
    return resizing?.column === column ? resizing.characters : this.#widget.model.columnWidth(column);
  }

  /** A text's width in pixels, found without a layout. A canvas has no tabular figures, so those are counted. */
  textWidth(text: string): number {
    if (text.includes('\n')) return Math.max(...text.split('\n').map((line) => this.textWidth(line)));
    const rest = text.replace(/\d/g, '');
    return (
      (this.#ruler ??= rulerFor(this.#font)).measureText(rest).width +
      (text.length - rest.length) * this.characterWidth
    );
  }

  /** Where a pointer is, whatever the scale and the writing direction. */
  pointAt({ clientX, clientY }: MouseEvent): Point {
    const box = this.#grid.getBoundingClientRect();
    return {
      x:
        ((this.isRightToLeft ? box.right - clientX : clientX - box.left) * this.#grid.offsetWidth) /
        box.width,
      y: ((clientY - box.top) * this.#grid.offsetHeight) / box.height,
    };
  }

  /** The cell at a point; -1 stands for a header. */
  cellAt({ x, y }: Point): Position {
    return { row: this.rows.indexAt(y), column: this.columns.indexAt(x) };
  }

  /** Brings the axes up to date. Returns false while the element is not displayed. */
  layOut(): boolean {
    if (!this.#measured) this.#measure();
    if (!this.#measured) return false;
    if (this.#isStale) this.#resize();
    const { row = -1, column = -1 } = this.#revealed ?? {};
    // Rows that come into view may prove taller, which moves what was to be revealed.
    for (let pass = 0; pass < 3; pass++) {
      this.rows.reveal(row);
      this.columns.reveal(column);
      if (!this.#measureRows()) break;
    }
    if (this.#revealed || this.#isMoved) this.#placeScrollbars();
    this.#revealed = undefined;
    this.#isStale = this.#isMoved = false;
    return true;
  }

  /** Returns whether a height changed. The first row in view then stays where it was. */
  #measureRows(): boolean {
    const { rows, columns } = this;
    const { model } = this.#widget;
    const { first } = rows;
    const start = rows.start(first);
    const measure = (top: number, bottom: number): boolean =>
      this.#heights.measure(model, top, bottom, columns.count);
    const isFrozenChanged = rows.frozen > 0 && measure(0, rows.frozen - 1);
    if (!measure(first, rows.indexAt(rows.length)) && !isFrozenChanged) return false;
    if (!isFrozenChanged) rows.scroll += rows.start(first) - start;
    this.#resize();
    return (this.#isMoved = true);
  }

  #onResize(): void {
    if (this.#sizes() === this.#measured) return;
    // Laying out may resize the grid again, which an observer must not see in the same frame.
    this.hostDisconnected();
    requestAnimationFrame(() => this.hostConnected());
    this.#widget.update();
  }

  #sizes(): string {
    const { offsetWidth, offsetHeight } = this.#widget.element('probe');
    return offsetWidth
      ? `${[offsetWidth, offsetHeight, this.#grid.clientWidth, this.#grid.clientHeight]}`
      : '';
  }

  #measure(): void {
    const probe = this.#widget.element('probe');
    const { offsetWidth, offsetHeight } = probe;
    if (!offsetWidth) return;
    const { fontStyle, fontWeight, fontSize, fontFamily, lineHeight } = getComputedStyle(probe);
    this.#font = `${fontStyle} ${fontWeight} ${fontSize} ${fontFamily}`;
    this.#ruler = undefined;
    this.characterWidth = (offsetWidth + 1) / PROBE_LENGTH;
    this.rows.header = this.#heights.row = offsetHeight;
    this.#heights.line = Math.ceil(parseFloat(lineHeight));
    this.#widget.element('sheet').style.setProperty('--row', `${offsetHeight}px`);
    this.#extents = '';
    this.#resize();
  }

  #resize(): void {
    const { rows, columns } = this;
    const { settings } = this.#widget;
    const pixels = (characters: number): number => Math.ceil(characters * this.characterWidth) + CELL_CHROME;
    const offsets = [0];
    for (let column = 0; column < settings.columns; column++) {
      offsets.push(offsets[column] + pixels(this.charactersOf(column)));
    }
    rows.count = settings.rows;
    columns.count = settings.columns;
    columns.header = pixels(Math.max(3, `${rows.count}`.length));
    columns.offset = (column) => offsets[Math.min(column, columns.count)];

    const extents = {
      width: columns.spacer,
      height: rows.spacer,
      'natural-width': columns.header + columns.offset(NATURAL_COLUMNS),
      'natural-height': rows.count > NATURAL_ROWS ? rows.header * (NATURAL_ROWS + 1) : rows.total,
    };
    const key = `${Object.values(extents)}`;
    if (key !== this.#extents) {
      const grid = this.#grid;
      for (const [name, size] of Object.entries(extents)) grid.style.setProperty(`--${name}`, `${size}px`);
      this.#extents = key;
      this.#measured = this.#sizes();
      rows.length = grid.clientHeight;
      columns.length = grid.clientWidth;
      rows.native = grid.scrollTop;
      columns.native = Math.abs(grid.scrollLeft);
      this.#isMoved = true;
    }
    rows.fit(settings.frozenRows);
    columns.fit(settings.frozenColumns);
  }

  #placeScrollbars(): void {
    const { rows, columns } = this;
    const isOff = (axis: Axis): boolean => Math.abs(axis.nativeTarget - axis.native) >= 1;
    const grid = this.#grid;
    if (isOff(rows)) {
      grid.scrollTop = rows.nativeTarget;
      rows.native = grid.scrollTop;
    }
    if (isOff(columns)) {
      grid.scrollLeft = columns.nativeTarget * (this.isRightToLeft ? -1 : 1);
      columns.native = Math.abs(grid.scrollLeft);
    }
  }
}
