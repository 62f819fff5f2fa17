import { type Area, LAST_ROW, WHOLE_SHEET } from '../../formula/area.js';
import type { Summary } from '../../formula/arithmetic/summary.js';
import { MAX_FILLED_CELLS, MAX_ROWS, withCommas } from '../../formula/limits.js';
import type { Visitor } from '../../formula/sheet-reader.js';
import type { Formula } from '../../formula/syntax/formula.js';
import type { Temporal, Value } from '../../formula/value.js';
import {
  ALL_NUMBERS,
  type CellSource,
  Chunk,
  CHUNK_BITS,
  CHUNK_SIZE,
  EMPTY,
  FROZEN,
  NO_CHUNK,
  NUMBER,
  OFFSET_MASK,
  PENDING,
} from './chunk.js';
import { ColumnAllocator } from './memory.js';

/** The original of each chunk written since the journal opened, by the key of its first cell. */
export type Journal = Map<number, Chunk>;

/** Packs a position into one number, in column-major order. */
export function keyOf(row: number, column: number): number {
  return column * MAX_ROWS + row;
}

export function rowOfKey(key: number): number {
  return key & LAST_ROW;
}

export function columnOfKey(key: number): number {
  return Math.floor(key / MAX_ROWS);
}

export function refuseFilledCells(): never {
  throw new RangeError(`A sheet holds at most ${withCommas(MAX_FILLED_CELLS)} filled cells.`);
}

/** Epochs are unique across stores, since undo can move chunks between stores. */
let latestEpoch = 0;

/** A sheet's cells, in copy-on-write chunks: a chunk is copied before its first write in each epoch. */
export class Store {
  filled: number = 0;
  readonly #columns: ((Chunk | undefined)[] | undefined)[] = [];
  readonly #journals: Journal[] = [];
  readonly #allocator = new ColumnAllocator();
  #epoch: number = ++latestEpoch;

  /** An upper bound: no column from this index on has a chunk. */
  get columnCount(): number {
    return this.#columns.length;
  }

