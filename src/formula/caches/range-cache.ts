import { AreaIndex } from '../area-index.js';
import { type Area, sameArea, sizeOf, widthOf } from '../area.js';

/** How much a sheet holds, which bounds what may be cached for it. */
export interface SheetSize {
  /** The count of filled cells. */
  readonly filled: number;
  extent(area: Area): [rows: number, columns: number];
}

interface CacheEntry extends Area {
  readonly key: string;
  readonly result: unknown;
  /** Stands for the memory that the result takes: the filled cells that it may cover. */
  readonly cells: number;
  lastUse: number;
}

interface Capacity {
  readonly count: number;
  readonly cells: number;
  /** Entries of fewer cells are evicted. */
  readonly minCells: number;
}

const whileCalculating = (filled: number): Capacity => ({
  count: 8192,
  cells: 4_000_000 + 16 * filled,
  minCells: 0,
});
const betweenEdits = (filled: number): Capacity => ({
  count: 256,
  cells: Math.min(4 * filled, 8_000_000),
  minCells: 512,
});

function hashOf({ top, left, bottom, right }: Area): number {
  return (Math.imul(top, 0x9e3779b1) ^ Math.imul(bottom, 0x85ebca6b) ^ (left << 14) ^ right) & 0x3fffffff;
}

/** An LRU cache of results by area and key, for one sheet. An entry is invalidated when a cell in its area changes. */
export class RangeCache {
  readonly #size: SheetSize;
  readonly #byHash = new Map<number, CacheEntry[]>();
  /** Most entries are evicted before any cell changes, so they wait in `#unindexed` until one does. */
  #index = new AreaIndex<CacheEntry>();
  #unindexed: CacheEntry[] = [];
  #count: number = 0;
  #cells: number = 0;
  #uses: number = 0;
  #hasGrown: boolean = false;

  constructor(size: SheetSize) {
    this.#size = size;
  }

  get(area: Area, key: string): unknown {
    const entries = this.#byHash.get(hashOf(area));
    for (let index = 0; entries && index < entries.length; index++) {
      const entry = entries[index];
      if (entry.key !== key || !sameArea(entry, area)) continue;
      entry.lastUse = ++this.#uses;
      return entry.result;
    }
    return undefined;
  }

  set(area: Area, key: string, result: unknown): void {
    const { filled } = this.#size;
    const capacity = whileCalculating(filled);
    if (this.#count > capacity.count || this.#cells > capacity.cells) {
      this.#evictTo({ ...capacity, count: capacity.count / 2, cells: capacity.cells / 2 });
    }
    const { top, left, bottom, right } = area;
    const size = sizeOf(area);
    const cells = size > filled ? Math.min(this.#size.extent(area)[0] * widthOf(area), filled) : size;
    this.#add({ top, left, bottom, right, key, result, cells, lastUse: ++this.#uses });
    this.#hasGrown = true;
  }

  invalidate(column: number, top: number, bottom: number): void {
    if (!this.#count) return;
    for (let entry; (entry = this.#unindexed.pop());) this.#index.add(entry);
    let stale: Set<CacheEntry> | undefined;
    this.#index.search(column, column, top, bottom, (entry) => (stale ??= new Set()).add(entry));
    stale?.forEach((entry) => this.#delete(entry));
  }

  /** Evicts down to the smaller capacity, at the end of a recalculation. */
  trim(): void {
    if (this.#hasGrown) this.#evictTo(betweenEdits(this.#size.filled));
    this.#hasGrown = false;
  }

  clear(): void {
    this.#byHash.clear();
    this.#index = new AreaIndex();
    this.#unindexed = [];
    this.#count = this.#cells = 0;
  }

  #add(entry: CacheEntry): void {
    const hash = hashOf(entry);
    if (!this.#byHash.get(hash)?.push(entry)) this.#byHash.set(hash, [entry]);
    this.#unindexed.push(entry);
    this.#count++;
    this.#cells += entry.cells;
  }

  #delete(entry: CacheEntry): void {
    const hash = hashOf(entry);
    const others = this.#byHash.get(hash)!.filter((other) => other !== entry);
    if (others.length) this.#byHash.set(hash, others);
    else this.#byHash.delete(hash);
    this.#index.delete(entry);
    this.#count--;
    this.#cells -= entry.cells;
  }

  #evictTo({ count, cells, minCells }: Capacity): void {
    const entries = [...this.#byHash.values()].flat().filter((entry) => entry.cells >= minCells);
    this.clear();
    for (const entry of entries.sort((first, second) => second.lastUse - first.lastUse)) {
      if (this.#count < count && this.#cells + entry.cells <= cells) this.#add(entry);
    }
  }
}
