import type { Area } from '../../formula/area.js';
import { BUSY, type Chunk, DIRTY, OFFSET_MASK, STALE } from '../storage/chunk.js';
import type { Dependencies, RowsVisitor } from './dependencies.js';
import type { Memos } from './memos.js';
import { firstOffset, keyOf, lastOffset, type Store } from '../storage/store.js';

/** Spreads "needs calculating" from changed cells to all that depend on them, by stretches of rows, in a loop. */
export class Invalidation {
  /** The arrays that are spilled now, by the key of their formula's cell. */
  readonly spills = new Map<number, Area>();
  /** How many dirty cells each column has. */
  readonly dirtyInColumn: number[] = [];
  readonly #store: Store;
  readonly #dependencies: Dependencies;
  readonly #memos: Memos;
  #dirtyChunks: Chunk[] = [];
  /** Stretches whose dependents are yet to be marked: column, top, bottom. */
  readonly #changed: number[] = [];

  constructor(store: Store, dependencies: Dependencies, memos: Memos) {
    this.#store = store;
    this.#dependencies = dependencies;
    this.#memos = memos;
  }

  markChanged(column: number, top: number, bottom: number): void {
    this.#changed.push(column, top, bottom);
  }

  /** Marks the cells of a spilled array as changed, but for the formula's own. */
  markSpillChanged({ top, left, bottom, right }: Area): void {
    if (top < bottom) this.markChanged(left, top + 1, bottom);
    for (let column = left + 1; column <= right; column++) this.markChanged(column, top, bottom);
  }

  /** Marks formulas that share a chunk. */
  readonly markDirty: RowsVisitor = (column, first, last) => {
    const chunk = this.#store.writableAt(first, column);
    const { kinds } = chunk;
    const before = chunk.dirty;
    for (let row = first; row <= last; row++) {
      const start = row;
      for (; row <= last && !(kinds[row & OFFSET_MASK] & DIRTY); row++) {
        kinds[row & OFFSET_MASK] |= DIRTY;
        if (this.spills.size) this.withdrawSpill(row, column);
      }
      if (row > start) this.markChanged(column, start, row - 1);
      chunk.dirty += row - start;
      if (row <= last && kinds[row & OFFSET_MASK] & BUSY) kinds[row & OFFSET_MASK] |= STALE;
    }
    if (!before) this.#dirtyChunks.push(chunk);
    this.dirtyInColumn[column] = (this.dirtyInColumn[column] ?? 0) + chunk.dirty - before;
  };

  /** Empties the cells that a formula has spilled into. */
  withdrawSpill(row: number, column: number): void {
    const key = keyOf(row, column);
    const area = this.spills.get(key);
    if (!area) return;
    this.spills.delete(key);
    for (const chunk of this.#store.chunksIn(area)) {
      for (let offset = firstOffset(chunk, area); offset <= lastOffset(chunk, area); offset++) {
        if (chunk.source(offset) === area) this.#store.write(chunk.top + offset, chunk.column, null);
      }
    }
    this.markSpillChanged(area);
  }

  /** Marks everything that depends on what has been marked. `midway` is true while formulas are being run. */
  propagate(midway: boolean): void {
    const changed = this.#changed;
    const markUnlessDone: RowsVisitor = (column, first, last) => {
      const { dirty, filled } = this.#store.chunkAt(first, column);
      if (dirty < filled) this.markDirty(column, first, last);
    };
    while (changed.length) {
      const bottom = changed.pop()!;
      const top = changed.pop()!;
      const column = changed.pop()!;
      this.#memos.forget(column, top, bottom);
      this.#dependencies.eachDependent(column, top, bottom, midway ? this.markDirty : markUnlessDone);
    }
  }

  /** The chunks marked since the last call, column by column and downwards. */
  takeDirtyChunks(): Chunk[] {
    const chunks = this.#dirtyChunks;
    this.#dirtyChunks = [];
    return chunks.sort((first, second) => first.column - second.column || first.top - second.top);
  }
}
