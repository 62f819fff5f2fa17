import type { Area } from '../../../formula/area.js';
import { AreaIndex } from './area-index.js';
import type { Dependents, Target, Watcher } from './watcher.js';

/** One entry of the index for all the watchers that read the whole of one range. */
class SharedRange implements Area {
  readonly top: number;
  readonly left: number;
  readonly bottom: number;
  readonly right: number;
  markedIn: number = 0;
  readonly watchers = new Set<Watcher>();

  constructor({ top, left, bottom, right }: Area) {
    this.top = top;
    this.left = left;
    this.bottom = bottom;
    this.right = right;
  }

  mark(top: number, bottom: number, round: number): void {
    this.markedIn = round;
    for (const watcher of this.watchers) watcher.mark(top, bottom, round);
  }
}

/** A shorter range meets few changes, however many formulas read it. */
const LEAST_SHARED_ROWS = 64;

/** Knows which formulas, on any sheet, read which cells of one sheet. */
export class Watchers implements Target {
  readonly dependents: Dependents;
  readonly #index = new AreaIndex<Watcher | SharedRange>();
  readonly #shared = new Map<string, SharedRange>();

  constructor(dependents: Dependents) {
    this.dependents = dependents;
  }

  add(watcher: Watcher): void {
    const key = sharedKey(watcher);
    if (!key) return this.#index.add(watcher);
    let range = this.#shared.get(key);
    if (!range) {
      this.#shared.set(key, (range = new SharedRange(watcher)));
      this.#index.add(range);
    }
    range.watchers.add(watcher);
  }

  delete(watcher: Watcher): void {
    const key = sharedKey(watcher);
    if (!key) return this.#index.delete(watcher);
    const range = this.#shared.get(key)!;
    range.watchers.delete(watcher);
    if (range.watchers.size) return;
    this.#shared.delete(key);
    this.#index.delete(range);
  }

  /** Marks the formulas that read any of the rows. No cell is calculated during one `round`. */
  markReaders(column: number, top: number, bottom: number, round: number): void {
    this.#index.search(column, top, bottom, (entry) => {
      if (entry.markedIn !== round) entry.mark(top, bottom, round);
    });
  }
}

function sharedKey({ reference, top, left, bottom, right }: Watcher): string | undefined {
  return !reference && bottom - top >= LEAST_SHARED_ROWS ? `${top} ${left} ${bottom} ${right}` : undefined;
}
