import { AreaIndex } from '../../../formula/area-index.js';
import { type Area, widthOf } from '../../../formula/area.js';
import type { Formula } from '../../../formula/syntax/formula.js';
import { hasFixedRows } from '../../../formula/syntax/relative-reference.js';
import { ChangedRows } from './changed-rows.js';
import type { Dependency, DependentSheet, DependentVisitor, PrecedentIndex } from './dependency.js';

/** One index entry for all the dependencies on one fixed range. */
class SharedRange implements Area {
  readonly top: number;
  readonly left: number;
  readonly bottom: number;
  readonly right: number;
  markedIn: number = 0;
  readonly dependencies = new Set<Dependency>();

  constructor({ top, left, bottom, right }: Area) {
    this.top = top;
    this.left = left;
    this.bottom = bottom;
    this.right = right;
  }

  eachDependent(top: number, bottom: number, visit: DependentVisitor): boolean {
    for (const dependency of this.dependencies) dependency.eachDependent(top, bottom, visit);
    return true;
  }
}

/** A shorter range meets few changes, so its dependencies are not worth grouping. */
const MIN_SHARED_ROWS = 64;

/** A wider range meets so many changes, side by side, that they are worth joining first. */
const MAX_NARROW_COLUMNS = 16;

type IndexEntry = Dependency | SharedRange;

const markDirty: DependentVisitor = (sheet, column, first, last) => sheet.markDirty(column, first, last);

/** The reverse index of one sheet: given changed cells, it finds the formulas on any sheet that read them. */
export class DependencyIndex implements PrecedentIndex {
  readonly sheet: DependentSheet;
  readonly #narrow = new AreaIndex<IndexEntry>();
  readonly #wide = new AreaIndex<IndexEntry>();
  /** The changes that have yet to be looked up in `#wide`. */
  readonly #postponed = new ChangedRows();
  readonly #shared = new Map<string, SharedRange>();

  constructor(sheet: DependentSheet) {
    this.sheet = sheet;
  }

  add(dependency: Dependency): void {
    const key = sharedKey(dependency);
    if (!key) return this.#indexOf(dependency).add(dependency);
    let range = this.#shared.get(key);
    if (!range) {
      this.#shared.set(key, (range = new SharedRange(dependency)));
      this.#indexOf(range).add(range);
    }
    range.dependencies.add(dependency);
  }

  delete(dependency: Dependency): void {
    const key = sharedKey(dependency);
    if (!key) return this.#indexOf(dependency).delete(dependency);
    const range = this.#shared.get(key)!;
    range.dependencies.delete(dependency);
    if (range.dependencies.size) return;
    this.#shared.delete(key);
    this.#indexOf(range).delete(range);
  }

  /**
   * Marks the formulas that read any of the rows, but leaves those with wide ranges to `markPostponed`. No cell is
   * calculated during one `round`, so an entry that is wholly marked can be skipped for the rest of it.
   */
  markDependents(column: number, top: number, bottom: number, round: number): void {
    if (!this.#wide.isEmpty) this.#postponed.add(column, top, bottom);
    mark(this.#narrow, column, column, top, bottom, round);
  }

  markPostponed(round: number): void {
    for (const { left, right, top, bottom } of this.#postponed.take())
      mark(this.#wide, left, right, top, bottom, round);
  }

  /** Visits the formulas that read any of the rows, some of them perhaps more than once. */
  eachDependent(column: number, top: number, bottom: number, visit: DependentVisitor): void {
    this.#search(column, top, bottom, (entry) => entry.eachDependent(top, bottom, visit));
  }

  /** Whether a formula that reads the cell passes `test`. The area bounds what its whole `Dependency` reads. */
  someDependent(row: number, column: number, test: (formula: Formula, area: Area) => boolean): boolean {
    let found = false;
    this.#search(column, row, row, (entry) => {
      if (found) return;
      entry.eachDependent(row, row, (sheet, dependentColumn, first, last) => {
        for (let dependentRow = first; dependentRow <= last && !found; dependentRow++)
          found = test(sheet.store.formulaAt(dependentRow, dependentColumn)!, entry);
      });
    });
    return found;
  }

  #indexOf(entry: IndexEntry): AreaIndex<IndexEntry> {
    return widthOf(entry) > MAX_NARROW_COLUMNS ? this.#wide : this.#narrow;
  }

  #search(column: number, top: number, bottom: number, visit: (entry: IndexEntry) => void): void {
    this.#narrow.search(column, column, top, bottom, visit);
    this.#wide.search(column, column, top, bottom, visit);
  }
}

function mark(
  index: AreaIndex<IndexEntry>,
  left: number,
  right: number,
  top: number,
  bottom: number,
  round: number,
): void {
  index.search(left, right, top, bottom, (entry) => {
    if (entry.markedIn !== round && entry.eachDependent(top, bottom, markDirty)) entry.markedIn = round;
  });
}

function sharedKey({ reference, top, left, bottom, right }: Dependency): string | undefined {
  const isShared = bottom - top >= MIN_SHARED_ROWS && (!reference || hasFixedRows(reference));
  return isShared ? `${top} ${left} ${bottom} ${right}` : undefined;
}
