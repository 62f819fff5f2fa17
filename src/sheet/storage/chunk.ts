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
  sources: Source[] | undefined;
  filled: number;
  dirty: number = 0;

  constructor(column: number, top: number, epoch: number, original?: Chunk) {
    this.column = column;
    this.top = top;
    this.epoch = epoch;
    if (!slabOffset) slab = new ArrayBuffer(SLAB_BYTES);
    this.numbers = new Float64Array(slab, slabOffset, CHUNK_SIZE);
    this.kinds = new Uint8Array(slab, slabOffset + CHUNK_SIZE * 8, CHUNK_SIZE);
    slabOffset = (slabOffset + CHUNK_BYTES) % SLAB_BYTES;
    if (original) {
      this.numbers.set(original.numbers);
      this.kinds.set(original.kinds);
    }
    this.others = original?.others?.slice();
    this.sources = original?.sources?.slice();
    this.filled = original?.filled ?? 0;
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
    if (source !== undefined || this.sources)
      (this.sources ??= new Array<Source>(CHUNK_SIZE))[offset] = source;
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

  /** Takes over `count` of another chunk's values, where it has none itself. Returns how many were filled. */
  copyValues(from: Chunk, first: number, offset: number, count: number, source: Source): number {
    const kinds = from.kinds.subarray(first, first + count);
    this.kinds.set(kinds, offset);
    this.numbers.set(from.numbers.subarray(first, first + count), offset);
    if (source !== undefined)
      (this.sources ??= new Array<Source>(CHUNK_SIZE)).fill(source, offset, offset + count);
    for (let index = 0; from.others && index < count; index++) {
      if (kinds[index] === OTHER) this.setValue(offset + index, from.others[first + index]);
    }
    let filled = count;
    if (from.filled < CHUNK_SIZE) for (const kind of kinds) if (!kind) filled--;
    return filled;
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
export const NO_CHUNK: Chunk = new Chunk(-1, 0, -1);