  /** An upper bound, in whole chunks. */
  rowCount(column: number): number {
    return (this.#columns[column]?.length ?? 0) << CHUNK_BITS;
  }

  chunkAt(row: number, column: number): Chunk {
    return this.#columns[column]?.[row >> CHUNK_BITS] ?? NO_CHUNK;
  }

  chunkOfKey(key: number): Chunk {
    return this.chunkAt(rowOfKey(key), columnOfKey(key));
  }

  sourceAt(row: number, column: number): CellSource {
    return this.chunkAt(row, column).source(row & OFFSET_MASK);
  }

  formulaAt(row: number, column: number): Formula | undefined {
    return this.chunkAt(row, column).formula(row & OFFSET_MASK);
  }

  isWritable(chunk: Chunk): boolean {
    return chunk.epoch === this.#epoch;
  }

  writableAt(row: number, column: number): Chunk {
    const chunk = this.chunkAt(row, column);
    if (chunk.epoch === this.#epoch) return chunk;
    const top = row & ~OFFSET_MASK;
    const memory = this.#allocator.allocate(column, top);
    const copy =
      chunk === NO_CHUNK ? new Chunk(column, top, this.#epoch, memory) : chunk.copy(this.#epoch, memory);
    this.put(copy.top, column, copy);
    return copy;
  }

  write(row: number, column: number, value: Value, source?: CellSource, temporal?: Temporal): void {
    const offset = row & OFFSET_MASK;
    let chunk = this.chunkAt(row, column);
    const delta = (value === null ? 0 : 1) - (chunk.kinds[offset] === EMPTY ? 0 : 1);
    if (value === null && !delta) return;
    if (chunk.epoch !== this.#epoch) chunk = this.writableAt(row, column);
    chunk.setValue(offset, value, temporal);
    chunk.setSource(offset, source);
    this.adjustFilled(chunk, delta);
  }

  /** Fills a whole chunk with finite numbers. */
  writeNumbers(top: number, column: number, numbers: Float64Array): void {
    const chunk = new Chunk(column, top, FROZEN, this.#allocator.allocate(column, top, ALL_NUMBERS));
    chunk.numbers.set(numbers);
    chunk.filled = CHUNK_SIZE;
    this.put(top, column, chunk);
  }

  /** Repeats the formula above `first` down to `last`. The cells must be empty and in one chunk. */
  fillDown(column: number, first: number, last: number): void {
    const formula = this.formulaAt(first - 1, column)!;
    const chunk = this.writableAt(first, column);
    const [start, end] = [first - chunk.top, last - chunk.top + 1];
    chunk.kinds.fill(NUMBER, start, end);
    chunk.numbers.fill(PENDING, start, end);
    chunk.setSources(start, end - 1, formula);
    this.adjustFilled(chunk, end - start);
  }

  adjustFilled(chunk: Chunk, delta: number): void {
    chunk.filled += delta;
    this.filled += delta;
  }

  /** Replaces the formula in a run of cells, and keeps their results. */
  replaceFormula(column: number, first: number, last: number, formula: Formula): void {
    for (let row = first; row <= last; row = (row | OFFSET_MASK) + 1) {
      const chunk = this.writableAt(row, column);
      chunk.setSources(row - chunk.top, Math.min(last - chunk.top, OFFSET_MASK), formula);
    }
  }

  /** Invalidates the results of a run of formulas. */
  makePending(column: number, first: number, last: number): void {
    for (let row = first; row <= last; row++)
      this.writableAt(row, column).setValue(row & OFFSET_MASK, PENDING);
  }

  clearSpill(area: Area): void {
    for (const chunk of this.chunksIn(area)) {
      for (let offset = firstOffset(chunk, area); offset <= lastOffset(chunk, area); offset++) {
        if (chunk.source(offset) === area) this.write(chunk.top + offset, chunk.column, null);
      }
    }
  }

  /** Stores a chunk without copying it, and journals the one it replaces. */
  put(top: number, column: number, chunk: Chunk): void {
    const key = keyOf(top, column);
    const before = this.chunkAt(top, column);
    const chunks = (this.#columns[column] ??= []);
    const journals = this.#journals;
    for (let index = 0; index < journals.length; index++)
      if (!journals[index].has(key)) journals[index].set(key, before);
    this.filled += chunk.filled - before.filled;
    chunks[top >> CHUNK_BITS] = chunk === NO_CHUNK ? undefined : chunk;
    while (chunks.length && !chunks[chunks.length - 1]) chunks.pop();
  }

  drop({ top, column }: Chunk): void {
    this.put(top, column, NO_CHUNK);
  }

  /** Starts a new epoch, which makes every existing chunk immutable. */
  freeze(): void {
    this.#epoch = ++latestEpoch;
  }

  /** Starts a journal, or resumes a closed one. */
  openJournal(journal: Journal = new Map()): Journal {
    if (!this.#journals.includes(journal)) this.#journals.push(journal);
    this.freeze();
    return journal;
  }

  closeJournal(journal: Journal): void {
    const index = this.#journals.indexOf(journal);
    if (index >= 0) this.#journals.splice(index, 1);
  }

  /** The non-empty chunks that an area touches, in column-major order. */
  chunksIn({ top, left, bottom, right }: Area = WHOLE_SHEET): Chunk[] {
    const found: Chunk[] = [];
    for (let column = left; column <= right && column < this.#columns.length; column++)
      this.#findChunks(column, top, bottom, found);
    return found;
  }

  /** As an inner loop, V8 would optimize this for a long column and then deoptimize on each later call. */
  #findChunks(column: number, top: number, bottom: number, found: Chunk[]): void {
    const chunks = this.#columns[column] ?? [];
    for (let index = top >> CHUNK_BITS; index <= bottom >> CHUNK_BITS && index < chunks.length; index++) {
      const chunk = chunks[index];
      if (chunk?.filled) found.push(chunk);
    }
  }

  /** Visits an area's filled cells row by row, until `visit` returns true. */
  #walk(area: Area, visit: (chunk: Chunk, offset: number) => boolean | void): void {
    const chunks = this.chunksIn(area);
    const isOneBlock = area.top >> CHUNK_BITS === area.bottom >> CHUNK_BITS;
    if (area.left < area.right && !isOneBlock) chunks.sort((first, second) => first.top - second.top);
    for (let start = 0, end = 0; start < chunks.length; start = end) {
      while (end < chunks.length && chunks[end].top === chunks[start].top) end++;
      const last = lastOffset(chunks[start], area);
      for (let offset = firstOffset(chunks[start], area); offset <= last; offset++) {
        for (let index = start; index < end; index++) {
          if (chunks[index].kinds[offset] !== EMPTY && visit(chunks[index], offset) === true) return;
        }
      }
    }
  }

  each(area: Area, visit: Visitor): void {
    this.#walk(area, (chunk, offset) => visit(chunk.value(offset)!, chunk.top + offset, chunk.column));
  }

  /** The summary's error is the first in row-major order. */
  summarize(area: Area, summary: Summary): Summary {
    for (let column = area.left; column <= area.right && column < this.columnCount; column++) {
      const end = Math.min(area.bottom + 1, this.rowCount(column));
      for (let top = area.top & ~OFFSET_MASK; top < end; top += CHUNK_SIZE) {
        const chunk = this.chunkAt(top, column);
        if (chunk.filled) chunk.summarize(firstOffset(chunk, area), lastOffset(chunk, area), summary);
      }
    }
    return summary;
  }

  /** The size, from the area's top left, that covers its filled cells. */
  extent(area: Area): [rows: number, columns: number] {
    let rows = 0;
    let columns = 0;
    for (const chunk of this.chunksIn(area).reverse()) {
      if (chunk.top + OFFSET_MASK < area.top + rows) continue;
      const first = firstOffset(chunk, area);
      let offset = lastOffset(chunk, area);
      while (offset >= first && chunk.kinds[offset] === EMPTY) offset--;
      if (offset < first) continue;
      rows = Math.max(rows, chunk.top + offset - area.top + 1);
      columns ||= chunk.column - area.left + 1;
    }
    return [rows, columns];
  }
}

/** The offset at which an area's rows begin in a chunk. */
export function firstOffset(chunk: Chunk, area: Area): number {
  return Math.max(area.top - chunk.top, 0);
}

export function lastOffset(chunk: Chunk, area: Area): number {
  return Math.min(area.bottom - chunk.top, OFFSET_MASK);
}
