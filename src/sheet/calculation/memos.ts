import { type Area, heightOf, widthOf } from '../../formula/area.js';
import { AreaIndex } from './area-index.js';
import { RunningTotals } from './running-totals.js';
import type { Store } from '../storage/store.js';

export interface Memo<T = unknown> extends Area {
  key: string;
  /** Gone once a cell of the area has changed. */
  result: T | undefined;
}

const MEMOS_A_GENERATION = 4096;
const LEAST_CELLS_A_GENERATION = 2_000_000;

function hashOf({ top, left, bottom, right }: Area): number {
  return (Math.imul(top, 0x9e3779b1) ^ Math.imul(bottom, 0x85ebca6b) ^ (left << 14) ^ right) & 0x3fffffff;
}

class Generation {
  /** What the memos may have built, measured in the cells they cover. */
  cells: number = 0;
  readonly #byHash = new Map<number, Memo[]>();
  readonly #memos: Memo[] = [];
  /** Only spilling changes cells while formulas run, so memos are filed here only when something spills. */
  readonly #index = new AreaIndex<Memo>();
  #indexed: number = 0;

  get count(): number {
    return this.#memos.length;
  }

  find(area: Area, key: string): Memo | undefined {
    const { top, left, bottom, right } = area;
    for (const memo of this.#byHash.get(hashOf(area)) ?? []) {
      if (memo.key !== key || memo.top !== top || memo.bottom !== bottom) continue;
      if (memo.left === left && memo.right === right) return memo;
    }
    return undefined;
  }

  add(memo: Memo): void {
    const hash = hashOf(memo);
    if (!this.#byHash.get(hash)?.push(memo)) this.#byHash.set(hash, [memo]);
    this.#memos.push(memo);
  }

  forget(column: number, top: number, bottom: number): void {
    while (this.#indexed < this.count) this.#index.add(this.#memos[this.#indexed++]);
    this.#index.search(column, top, bottom, (memo) => (memo.result = undefined));
  }
}

/**
 * Results worked out from areas of cells, kept while a recalculation lasts and those cells stay as they are.
 * Whatever goes unused for a whole generation is dropped.
 */
export class Memos {
  readonly totals: RunningTotals = new RunningTotals();
  readonly #store: Store;
  #young: Generation | undefined;
  #old: Generation | undefined;

  constructor(store: Store) {
    this.#store = store;
  }

  /** The place for a result, which the caller fills when it is empty. */
  at<T>(area: Area, key: string): Memo<T> {
    let memo = this.#young?.find(area, key);
    if (!memo) {
      const { top, left, bottom, right } = area;
      const { filled } = this.#store;
      const young = this.#young;
      memo = this.#old?.find(area, key) ?? { top, left, bottom, right, key, result: undefined };
      if (!young || young.count > MEMOS_A_GENERATION || young.cells > LEAST_CELLS_A_GENERATION + 8 * filled) {
        this.#old = young;
        this.#young = new Generation();
      }
      this.#young!.add(memo);
      this.#young!.cells += Math.min(heightOf(area) * widthOf(area), filled);
    }
    return memo as Memo<T>;
  }

  /** Forgets whatever covers any of the rows from `top` to `bottom` of a column. */
  forget(column: number, top: number, bottom: number): void {
    this.totals.forget(column, top, bottom);
    this.#young?.forget(column, top, bottom);
    this.#old?.forget(column, top, bottom);
  }

  clear(): void {
    this.totals.clear();
    this.#young = this.#old = undefined;
  }
}
