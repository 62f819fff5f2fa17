import { type Area, boundingBox, contains } from '../../../formula/area.js';
import { MAX_ROWS } from '../../../formula/limits.js';
import { partitionPoint } from '../../../formula/partition-point.js';
import { type RelativeReference, resolve } from '../../../formula/syntax/relative-reference.js';
import type { Store } from '../../storage/store.js';

/** The sheet that holds dependent formulas. */
export interface DependentSheet {
  readonly store: Store;
  /** The rows must lie in one chunk. */
  markDirty(column: number, first: number, last: number): void;
}

export type DependentVisitor = (sheet: DependentSheet, column: number, first: number, last: number) => void;

/** The index of a sheet whose cells are read. */
export interface PrecedentIndex {
  /** The indexed sheet itself. */
  readonly sheet: DependentSheet;
  add(dependency: Dependency): void;
  delete(dependency: Dependency): void;
}

/**
 * An edge of the dependency graph, for all the formulas of one chunk that have the same relative reference. As an
 * `Area`, it bounds the cells that they read.
 */
export class Dependency implements Area {
  top: number;
  left: number;
  bottom: number;
  right: number;
  /** The last round of marking that marked all the formulas. */
  markedIn: number = 0;
  readonly target: PrecedentIndex;
  /** Absent for a dynamic dependency, which is of one formula on a fixed area. */
  readonly reference: RelativeReference | undefined;
  readonly #sheet: DependentSheet;
  readonly #column: number;
  readonly #first: number;
  #last: number;
  /** The first and last row of each run of the formulas, if they are not all in one run. */
  #runs: number[] | undefined;

  constructor(
    dependentSheet: DependentSheet,
    column: number,
    row: number,
    target: PrecedentIndex,
    area: Area,
    reference?: RelativeReference,
  ) {
    this.top = area.top;
    this.left = area.left;
    this.bottom = area.bottom;
    this.right = area.right;
    this.target = target;
    this.reference = reference;
    this.#sheet = dependentSheet;
    this.#column = column;
    this.#first = this.#last = row;
  }

  /** Adds more formulas, from the last one down. It widens the area, so it must come before `target.add`. */
  include(first: number, last: number): void {
    if (last <= this.#last) return;
    if (first > this.#last + 1) (this.#runs ??= [this.#first, this.#last]).push(first, last);
    else if (this.#runs) this.#runs[this.#runs.length - 1] = last;
    this.#last = last;
    if (!this.reference) return;
    const { top, bottom } = boundingBox(this, resolve(this.reference, last, this.#column));
    this.top = top;
    this.bottom = bottom;
  }

  /**
   * Visits the formulas that read any row from `top` to `bottom`, and those below that are chained to them. Returns
   * whether that was all the formulas.
   */
  eachDependent(top: number, bottom: number, visit: DependentVisitor): boolean {
    let first = this.#first;
    let last = this.#last;
    if (this.reference && first < last) {
      // A formula reads the rows unless both ends of its reference are above them, or both below.
      const { start, end } = this.reference;
      const reachingDown = Math.min(
        start.rowMask ? top - start.row : start.row >= top ? first : MAX_ROWS,
        end.rowMask ? top - end.row : end.row >= top ? first : MAX_ROWS,
      );
      const reachingUp = Math.max(
        start.rowMask ? bottom - start.row : start.row <= bottom ? last : -1,
        end.rowMask ? bottom - end.row : end.row <= bottom ? last : -1,
      );
      first = Math.max(first, reachingDown);
      last = Math.min(last, reachingUp);
      if (first > last) return false;
      if (!this.#runs && this.#isChained()) last = this.#last;
    }
    this.#visitRows(first, last, visit);
    return first === this.#first && last === this.#last;
  }

  /** Whether each formula reads the one above, so that a change to one reaches all below it. */
  #isChained(): boolean {
    const column = this.#column;
    const readsAbove = (row: number): boolean =>
      contains(resolve(this.reference!, row, column), row - 1, column);
    return (
      this.target.sheet === this.#sheet &&
      this.left <= column &&
      this.right >= column &&
      readsAbove(this.#first) &&
      readsAbove(this.#last)
    );
  }

  #visitRows(first: number, last: number, visit: DependentVisitor): void {
    const runs = this.#runs;
    if (!runs) return visit(this.#sheet, this.#column, first, last);
    const passed = partitionPoint(runs.length / 2, (run) => runs[2 * run + 1] < first);
    for (let index = 2 * passed; index < runs.length && runs[index] <= last; index += 2) {
      visit(this.#sheet, this.#column, Math.max(runs[index], first), Math.min(runs[index + 1], last));
    }
  }
}
