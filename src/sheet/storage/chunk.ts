import type { Area } from '../../formula/area.js';
import type { Summary } from '../../formula/arithmetic/summary.js';
import { MAX_COLUMNS } from '../../formula/limits.js';
import { Formula } from '../../formula/syntax/formula.js';
import { CellError, type Temporal, type Value } from '../../formula/value.js';

export const CHUNK_BITS = 8;
export const CHUNK_SIZE: number = 1 << CHUNK_BITS;
export const OFFSET_MASK: number = CHUNK_SIZE - 1;

// The low three bits of a cell's kind say what its value is.
export const EMPTY = 0;
export const NUMBER = 1;
const DATE = 2;
export const OTHER = 3;
const DURATION = 4;
const VALUE_MASK = 7;
// The others are set only while the sheet recalculates.
/** The formula awaits calculation. */
export const DIRTY = 8;
/** Its calculation has begun. */
export const BUSY = 16;
/** Something it may have read has changed since then. */
export const STALE = 32;
/** It is part of a loop that is being iterated, and counts as calculated. */
export const HELD = 64;

/** The value of a formula that was entered and is not yet calculated. No other cell holds NaN. */
export const PENDING: number = NaN;

/**
 * Where a value came from: the input as typed, a formula, or the area of the array that spilled it. A value
 * whose input is simply its plain form has no source.
 */
export type Source = string | Formula | Area | undefined;

export function isSpill(source: Source): source is Area {
  return typeof source === 'object' && !(source instanceof Formula);
}

export function sameValue(first: Value, second: Value): boolean {
  return (
    first === second ||
    (first instanceof CellError && second instanceof CellError && first.code === second.code)
  );
}

function copyItems<T>(from: readonly T[], first: number, to: T[], offset: number, count: number): void {
  for (let index = 0; index < count; index++) to[offset + index] = from[first + index];
}

/** Making a view costs as much as copying this many items one by one. */
const FEW_ITEMS = 16;

function copyNumbers<T extends Uint8Array | Float64Array>(
  from: T,
  first: number,
  to: T,
  offset: number,
  count: number,
): void {
  if (count > FEW_ITEMS) to.set(from.subarray(first, first + count), offset);
  else for (let index = 0; index < count; index++) to[offset + index] = from[first + index];
}

const FILLED_WITH = new WeakMap<Formula, readonly Source[]>();

function filledWith(formula: Formula): readonly Source[] {
  if (!FILLED_WITH.has(formula)) FILLED_WITH.set(formula, new Array<Source>(CHUNK_SIZE).fill(formula));
  return FILLED_WITH.get(formula)!;
}

/** The epoch of a chunk that is never written. */
const FROZEN = -1;

/** Eight for each number and one for its kind. */
const CHUNK_BYTES = CHUNK_SIZE * 9;
/** A buffer costs more to make than to fill, so chunks share them; few enough that a survivor pins little. */
const SLAB_BYTES = CHUNK_BYTES * 8;
let slab: ArrayBuffer;
let slabOffset = 0;

/** 256 cells of one column. Once a transaction has ended its chunks never change, so they serve as snapshots. */
export class Chunk {
  readonly column: number;
  /** The row of its first cell. */
  readonly top: number;
  /** The store's epoch in which it may be written. */
  readonly epoch: number;
  readonly kinds: Uint8Array;
  readonly numbers: Float64Array;
  /** The values that are not numbers. */
  others: Value[] | undefined;
  /** Changed only through `setSources` and its kin, for chunks may share the list. */
  sources: readonly Source[] | undefined;
  filled: number;
  dirty: number = 0;
  #ownsSources: boolean = false;

  /** It starts as a copy of `original`. One that is `FROZEN` shares the original's values instead. */
  constructor(column: number, top: number, epoch: number, original?: Chunk) {
    this.column = column;
    this.top = top;
    this.epoch = epoch;
    this.sources = original?.sources;
    this.filled = original?.filled ?? 0;
    if (original && epoch === FROZEN) {
      this.numbers = original.numbers;
      this.kinds = original.kinds;
      this.others = original.others;
      return;
    }
    if (!slabOffset) slab = new ArrayBuffer(SLAB_BYTES);
    this.numbers = new Float64Array(slab, slabOffset, CHUNK_SIZE);
    this.kinds = new Uint8Array(slab, slabOffset + CHUNK_SIZE * 8, CHUNK_SIZE);
    slabOffset = (slabOffset + CHUNK_BYTES) % SLAB_BYTES;
    if (original) {
      this.numbers.set(original.numbers);
      this.kinds.set(original.kinds);
    }
    this.others = original?.others?.slice();
  }

  /** The same cells in another column. This chunk must never be written again. */
  inColumn(column: number): Chunk {
    return new Chunk(column, this.top, FROZEN, this);
  }

  value(offset: number): Value {
    const kind = this.kinds[offset] & VALUE_MASK;
    return kind === EMPTY ? null : kind === OTHER ? this.others![offset] : this.numbers[offset];
  }

