import { type Area, LAST_ROW, WHOLE_SHEET } from '../../formula/area.js';
import type { Summary } from '../../formula/arithmetic/summary.js';
import { limitText, MAX_FILLED_CELLS, MAX_ROWS } from '../../formula/limits.js';
import type { Visitor } from '../../formula/sheet-reader.js';
import type { Formula } from '../../formula/syntax/formula.js';
import type { Temporal, Value } from '../../formula/value.js';
import {
  ALL_NUMBERS,
  Chunk,
  CHUNK_BITS,
  CHUNK_SIZE,
  EMPTY,
  FROZEN,
  NO_CHUNK,
  NUMBER,
  OFFSET_MASK,
  PENDING,
  type Source,
} from './chunk.js';
import { ColumnAllocator } from './memory.js';

/** What each chunk was when the journal opened, for the chunks written since, by the key of their first cell. */
export type Journal = Map<number, Chunk>;

/** A number for a cell. Keys run down each column in turn. */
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
  throw new RangeError(`A sheet holds at most ${limitText(MAX_FILLED_CELLS)} filled cells.`);
}

/** No two stores share an epoch, for undo can put one's chunks into another. */
let latestEpoch = 0;

/** The cells, in chunks that are copied before their first write in each epoch. */
export class Store {
  filled: number = 0;
  readonly #columns: ((Chunk | undefined)[] | undefined)[] = [];
  readonly #journals: Journal[] = [];
  readonly #allocator = new ColumnAllocator();
  #epoch: number = ++latestEpoch;

  /** No column from this one on has a chunk. */
  get columnCount(): number {
    return this.#columns.length;
  }

  /** No row of the column from this one down has a chunk. */
  rowCount(column: number): number {
    return (this.#columns[column]?.length ?? 0) << CHUNK_BITS;
  }

  chunkAt(row: number, column: number): Chunk {
    return this.#columns[column]?.[row >> CHUNK_BITS] ?? NO_CHUNK;
  }

  chunkOfKey(key: number): Chunk {
    return this.chunkAt(rowOfKey(key), columnOfKey(key));
  }

  sourceAt(row: number, column: number): Source {
    return this.chunkAt(row, column).source(row & OFFSET_MASK);
  }

  formulaAt(row: number, column: number): Formula | undefined {
    return this.chunkAt(row, column).formula(row & OFFSET_MASK);
  }

  /** Whether one of its chunks has been copied since it was last frozen. */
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

  write(row: number, column: number, value: Value, source?: Source, temporal?: Temporal): void {
    const offset = row & OFFSET_MASK;
    let chunk = this.chunkAt(row, column);
    const growth = (value === null ? 0 : 1) - (chunk.kinds[offset] === EMPTY ? 0 : 1);
    if (value === null && !growth) return;
    if (chunk.epoch !== this.#epoch) chunk = this.writableAt(row, column);
    chunk.setValue(offset, value, temporal);
    chunk.setSource(offset, source);
    this.countFilled(chunk, growth);
  }

  /** Enters a finite number in every cell of a chunk. */
  writeNumbers(top: number, column: number, numbers: Float64Array): void {
    const chunk = new Chunk(column, top, FROZEN, this.#allocator.allocate(column, top, ALL_NUMBERS));
    chunk.numbers.set(numbers);
    chunk.filled = CHUNK_SIZE;
    this.put(top, column, chunk);
  }

  /** Enters the formula above them in empty cells of one chunk. */
  fillDown(column: number, first: number, last: number): void {
    const formula = this.formulaAt(first - 1, column)!;
    const chunk = this.writableAt(first, column);
    const [start, end] = [first - chunk.top, last - chunk.top + 1];
    chunk.kinds.fill(NUMBER, start, end);
    chunk.numbers.fill(PENDING, start, end);
    chunk.setSources(start, end - 1, formula);
    this.countFilled(chunk, end - start);
  }

  /** Notes that more of a writable chunk's cells are filled, or fewer. */
  countFilled(chunk: Chunk, growth: number): void {
    chunk.filled += growth;
    this.filled += growth;
  }

  /** Gives cells that hold formulas another one, and leaves their values. */
  setSources(column: number, first: number, last: number, formula: Formula): void {
    for (let row = first; row <= last; row = (row | OFFSET_MASK) + 1) {
      const chunk = this.writableAt(row, column);
      chunk.setSources(row - chunk.top, Math.min(last - chunk.top, OFFSET_MASK), formula);
    }
  }

  /** Takes their results from cells that hold formulas. */
  makePending(column: number, first: number, last: number): void {
    for (let row = first; row <= last; row++)
      this.writableAt(row, column).setValue(row & OFFSET_MASK, PENDING);
  }

  /** Empties the cells that an array has spilled into. */
  clearSpill(area: Area): void {
    for (const chunk of this.chunksIn(area)) {
      for (let offset = firstOffset(chunk, area); offset <= lastOffset(chunk, area); offset++) {
        if (chunk.source(offset) === area) this.write(chunk.top + offset, chunk.column, null);
      }
    }
  }

  /** Puts a whole chunk in a place. One from an earlier epoch is shared, and not copied. */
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

  /** Empties a whole chunk. */
  drop({ top, column }: Chunk): void {
    this.put(top, column, NO_CHUNK);
  }

  /** From here on, every chunk that exists now stays as it is. */
  freeze(): void {
    this.#epoch = ++latestEpoch;
  }

  /** Starts a journal, or goes on with one that was closed. */
  openJournal(journal: Journal = new Map()): Journal {
    if (!this.#journals.includes(journal)) this.#journals.push(journal);
    this.freeze();
    return journal;
  }

  closeJournal(journal: Journal): void {
    const place = this.#journals.indexOf(journal);
    if (place >= 0) this.#journals.splice(place, 1);
  }

  /** The chunks that an area touches, column by column and downwards. */
  chunksIn({ top, left, bottom, right }: Area = WHOLE_SHEET): Chunk[] {
    const found: Chunk[] = [];
    for (let column = left; column <= right && column < this.#columns.length; column++)
      this.#findChunks(column, top, bottom, found);
    return found;
  }

  /** As an inner loop, V8 would optimize this for a long column, and then give that up at each later call. */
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
    const isOneBand = area.top >> CHUNK_BITS === area.bottom >> CHUNK_BITS;
    if (area.left < area.right && !isOneBand) chunks.sort((first, second) => first.top - second.top);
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

  /** Adds an area's values to a summary. Its error is the first by rows. */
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

  /** How many of an area's rows and columns it takes to cover its filled cells. */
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

/** Where an area's rows begin in a chunk. */
export function firstOffset(chunk: Chunk, area: Area): number {
  return Math.max(area.top - chunk.top, 0);
}

export function lastOffset(chunk: Chunk, area: Area): number {
  return Math.min(area.bottom - chunk.top, OFFSET_MASK);
}
