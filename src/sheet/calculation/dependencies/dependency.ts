import { type Area, contains, enclose } from '../../../formula/area.js';
import { countLeading } from '../../../formula/count-leading.js';
import { MAX_ROWS } from '../../../formula/limits.js';
import { type RelativeReference, resolve } from '../../../formula/syntax/relative-reference.js';
import type { Store } from '../../storage/store.js';

/** The sheet of some formulas. */
export interface DependentSheet {
  readonly store: Store;
  /** The rows lie in one chunk. */
  markDirty(column: number, first: number, last: number): void;
}

/** Gets formulas that lie one below the other. */
export type DependentVisitor = (sheet: DependentSheet, column: number, first: number, last: number) => void;

/** The index of a sheet that is read. */
export interface PrecedentIndex {
  /** That sheet. */
  readonly dependents: DependentSheet;
  add(dependency: Dependency): void;
  delete(dependency: Dependency): void;
}

/** Formulas of one chunk that read cells through the same reference, whatever else they do. */
export class Dependency implements Area {
  // The bounds of all that they read.
  top: number;
  left: number;
  bottom: number;
  right: number;
  /** The round of marking in which all of them were marked. */
  markedIn: number = 0;
  readonly target: PrecedentIndex;
  /** Absent where one formula came to read the area while it ran. */
  readonly reference: RelativeReference | undefined;
  readonly #dependentSheet: DependentSheet;
  readonly #column: number;
  readonly #first: number;
  #last: number;
  /** Where other cells lie between them: the first and last row of each stretch of them. */
  #stretches: number[] | undefined;

  constructor(
    dependents: DependentSheet,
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
    this.#dependentSheet = dependents;
    this.#column = column;
    this.#first = this.#last = row;
  }

  /** Takes in more formulas, from its last one or further down. Only for use before it is added to its target. */
  include(first: number, last: number): void {
    if (last <= this.#last) return;
    if (first > this.#last + 1) (this.#stretches ??= [this.#first, this.#last]).push(first, last);
    else if (this.#stretches) this.#stretches[this.#stretches.length - 1] = last;
    this.#last = last;
    if (!this.reference) return;
    const { top, bottom } = enclose(this, resolve(this.reference, last, this.#column));
    this.top = top;
    this.bottom = bottom;
  }

  /**
   * Visits those that read any of the rows from `top` to `bottom` in a column of its area, and those below that are
   * chained to them. Returns whether that was all of them.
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
      if (!this.#stretches && this.#isChained()) last = this.#last;
    }
    this.#visitRows(first, last, visit);
    return first === this.#first && last === this.#last;
  }

  /** Whether each of them reads the one above, so that a change to one reaches all below it. */
  #isChained(): boolean {
    const column = this.#column;
    const readsAbove = (row: number): boolean =>
      contains(resolve(this.reference!, row, column), row - 1, column);
    return (
      this.target.dependents === this.#dependentSheet &&
      this.left <= column &&
      this.right >= column &&
      readsAbove(this.#first) &&
      readsAbove(this.#last)
    );
  }

  #visitRows(first: number, last: number, visit: DependentVisitor): void {
    const stretches = this.#stretches;
    if (!stretches) return visit(this.#dependentSheet, this.#column, first, last);
    const passed = countLeading(stretches.length / 2, (stretch) => stretches[2 * stretch + 1] < first);
    for (let index = 2 * passed; index < stretches.length && stretches[index] <= last; index += 2) {
      visit(
        this.#dependentSheet,
        this.#column,
        Math.max(stretches[index], first),
        Math.min(stretches[index + 1], last),
      );
    }
  }
}
