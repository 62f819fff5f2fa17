import type { Area } from '../../formula/area.js';
import type { Summary } from '../../formula/arithmetic/summary.js';
import { MAX_COLUMNS } from '../../formula/limits.js';
import { Formula } from '../../formula/syntax/formula.js';
import { CellError, type Temporal, type Value } from '../../formula/value.js';
import { allocate, CHUNK_BITS, CHUNK_SIZE, type ChunkMemory, OFFSET_MASK } from './memory.js';

export { CHUNK_BITS, CHUNK_SIZE, OFFSET_MASK };

// The low three bits of a cell's kind byte give its value's type.
export const EMPTY = 0;
export const NUMBER = 1;
const DATE = 2;
export const OTHER = 3;
const DURATION = 4;
const VALUE_MASK = 7;
// The higher bits are flags, set only during a recalculation.
/** The formula awaits calculation. */
export const DIRTY = 8;
/** The formula is being calculated. */
export const BUSY = 16;
/** A cell that the busy formula may have read has changed. */
export const STALE = 32;
/** The formula is in a cycle that is being iterated, and counts as calculated. */
export const HELD = 64;

/** The sentinel value of a formula that has no result yet. No other cell holds NaN. */
export const PENDING: number = NaN;

/** A value's origin: the input as typed, a formula or a spilled array's area. `undefined` for a canonical input. */
export type CellSource = string | Formula | Area | undefined;

export function isSpill(source: CellSource): source is Area {
  return typeof source === 'object' && !(source instanceof Formula);
}

export function sameValue(first: Value, second: Value): boolean {
  return (
    first === second ||
    (first instanceof CellError && second instanceof CellError && first.code === second.code)
  );
}

const FILLED_WITH = new WeakMap<Formula, readonly CellSource[]>();

function filledWith(formula: Formula): readonly CellSource[] {
  if (!FILLED_WITH.has(formula)) FILLED_WITH.set(formula, new Array<CellSource>(CHUNK_SIZE).fill(formula));
  return FILLED_WITH.get(formula)!;
}

/** The epoch of a read-only chunk. */
export const FROZEN = -1;

/** The `kinds` shared by frozen chunks that are full of plain numbers. */
export const ALL_NUMBERS: Uint8Array = new Uint8Array(CHUNK_SIZE).fill(NUMBER);

type ChunkContent = Pick<Chunk, 'nonNumbers' | 'sources' | 'filled'>;

/** 256 cells of one column. Chunks are immutable once their transaction ends, so they serve as snapshots. */
export class Chunk {
  readonly column: number;
  /** The first cell's row. */
  readonly top: number;
  /** The chunk is writable only while its store is in this epoch. */
  readonly epoch: number;
  readonly kinds: Uint8Array;
  readonly numbers: Float64Array;
  nonNumbers: Value[] | undefined;
  /** Copy-on-write, since chunks may share the array. */
  sources: readonly CellSource[] | undefined;
  filled: number;
  dirtyCount: number = 0;
  #ownsSources: boolean = false;

  constructor(column: number, top: number, epoch: number, memory: ChunkMemory, content?: ChunkContent) {
    this.column = column;
    this.top = top;
    this.epoch = epoch;
    this.kinds = memory.kinds;
    this.numbers = memory.numbers;
    this.nonNumbers = content?.nonNumbers;
    this.sources = content?.sources;
    this.filled = content?.filled ?? 0;
  }

  /** A writable copy. The original must never be written again. */
  copy(epoch: number, memory: ChunkMemory): Chunk {
    memory.kinds.set(this.kinds);
    memory.numbers.set(this.numbers);
    const copy = new Chunk(this.column, this.top, epoch, memory, this);
    copy.nonNumbers &&= copy.nonNumbers.slice();
    return copy;
  }

