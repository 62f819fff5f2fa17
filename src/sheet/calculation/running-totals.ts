import type { Area } from '../../formula/area.js';
import { Summary } from '../../formula/arithmetic/summary.js';

/** The totals of an area so far. Whoever adds the rows below moves `bottom` down. */
export interface Cursor extends Area {
  bottom: number;
  summary: Summary;
}

const CAPACITY = 32;

/** The latest totals of a recalculation, so that `SUM(A$1:A9)` can start from what `SUM(A$1:A8)` found. */
export class RunningTotals {
  /** The newest is last. */
  #cursors: Cursor[] = [];

  /** The cursor that has covered most of an area from its top down, and nothing beyond it. */
  find({ top, left, bottom, right }: Area): Cursor | undefined {
    const cursors = this.#cursors;
    let best = -1;
    for (let index = 0; index < cursors.length; index++) {
      const cursor = cursors[index];
      if (cursor.top !== top || cursor.left !== left || cursor.right !== right || cursor.bottom > bottom)
        continue;
      if (best < 0 || cursor.bottom > cursors[best].bottom) best = index;
    }
    if (best < 0) return undefined;
    if (best < cursors.length - CAPACITY / 2) best = cursors.push(...cursors.splice(best, 1)) - 1;
    return cursors[best];
  }

  start({ top, left, right }: Area): Cursor {
    const cursor: Cursor = { top, left, bottom: top - 1, right, summary: new Summary() };
    if (this.#cursors.push(cursor) > CAPACITY) this.#cursors.shift();
    return cursor;
  }

  /** Forgets whatever covers any of the rows from `top` to `bottom` of a column. */
  forget(column: number, top: number, bottom: number): void {
    if (!this.#cursors.length) return;
    this.#cursors = this.#cursors.filter(
      (cursor) => cursor.top > bottom || cursor.bottom < top || cursor.left > column || cursor.right < column,
    );
  }

  clear(): void {
    this.#cursors = [];
  }
}
