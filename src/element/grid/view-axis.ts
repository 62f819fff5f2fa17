import { clamp } from '../../formula/clamp.js';
import { partitionPoint } from '../../formula/partition-point.js';

/** Browsers misdraw elements from about 3.5 million pixels, so a longer sheet is mapped onto this. */
const MAX_SPACER = 3_000_000;
/** Within this many pixels of either end the mapping is 1:1, so that the wheel arrives at the end exactly. */
const EXACT_ENDS = 50_000;
/** In pixels. A wheel, a key or a finger scrolls less in a frame; a mapped scrollbar's thumb scrolls more. */
const MAX_STEP = 1500;
/** An axis of at most this many lines is painted whole, for screen readers to walk. */
const SHORT_AXIS = 12;
const MAX_FROZEN_SHARE = 0.8;

function remap(position: number, from: number, to: number): number {
  if (from === to || position < EXACT_ENDS) return position;
  if (position > from - EXACT_ENDS) return to - (from - position);
  return EXACT_ENDS + ((position - EXACT_ENDS) * (to - 2 * EXACT_ENDS)) / (from - 2 * EXACT_ENDS);
}

/** Where some lines start and end in the view, and whether frozen panes or the view's edge hide those ends. */
export type ClippedSpan = [start: number, end: number, isStartHidden: boolean, isEndHidden: boolean];

/**
 * Virtual scrolling for the rows or for the columns ("lines"). Positions are in pixels from the view's start.
 * Index -1 is the header. A hidden line has size 0.
 */
export class ViewAxis {
  count: number = 1;
  frozen: number = 0;
  header: number = 0;
  /** The length of the view. */
  length: number = 0;
  scroll: number = 0;
  /** The last known position of the browser's scrollbar. Unlike `scroll`, it is mapped onto the spacer. */
  native: number = 0;
  /** The distance from line 0 to the start of a line. */
  offset: (index: number) => number = () => 0;

  get frozenEnd(): number {
    return this.header + this.offset(this.frozen);
  }

  get total(): number {
    return this.header + this.offset(this.count);
  }

  get spacer(): number {
    return Math.min(this.total, MAX_SPACER);
  }

  /** The first line past the frozen ones that is at least partly in view. */
  get first(): number {
    return this.indexAt(this.frozenEnd);
  }

  get firstWhole(): number {
    const { first } = this;
    const whole = this.next(this.frozen ? 0 : first + +(this.start(first) < this.frozenEnd));
    return whole < this.count ? whole : first;
  }

  /** The scrollbar position that matches `scroll`. */
  get nativeTarget(): number {
    return Math.round(remap(this.scroll, this.total - this.length, this.spacer - this.length));
  }

  get isOutOfSync(): boolean {
    return Math.abs(this.nativeTarget - this.native) >= 1;
  }

  /** Call after the length or count changes. Freezes as many of the wanted lines as leave space to scroll. */
  fit(frozen: number): void {
    const maxFrozen =
      this.total > this.length ? this.#lineAt(this.length * MAX_FROZEN_SHARE - this.header) : this.count;
    this.frozen = Math.min(frozen, maxFrozen);
    this.scrollTo(this.scroll);
  }

  start(index: number): number {
    return index < 0 ? 0 : this.header + this.offset(index) - (index < this.frozen ? 0 : this.scroll);
  }

  size(index: number): number {
    return index < 0 ? this.header : this.offset(index + 1) - this.offset(index);
  }

  end(index: number): number {
    return this.start(index) + this.size(index);
  }

  spanSize(first: number, last: number): number {
    return this.offset(last + 1) - this.offset(first);
  }

  /** The first line from `index` on that is not hidden; `count` if there is none. */
  next(index: number): number {
    if (index >= this.count) return this.count;
    if (this.size(index)) return index;
    const distance = this.offset(index);
    return partitionPoint(this.count, (other) => this.offset(other + 1) <= distance);
  }

  /** The last line up to `index` that is not hidden; -1 if there is none. */
  previous(index: number): number {
    if (index < 0 || this.size(index)) return index;
    return this.offset(index) ? this.#lineAt(this.offset(index) - 1) : -1;
  }

  /** Clips some lines to the view. The span is empty if it does not end after its start. */
  clip(first: number, last: number): ClippedSpan {
    const { frozenEnd, length, frozen } = this;
    const start = this.start(first);
    const end = this.end(last);
    const isStartHidden = first >= frozen && start < frozenEnd;
    const isEndHidden = last >= frozen && (end <= frozenEnd || end > length + 1);
    return [
      isStartHidden ? frozenEnd : Math.min(start, length),
      isEndHidden ? clamp(end, frozenEnd, length) : end,
      isStartHidden,
      isEndHidden,
    ];
  }

  shows(index: number): boolean {
    if (!this.size(index)) return false;
    return index < this.frozen || (this.end(index) > this.frozenEnd && this.start(index) < this.length);
  }

  indexAt(pixel: number): number {
    return pixel < this.header
      ? -1
      : this.#lineAt(pixel - this.header + (pixel < this.frozenEnd ? 0 : this.scroll));
  }

  /** The count of lines is constant as one scrolls partly out. */
  linesToPaint(): number[] {
    const indexes = [];
    const isShort = this.count <= SHORT_AXIS;
    const first = isShort ? this.frozen : this.next(Math.max(this.frozen, this.first));
    const last = isShort
      ? this.count - 1
      : this.#lineAt(this.offset(first + 1) + this.length - this.frozenEnd - 1);
    for (let index = this.next(0); index < this.frozen; index = this.next(index + 1)) indexes.push(index);
    for (let index = this.next(first); index <= last; index = this.next(index + 1)) indexes.push(index);
    return indexes;
  }

  scrollTo(scroll: number): void {
    this.scroll = clamp(Math.round(scroll), 0, this.total - this.length);
  }

  /** Scrolls as little as possible to show some lines. If they do not fit, their start shows. */
  reveal(first: number, last: number = first): void {
    if (first < this.frozen) return;
    const beyond = Math.max(0, this.end(last) - this.length);
    this.scrollTo(this.scroll + Math.min(beyond, this.start(first) - this.frozenEnd));
  }

  /** Follows the browser's scrollbar: small steps pixel for pixel, and leaps in proportion. */
  follow(native: number): void {
    const step = native - this.native;
    const range = this.spacer - this.length;
    const isApart = this.total > MAX_SPACER || this.isOutOfSync;
    const isStep = isApart && Math.abs(step) < MAX_STEP && native > 0 && native < range - 1;
    this.native = native;
    if (step) this.scrollTo(isStep ? this.scroll + step : remap(native, range, this.total - this.length));
  }

  #lineAt(distance: number): number {
    const within = Math.min(distance, this.offset(this.count) - 1);
    return partitionPoint(this.count - 1, (index) => this.offset(index + 1) <= within);
  }
}