  value(offset: number): Value {
    const kind = this.kinds[offset] & VALUE_MASK;
    return kind === EMPTY ? null : kind === OTHER ? this.nonNumbers![offset] : this.numbers[offset];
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

  /** May give false positives. */
  get mayHavePending(): boolean {
    return !!this.sources && this.numbers.includes(PENDING);
  }

  source(offset: number): CellSource {
    return this.sources?.[offset];
  }

  formula(offset: number): Formula | undefined {
    const source = this.sources?.[offset];
    return source instanceof Formula ? source : undefined;
  }

  /** The formula in all 256 cells, if the chunk uses the shared `sources` array for it. */
  get onlyFormula(): Formula | undefined {
    const formula = this.#ownsSources ? undefined : this.formula(0);
    return formula && FILLED_WITH.get(formula) === this.sources ? formula : undefined;
  }

  /** Visits each run of cells that hold the same formula. */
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

  /** False for an empty or spilled cell. */
  isEntered(offset: number): boolean {
    return this.kinds[offset] !== EMPTY && !isSpill(this.source(offset));
  }

  /** Also clears the cell's recalculation flags. */
  setValue(offset: number, value: Value, temporal?: Temporal): void {
    if (typeof value === 'number') {
      this.numbers[offset] = value;
      this.kinds[offset] = !temporal ? NUMBER : temporal === 'duration' ? DURATION : DATE;
      if (this.nonNumbers) this.nonNumbers[offset] = null;
    } else {
      this.kinds[offset] = value === null ? EMPTY : OTHER;
      if (value !== null || this.nonNumbers)
        (this.nonNumbers ??= new Array<Value>(CHUNK_SIZE))[offset] = value;
    }
  }

  setSource(offset: number, source: CellSource): void {
    if (source !== this.source(offset)) this.#writableSources()[offset] = source;
  }

  /** `first` and `last` are inclusive offsets, here and below. */
  setSources(first: number, last: number, formula: Formula): void {
    if (last - first + 1 < CHUNK_SIZE) return void this.#writableSources().fill(formula, first, last + 1);
    this.sources = filledWith(formula);
    this.#ownsSources = false;
  }

  /** If one formula fills the chunk, switches to the shared `sources` array for it. */
  shareSources(): void {
    const formula = this.formula(0);
    if (formula && this.#ownsSources && this.sources!.every((source) => source === formula)) {
      this.setSources(0, OFFSET_MASK, formula);
    }
  }

  #writableSources(): CellSource[] {
    if (!this.#ownsSources)
      this.sources = this.sources?.slice() ?? new Array<CellSource>(CHUNK_SIZE).fill(undefined);
    this.#ownsSources = true;
    return this.sources as CellSource[];
  }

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

  /** Appends the numbers to `list`, or throws the first error value. */
  listNumbers(first: number, last: number, list: number[]): void {
    const { kinds, numbers, nonNumbers } = this;
    for (let offset = first; offset <= last; offset++) {
      const kind = kinds[offset] & VALUE_MASK;
      if (kind !== OTHER && kind !== EMPTY) list.push(numbers[offset]);
      else if (kind === OTHER && nonNumbers![offset] instanceof CellError) throw nonNumbers![offset];
    }
  }

  countFilled(first: number, count: number): number {
    if (this.filled === CHUNK_SIZE) return count;
    let filled = 0;
    for (let offset = first; offset < first + count; offset++) if (this.kinds[offset]) filled++;
    return filled;
  }

  /** Copies `count` cells from `first` in `from` to `offset` here. The target cells must be empty. */
  copyCells(from: Chunk, first: number, offset: number, count: number): void {
    this.kinds.set(from.kinds.subarray(first, first + count), offset);
    this.numbers.set(from.numbers.subarray(first, first + count), offset);
    if (from.nonNumbers) this.nonNumbers ??= new Array<Value>(CHUNK_SIZE);
    for (let index = 0; (from.nonNumbers || from.sources) && index < count; index++) {
      if (from.nonNumbers) this.nonNumbers![offset + index] = from.nonNumbers[first + index];
      this.setSource(offset + index, from.source(first + index));
    }
  }

  /** Compares the entries at an offset, ignoring calculated results. */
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

/** The null object for a missing chunk. */
export const NO_CHUNK: Chunk = new Chunk(-1, 0, FROZEN, allocate());
