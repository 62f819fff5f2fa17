import type { Area } from '../../../formula/area.js';
import type { Temporal, Value } from '../../../formula/value.js';
import { BUSY, type Chunk, DIRTY, HELD, OFFSET_MASK, STALE } from '../../storage/chunk.js';
import { keyOf, type Store } from '../../storage/store.js';
import type { Rollback } from '../rollback.js';
import { DependencyIndex } from './dependency-index.js';
import type { DependentSheet } from './dependency.js';

/** Whatever keeps results that were worked out from a sheet's cells. */
export interface Cache {
  /** Forgets whatever covers any of the rows from `top` to `bottom` of a column. */
  invalidate(column: number, top: number, bottom: number): void;
}

/** Spreads "needs calculating" from changed cells to all that depend on them, on any sheet, in a loop. */
export class Propagation {
  /** The sheets that have changes yet to be spread. */
  readonly waiting: Invalidation[] = [];
  /** The sheets that have dirty chunks yet to be taken. */
  readonly dirtySheets = new Set<Invalidation>();
  /** How many formulas have been marked, ever, and how many calculated. */
  marked: number = 0;
  finished: number = 0;
  readonly #onChange: () => void;
  #round: number = 0;

  /** `onChange` hears that cells may have changed. */
  constructor(onChange: () => void) {
    this.#onChange = onChange;
  }

  run(): void {
    const round = ++this.#round;
    this.#onChange();
    for (let sheet; (sheet = this.waiting.pop());) sheet.spread(round);
  }
}

/** Which cells of one sheet have changed, and which need calculating. It works by stretches of rows. */
export class Invalidation implements DependentSheet {
  readonly dependents: DependencyIndex = new DependencyIndex(this);
  /** The arrays that are spilled now, by the key of their formula's cell. */
  readonly spills = new Map<number, Area>();
  /** How many dirty cells each column has. */
  readonly dirtyInColumn: number[] = [];
  readonly store: Store;
  readonly #caches: readonly Cache[];
  readonly #propagation: Propagation;
  readonly #rollback: Rollback;
  #dirtyChunks: Chunk[] = [];
  /** Stretches whose dependents are yet to be marked: column, top, bottom. */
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
    // A stretch that goes on from the last one is found with it in one search.
    if (end && changed[end - 3] === column && changed[end - 1] === top - 1) changed[end - 1] = bottom;
    else changed.push(column, top, bottom);
  }

  markDirty(column: number, first: number, last: number): void {
    const chunk = this.store.writableAt(first, column);
    const { kinds } = chunk;
    const before = chunk.dirty;
    for (let row = first; row <= last; row++) {
      const start = row;
      for (; row <= last && !(kinds[row & OFFSET_MASK] & (DIRTY | HELD)); row++) {
        kinds[row & OFFSET_MASK] |= DIRTY;
        if (this.spills.size) this.withdrawSpill(row, column);
      }
      if (row > start) this.markChanged(column, start, row - 1);
      chunk.dirty += row - start;
      if (row <= last && kinds[row & OFFSET_MASK] & BUSY) kinds[row & OFFSET_MASK] |= STALE;
    }
    if (!before) {
      this.#dirtyChunks.push(chunk);
      this.#propagation.dirtySheets.add(this);
    }
    this.dirtyInColumn[column] = (this.dirtyInColumn[column] ?? 0) + chunk.dirty - before;
    this.#propagation.marked += chunk.dirty - before;
  }

  /** Gives a dirty formula its result. */
  finish(chunk: Chunk, offset: number, value: Value, temporal?: Temporal): void {
    chunk.setValue(offset, value, temporal);
    chunk.dirty--;
    this.dirtyInColumn[chunk.column]--;
    this.#propagation.finished++;
  }

  /** Notes that a formula has spilled over an area, and marks all that depends on those cells. */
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

  /** Forgets where the spills were, once their cells are empty. */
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

  /** Forgets all marks, once the chunks that carry them are gone. */
  reset(): void {
    this.takeDirtyChunks();
    this.#changed.length = this.dirtyInColumn.length = 0;
  }

  /** Marks the cells of a spilled array as changed, but for the formula's own. */
  #markSpillChanged({ top, left, bottom, right }: Area): void {
    if (top < bottom) this.markChanged(left, top + 1, bottom);
    for (let column = left + 1; column <= right; column++) this.markChanged(column, top, bottom);
  }
}
