import { type Area, sameArea, sizeOf, widthOf } from '../../../formula/area.js';
import type { Store } from '../../storage/store.js';
import { AreaIndex } from '../dependencies/area-index.js';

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
  readonly leastCells: number;
}

const whileCalculating = (filled: number): Room => ({
  count: 8192,
  cells: 4_000_000 + 16 * filled,
  leastCells: 0,
});
const betweenEdits = (filled: number): Room => ({
  count: 256,
  cells: Math.min(4 * filled, 8_000_000),
  leastCells: 512,
});

function hashOf({ top, left, bottom, right }: Area): number {
  return (Math.imul(top, 0x9e3779b1) ^ Math.imul(bottom, 0x85ebca6b) ^ (left << 14) ^ right) & 0x3fffffff;
}

/**
 * Results worked out from areas of one sheet, kept while those cells stay as they are. When room is short, those
 * that were used longest ago go.
 */
export class Memos {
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
      const memo = memos[index];
      if (memo.key !== key || !sameArea(memo, area)) continue;
      memo.lastUse = ++this.#uses;
      return memo.result;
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

  forget(column: number, top: number, bottom: number): void {
    if (!this.#count) return;
    for (let memo; (memo = this.#unindexed.pop());) this.#index.add(memo);
    let stale: Set<Memo> | undefined;
    this.#index.search(column, column, top, bottom, (memo) => (stale ??= new Set()).add(memo));
    stale?.forEach((memo) => this.#delete(memo));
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

  #add(memo: Memo): void {
    const hash = hashOf(memo);
    if (!this.#byHash.get(hash)?.push(memo)) this.#byHash.set(hash, [memo]);
    this.#unindexed.push(memo);
    this.#count++;
    this.#cells += memo.cells;
  }

  #delete(memo: Memo): void {
    const hash = hashOf(memo);
    const others = this.#byHash.get(hash)!.filter((other) => other !== memo);
    if (others.length) this.#byHash.set(hash, others);
    else this.#byHash.delete(hash);
    this.#index.delete(memo);
    this.#count--;
    this.#cells -= memo.cells;
  }

  #shrinkTo({ count, cells, leastCells }: Room): void {
    const memos = [...this.#byHash.values()].flat().filter((memo) => memo.cells >= leastCells);
    this.clear();
    for (const memo of memos.sort((first, second) => second.lastUse - first.lastUse)) {
      if (this.#count < count && this.#cells + memo.cells <= cells) this.#add(memo);
    }
  }
}
