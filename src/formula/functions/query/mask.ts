import { Summary } from '../../arithmetic/summary.js';
import type { Visitor } from '../../sheet-reader.js';
import { Matrix, ValueGrid } from '../../value-grid.js';
import { CellError, type Value } from '../../value.js';
import type { Arithmetic } from '../../workbook-structure.js';
import type { Choice } from './choice.js';
import { type Clause, leaderOf, meets } from './condition.js';
import { countMatches, listMatches, totalMatches } from './matches.js';

/**
 * An array such as `(A1:A999=x)*B1:B999` or `IF(A1:A999>x,B1:B999)`, kept as its rule: a choice at the places that
 * meet some clauses, and one value at all others. Its totals and its places come from the ranges' indexes, as those
 * of SUMIFS do, so a column of such formulas does not pay for every cell in every formula.
 */
export class Mask extends ValueGrid {
  readonly rows: number;
  readonly columns: number;
  readonly clauses: readonly Clause[];
  readonly choice: Choice;
  readonly otherwise: Value;
  #memos: Map<string, unknown> | undefined;
  #varyingRows: number | undefined;

  constructor(clauses: readonly Clause[], choice: Choice, otherwise: Value) {
    super();
    this.rows = clauses[0].range.rows;
    this.columns = clauses[0].range.columns;
    this.clauses = clauses;
    this.choice = choice;
    this.otherwise = otherwise;
  }

  /** The value of the choice, if that is the same everywhere. */
  get constant(): Value | undefined {
    return this.choice.grids.length ? undefined : this.choice.at(0, 0);
  }

  /** Whether the places that meet the clauses can be listed, which they cannot if blanks do. */
  get isSparse(): boolean {
    return leaderOf(this.clauses) >= 0;
  }

  /** Whether it is true just where the clauses are met. */
  get isCondition(): boolean {
    const { constant, otherwise } = this;
    return (
      !!constant &&
      (constant === true || typeof constant === 'number') &&
      (otherwise === false || otherwise === 0)
    );
  }

  at(row: number, column: number): Value {
    return meets(this.clauses, row, column) ? this.choice.at(row, column) : this.otherwise;
  }

  each(visit: Visitor, skipsRepeats?: boolean): void {
    this.#written().each(visit, skipsRepeats);
  }

  /** Visits, row by row, the places that meet the clauses of a sparse mask. */
  eachChosen(visit: (value: Value, row: number, column: number) => void): void {
    for (const place of listMatches(this.clauses)) {
      const row = Math.floor(place / this.columns);
      const column = place % this.columns;
      visit(this.choice.at(row, column), row, column);
    }
  }

  varyingRows(): number {
    const grids = [...this.clauses.map(({ range }) => range), ...this.choice.grids];
    return (this.#varyingRows ??= Math.max(...grids.map((grid) => grid.varyingRows())));
  }

  summarize(arithmetic: Arithmetic = 'binary'): Summary {
    const { clauses, constant, otherwise } = this;
    // Only the array itself can tell which of two errors comes first.
    if (otherwise instanceof CellError) return this.#written().summarize(arithmetic);
    const summary =
      constant === undefined ? totalMatches(clauses, this.choice, arithmetic) : new Summary(arithmetic);
    const matches = constant === undefined && this.isSparse ? summary.filled : countMatches(clauses);
    // The matches that the total has passed over are blanks, which the choice makes 0.
    summary.addCopies(constant === undefined ? 0 : constant, matches - summary.filled);
    summary.addCopies(otherwise, this.rows * this.columns - matches);
    return summary;
  }

  slice(row: number, column: number, rows: number, columns: number): ValueGrid {
    return rows * columns === 1
      ? new Matrix(1, 1, [this.at(row, column)])
      : this.#written().slice(row, column, rows, columns);
  }

  extent(): [number, number] {
    return [this.rows, this.columns];
  }

  cached<T>(key: string, build: () => T): T {
    const memos = (this.#memos ??= new Map());
    if (!memos.has(key)) memos.set(key, build());
    return memos.get(key) as T;
  }

  #written(): ValueGrid {
    return this.cached('written', () =>
      Matrix.build(this.rows, this.columns, (row, column) => this.at(row, column), this.varyingRows()),
    );
  }
}

/** Visits the values that are not blank, row by row, but may skip those that pass a test. */
export function eachBut(
  grid: ValueGrid,
  isIgnored: (value: Value) => boolean,
  visit: (value: Value, row: number, column: number) => void,
): void {
  if (grid instanceof Mask && grid.isSparse && isIgnored(grid.otherwise)) grid.eachChosen(visit);
  else grid.each(visit);
}
