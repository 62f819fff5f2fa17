import { type Area, sameArea, sizeOf, widthOf } from '../area.js';
import type { Store } from '../../sheet/storage/store.js';
import { AreaIndex } from '../area-index.js';

interface Memo extends Area {
  readonly key: string;
  readonly result: unknown;
  /** What the result may have cost, measured in the cells it covers. */
  readonly cells: number;
  lastUse: number;
}

interface Room {
  readonly count: number;
  readonly cells: number;
  /** Memos of fewer cells get none. */
  readonly minCells: number;
}

const whileCalculating = (filled: number): Room => ({
  count: 8192,
  cells: 4_000_000 + 16 * filled,
  minCells: 0,
});
const betweenEdits = (filled: number): Room => ({
  count: 256,
  cells: Math.min(4 * filled, 8_000_000),
  minCells: 512,
});

function hashOf({ top, left, bottom, right }: Area): number {
  return (Math.imul(top, 0x9e3779b1) ^ Math.imul(bottom, 0x85ebca6b) ^ (left << 14) ^ right) & 0x3fffffff;
}

/**
 * Results worked out from areas of one sheet, kept while those cells stay as they are. When room is short, those
 * that were used longest ago go.
 */
export class RangeCache {
  readonly #store: Store;
  readonly #byHash = new Map<number, Memo[]>();
  /** Most memos go before any cell changes, so they are filed here only when one does. */
  #index = new AreaIndex<Memo>();
  #unindexed: Memo[] = [];
  #count: number = 0;
  #cells: number = 0;
  #uses: number = 0;
  #hasGrown: boolean = false;

  constructor(store: Store) {
    this.#store = store;
  }

  get(area: Area, key: string): unknown {
    const memos = this.#byHash.get(hashOf(area));
    for (let index = 0; memos && index < memos.length; index++) {
      const cached = memos[index];
      if (cached.key !== key || !sameArea(cached, area)) continue;
      cached.lastUse = ++this.#uses;
      return cached.result;
    }
    return undefined;
  }

  set(area: Area, key: string, result: unknown): void {
    const { filled } = this.#store;
    const room = whileCalculating(filled);
    if (this.#count > room.count || this.#cells > room.cells) {
      this.#shrinkTo({ ...room, count: room.count / 2, cells: room.cells / 2 });
    }
    const { top, left, bottom, right } = area;
    const size = sizeOf(area);
    const cells = size > filled ? Math.min(this.#store.extent(area)[0] * widthOf(area), filled) : size;
    this.#add({ top, left, bottom, right, key, result, cells, lastUse: ++this.#uses });
    this.#hasGrown = true;
  }

  invalidate(column: number, top: number, bottom: number): void {
    if (!this.#count) return;
    for (let cached; (cached = this.#unindexed.pop());) this.#index.add(cached);
    let stale: Set<Memo> | undefined;
    this.#index.search(column, column, top, bottom, (cached) => (stale ??= new Set()).add(cached));
    stale?.forEach((cached) => this.#delete(cached));
  }

  /** Keeps what is worth keeping until the next edit. */
  trim(): void {
    if (this.#hasGrown) this.#shrinkTo(betweenEdits(this.#store.filled));
    this.#hasGrown = false;
  }

  clear(): void {
    this.#byHash.clear();
    this.#index = new AreaIndex();
    this.#unindexed = [];
    this.#count = this.#cells = 0;
  }

  #add(cached: Memo): void {
    const hash = hashOf(cached);
    if (!this.#byHash.get(hash)?.push(cached)) this.#byHash.set(hash, [cached]);
    this.#unindexed.push(cached);
    this.#count++;
    this.#cells += cached.cells;
  }

  #delete(cached: Memo): void {
    const hash = hashOf(cached);
    const others = this.#byHash.get(hash)!.filter((other) => other !== cached);
    if (others.length) this.#byHash.set(hash, others);
    else this.#byHash.delete(hash);
    this.#index.delete(cached);
    this.#count--;
    this.#cells -= cached.cells;
  }

  #shrinkTo({ count, cells, minCells }: Room): void {
    const memos = [...this.#byHash.values()].flat().filter((cached) => cached.cells >= minCells);
    this.clear();
    for (const cached of memos.sort((first, second) => second.lastUse - first.lastUse)) {
      if (this.#count < count && this.#cells + cached.cells <= cells) this.#add(cached);
    }
  }
}