  temporal(offset: number): Temporal | undefined {
    const kind = this.kinds[offset] & VALUE_MASK;
    return kind === DATE ? 'date' : kind === DURATION ? 'duration' : undefined;
  }

  /** Whether the value is a date or a duration. */
  isDate(offset: number): boolean {
    return this.temporal(offset) !== undefined;
  }

  isPending(offset: number): boolean {
    return this.kinds[offset] === NUMBER && isNaN(this.numbers[offset]);
  }

  source(offset: number): Source {
    return this.sources?.[offset];
  }

  formula(offset: number): Formula | undefined {
    const source = this.sources?.[offset];
    return source instanceof Formula ? source : undefined;
  }

  /** Visits each run of cells, one below the other, that hold the same formula. */
  eachRun(visit: (formula: Formula, firstRow: number, lastRow: number) => void): void {
    const { sources, top } = this;
    for (let start = 0, end = 1; sources && start < CHUNK_SIZE; start = end++) {
      const source = sources[start];
      if (!(source instanceof Formula)) continue;
      while (end < CHUNK_SIZE && sources[end] === source) end++;
      visit(source, top + start, top + end - 1);
    }
  }

  /** Whether the cell was entered, and not left empty or spilled into. */
  isEntered(offset: number): boolean {
    return this.kinds[offset] !== EMPTY && !isSpill(this.source(offset));
  }

  /** Also clears the cell's recalculation flags. */
  setValue(offset: number, value: Value, temporal?: Temporal): void {
    if (typeof value === 'number') {
      this.numbers[offset] = value;
      this.kinds[offset] = !temporal ? NUMBER : temporal === 'duration' ? DURATION : DATE;
      if (this.others) this.others[offset] = null;
    } else {
      this.kinds[offset] = value === null ? EMPTY : OTHER;
      if (value !== null || this.others) (this.others ??= new Array<Value>(CHUNK_SIZE))[offset] = value;
    }
  }

  setSource(offset: number, source: Source): void {
    if (source !== this.source(offset)) this.#writableSources()[offset] = source;
  }

  /** Gives the cells from one offset to another one formula. */
  setSources(first: number, last: number, formula: Formula): void {
    if (last - first + 1 < CHUNK_SIZE) return void this.#writableSources().fill(formula, first, last + 1);
    this.sources = filledWith(formula);
    this.#ownsSources = false;
  }

  /** Where one formula fills it, takes the list of sources that all such chunks share. */
  shareSources(): void {
    const formula = this.formula(0);
    if (formula && this.#ownsSources && this.sources!.every((source) => source === formula)) {
      this.setSources(0, OFFSET_MASK, formula);
    }
  }

  #writableSources(): Source[] {
    if (!this.#ownsSources)
      this.sources = this.sources?.slice() ?? new Array<Source>(CHUNK_SIZE).fill(undefined);
    this.#ownsSources = true;
    return this.sources as Source[];
  }

  /** Adds the values from one offset to another to a summary. */
  summarize(first: number, last: number, summary: Summary): void {
    const { kinds, numbers } = this;
    for (let offset = first; offset <= last; offset++) {
      const start = offset;
      while (offset <= last && kinds[offset] === NUMBER) offset++;
      if (offset > start) summary.addNumbers(numbers, start, offset);
      if (offset > last || kinds[offset] === EMPTY) continue;
      const value = this.value(offset);
      if (typeof value === 'number') summary.addTemporal(value, this.temporal(offset));
      else summary.add(value, (this.top + offset) * MAX_COLUMNS + this.column);
    }
  }

  /** How many of `count` cells from an offset down are filled. */
  countFilled(first: number, count: number): number {
    if (this.filled === CHUNK_SIZE) return count;
    let filled = 0;
    for (let offset = first; offset < first + count; offset++) if (this.kinds[offset]) filled++;
    return filled;
  }

  /** Takes over `count` of another chunk's cells, where it has none itself. */
  copyCells(from: Chunk, first: number, offset: number, count: number): void {
    copyNumbers(from.kinds, first, this.kinds, offset, count);
    copyNumbers(from.numbers, first, this.numbers, offset, count);
    if (from.others)
      copyItems(from.others, first, (this.others ??= new Array<Value>(CHUNK_SIZE)), offset, count);
    if (from.sources) copyItems(from.sources, first, this.#writableSources(), offset, count);
  }

  /** Whether the same thing was entered in this cell of both chunks, whatever formulas have made of it. */
  sameEntry(other: Chunk, offset: number): boolean {
    const source = this.source(offset);
    const otherSource = other.source(offset);
    if (source === otherSource && typeof source === 'object') return true;
    if (source instanceof Formula) return otherSource instanceof Formula && source.equals(otherSource);
    if (typeof source === 'object' || typeof otherSource === 'object') {
      return !this.isEntered(offset) && !other.isEntered(offset);
    }
    return source === otherSource && sameValue(this.value(offset), other.value(offset));
  }
}

/** Stands in wherever a column has no chunk. */
export const NO_CHUNK: Chunk = new Chunk(-1, 0, FROZEN);
