// Dirty marking by a worklist: a changed run of rows marks the formulas that read it, whose rows are then changed too.
import type { Area } from '../../../formula/area.js';
import type { Temporal, Value } from '../../../formula/value.js';
import { BUSY, type Chunk, DIRTY, HELD, OFFSET_MASK, STALE } from '../../storage/chunk.js';
import { keyOf, type Store } from '../../storage/store.js';
import type { Rollback } from '../rollback.js';
import { DependencyIndex } from './dependency-index.js';
import type { DependentSheet } from './dependency.js';

export interface Cache {
  /** Drops every result that rests on any of these rows of a column. */
  invalidate(column: number, top: number, bottom: number): void;
}

/** The workbook's worklist of sheets. It spreads dirtiness from changed cells to all their dependents. */
export class Propagation {
  /** The sheets that have changes yet to be spread. */
  readonly waiting: Invalidation[] = [];
  /** The sheets that have dirty chunks yet to be taken. */
  readonly dirtySheets = new Set<Invalidation>();
  /** Running counts of the formulas marked dirty, and of those calculated. */
  marked: number = 0;
  finished: number = 0;
  readonly #onChange: () => void;
  #round: number = 0;

  /** `onChange` is called at the start of each run, since cells may have changed. */
  constructor(onChange: () => void) {
    this.#onChange = onChange;
  }

  run(): void {
    const round = ++this.#round;
    this.#onChange();
    for (let sheet; (sheet = this.waiting.pop());) sheet.spread(round);
  }
}

/** Tracks which cells of one sheet have changed, and which formulas are dirty. */
export class Invalidation implements DependentSheet {
  readonly dependents: DependencyIndex = new DependencyIndex(this);
  /** The areas of the spilled arrays, by the cell key of their formula. */
  readonly spills = new Map<number, Area>();
  readonly dirtyInColumn: number[] = [];
  readonly store: Store;
  readonly #caches: readonly Cache[];
  readonly #propagation: Propagation;
  readonly #rollback: Rollback;
  #dirtyChunks: Chunk[] = [];
  /** The runs whose dependents are yet to be marked, as flat triples of column, top and bottom. */
  readonly #changed: number[] = [];

  constructor(store: Store, caches: readonly Cache[], propagation: Propagation, rollback: Rollback) {
    this.store = store;
    this.#caches = caches;
    this.#propagation = propagation;
    this.#rollback = rollback;
  }

  markChanged(column: number, top: number, bottom: number): void {
    const changed = this.#changed;
    const end = changed.length;
    if (!end) this.#propagation.waiting.push(this);
    // A run that continues the last one joins it, which saves a search of the index.
    if (end && changed[end - 3] === column && changed[end - 1] === top - 1) changed[end - 1] = bottom;
    else changed.push(column, top, bottom);
  }

  markDirty(column: number, first: number, last: number): void {
    const chunk = this.store.writableAt(first, column);
    const { kinds } = chunk;
    const before = chunk.dirtyCount;
    for (let row = first; row <= last; row++) {
      const start = row;
      for (; row <= last && !(kinds[row & OFFSET_MASK] & (DIRTY | HELD)); row++) {
        kinds[row & OFFSET_MASK] |= DIRTY;
        if (this.spills.size) this.withdrawSpill(row, column);
      }
      if (row > start) this.markChanged(column, start, row - 1);
      chunk.dirtyCount += row - start;
      if (row <= last && kinds[row & OFFSET_MASK] & BUSY) kinds[row & OFFSET_MASK] |= STALE;
    }
    if (!before) {
      this.#dirtyChunks.push(chunk);
      this.#propagation.dirtySheets.add(this);
    }
    this.dirtyInColumn[column] = (this.dirtyInColumn[column] ?? 0) + chunk.dirtyCount - before;
    this.#propagation.marked += chunk.dirtyCount - before;
  }

  /** Stores a dirty formula's result, which makes it clean. */
  finish(chunk: Chunk, offset: number, value: Value, temporal?: Temporal): void {
    chunk.setValue(offset, value, temporal);
    chunk.dirtyCount--;
    this.dirtyInColumn[chunk.column]--;
    this.#propagation.finished++;
  }

  /** Records that a formula has spilled over an area, and marks the dependents of those cells. */
  addSpill(area: Area): void {
    this.#rollback.set(this.spills, keyOf(area.top, area.left), area);
    this.#markSpillChanged(area);
    this.#propagation.run();
  }

  /** Empties the cells that a formula has spilled into. */
  withdrawSpill(row: number, column: number): void {
    const key = keyOf(row, column);
    const area = this.spills.get(key);
    if (!area) return;
    this.#rollback.set(this.spills, key, undefined);
    this.store.clearSpill(area);
    this.#markSpillChanged(area);
  }

  /** Drops the records of all spills. Their cells must be empty already. */
  clearSpills(): void {
    for (const key of [...this.spills.keys()]) this.#rollback.set(this.spills, key, undefined);
  }

  /** Marks the formulas that read this sheet's changed cells. */
  spread(round: number): void {
    const changed = this.#changed;
    while (changed.length) {
      const bottom = changed.pop()!;
      const top = changed.pop()!;
      const column = changed.pop()!;
      this.invalidateCaches(column, top, bottom);
      this.dependents.markDependents(column, top, bottom, round);
      if (!changed.length) this.dependents.markPostponed(round);
    }
  }

  invalidateCaches(column: number, top: number, bottom: number): void {
    for (const cache of this.#caches) cache.invalidate(column, top, bottom);
  }

  /** The chunks marked since the last call, column by column and downwards. */
  takeDirtyChunks(): Chunk[] {
    const chunks = this.#dirtyChunks;
    this.#dirtyChunks = [];
    this.#propagation.dirtySheets.delete(this);
    return chunks.sort((first, second) => first.column - second.column || first.top - second.top);
  }

  /** Drops all marks, after a rollback has replaced the chunks that carried them. */
  reset(): void {
    this.takeDirtyChunks();
    this.#changed.length = this.dirtyInColumn.length = 0;
  }

  /** Marks the cells of a spilled array as changed, all but the formula's own. */
  #markSpillChanged({ top, left, bottom, right }: Area): void {
    if (top < bottom) this.markChanged(left, top + 1, bottom);
    for (let column = left + 1; column <= right; column++) this.markChanged(column, top, bottom);
  }
}
