import type { Area } from '../../formula/area.js';
import type { Summary } from '../../formula/arithmetic/summary.js';
import { MAX_COLUMNS } from '../../formula/limits.js';
import { Formula } from '../../formula/syntax/formula.js';
import { CellError, type Temporal, type Value } from '../../formula/value.js';
import { allocate, CHUNK_BITS, CHUNK_SIZE, type Memory, OFFSET_MASK } from './memory.js';

export { CHUNK_BITS, CHUNK_SIZE, OFFSET_MASK };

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

const FILLED_WITH = new WeakMap<Formula, readonly Source[]>();

function filledWith(formula: Formula): readonly Source[] {
  if (!FILLED_WITH.has(formula)) FILLED_WITH.set(formula, new Array<Source>(CHUNK_SIZE).fill(formula));
  return FILLED_WITH.get(formula)!;
}

/** The epoch of a chunk that is never written. */
export const FROZEN = -1;

/** The kinds of the frozen chunks that hold plain numbers and nothing else. */
export const ALL_NUMBERS: Uint8Array = new Uint8Array(CHUNK_SIZE).fill(NUMBER);

/** What a chunk holds besides its numbers and kinds. */
type Content = Pick<Chunk, 'others' | 'sources' | 'filled'>;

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

  constructor(column: number, top: number, epoch: number, memory: Memory, content?: Content) {
    this.column = column;
    this.top = top;
    this.epoch = epoch;
    this.kinds = memory.kinds;
    this.numbers = memory.numbers;
    this.others = content?.others;
    this.sources = content?.sources;
    this.filled = content?.filled ?? 0;
  }

  /** A copy to write to. This chunk must never be written again. */
  copy(epoch: number, memory: Memory): Chunk {
    memory.kinds.set(this.kinds);
    memory.numbers.set(this.numbers);
    const copy = new Chunk(this.column, this.top, epoch, memory, this);
    copy.others &&= copy.others.slice();
    return copy;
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

  /** A quick look, which may be wrong only in saying yes. */
  get mayHavePending(): boolean {
    return !!this.sources && this.numbers.includes(PENDING);
  }

  source(offset: number): Source {
    return this.sources?.[offset];
  }

  formula(offset: number): Formula | undefined {
    const source = this.sources?.[offset];
    return source instanceof Formula ? source : undefined;
  }

  /** The formula that fills it, where it has the list of sources that says so. */
  get onlyFormula(): Formula | undefined {
    const formula = this.#ownsSources ? undefined : this.formula(0);
    return formula && FILLED_WITH.get(formula) === this.sources ? formula : undefined;
  }

  /** Visits each run of cells, one below the other, that hold the same formula. */
  eachRun(visit: (formula: Formula, firstRow: number, lastRow: number) => void): void {
    const { sources, top, onlyFormula } = this;
    if (onlyFormula) return visit(onlyFormula, top, top + OFFSET_MASK);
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

  /** Adds the numbers from one offset to another to a list, or throws the first error among them. */
  listNumbers(first: number, last: number, list: number[]): void {
    const { kinds, numbers, others } = this;
    for (let offset = first; offset <= last; offset++) {
      const kind = kinds[offset] & VALUE_MASK;
      if (kind !== OTHER && kind !== EMPTY) list.push(numbers[offset]);
      else if (kind === OTHER && others![offset] instanceof CellError) throw others![offset];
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
    this.kinds.set(from.kinds.subarray(first, first + count), offset);
    this.numbers.set(from.numbers.subarray(first, first + count), offset);
    if (from.others) this.others ??= new Array<Value>(CHUNK_SIZE);
    for (let index = 0; (from.others || from.sources) && index < count; index++) {
      if (from.others) this.others![offset + index] = from.others[first + index];
      this.setSource(offset + index, from.source(first + index));
    }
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
export const NO_CHUNK: Chunk = new Chunk(-1, 0, FROZEN, allocate());
