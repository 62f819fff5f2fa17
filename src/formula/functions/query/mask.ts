import { Summary } from '../../arithmetic/summary.js';
import type { Visitor } from '../../sheet-reader.js';
import { Matrix, ValueGrid } from '../../value-grid.js';
import { CellError, type Value } from '../../value.js';
import type { Arithmetic } from '../../workbook-structure.js';
import { type Clause, findDrivingClause, meets } from './condition.js';
import { countMatches, listMatches, totalMatches } from './matches.js';
import type { Projection } from './projection.js';

/**
 * A lazy array, such as `(A1:A999=x)*B1:B999` or `IF(A1:A999>x,B1:B999)`: `projection` at the cells that meet the
 * clauses, and `otherwise` elsewhere. Like SUMIFS, it is answered from the ranges' indexes, without reading every cell.
 */
export class Mask extends ValueGrid {
  readonly rows: number;
  readonly columns: number;
  readonly clauses: readonly Clause[];
  readonly projection: Projection;
  readonly otherwise: Value;
  #cache: Map<string, unknown> | undefined;
  #varyingRows: number | undefined;

  constructor(clauses: readonly Clause[], projection: Projection, otherwise: Value) {
    super();
    this.rows = clauses[0].range.rows;
    this.columns = clauses[0].range.columns;
    this.clauses = clauses;
    this.projection = projection;
    this.otherwise = otherwise;
  }

  /** The projection's value, if it reads no grids. */
  get constant(): Value | undefined {
    return this.projection.grids.length ? undefined : this.projection.at(0, 0);
  }

  /** Whether the matches can be listed, which requires a clause that rejects blanks. */
  get isSparse(): boolean {
    return findDrivingClause(this.clauses) >= 0;
  }

  /** Whether the mask is truthy exactly at its matches. */
  get isCondition(): boolean {
    const { constant, otherwise } = this;
    return (
      !!constant &&
      (constant === true || typeof constant === 'number') &&
      (otherwise === false || otherwise === 0)
    );
  }

  at(row: number, column: number): Value {
    return meets(this.clauses, row, column) ? this.projection.at(row, column) : this.otherwise;
  }

  each(visit: Visitor, skipsRepeats?: boolean): void {
    this.#materialize().each(visit, skipsRepeats);
  }

  /** Visits the matches in row-major order. The mask must be sparse. */
  eachMatch(visit: (value: Value, row: number, column: number) => void): void {
    for (const offset of listMatches(this.clauses)) {
      const row = Math.floor(offset / this.columns);
      const column = offset % this.columns;
      visit(this.projection.at(row, column), row, column);
    }
  }

  varyingRows(): number {
    const grids = [...this.clauses.map(({ range }) => range), ...this.projection.grids];
    return (this.#varyingRows ??= Math.max(...grids.map((grid) => grid.varyingRows())));
  }

  summarize(arithmetic: Arithmetic = 'binary'): Summary {
    const { clauses, constant, otherwise } = this;
    // Only the materialized array shows which of two errors comes first.
    if (otherwise instanceof CellError) return this.#materialize().summarize(arithmetic);
    const summary =
      constant === undefined ? totalMatches(clauses, this.projection, arithmetic) : new Summary(arithmetic);
    const matches = constant === undefined && this.isSparse ? summary.filled : countMatches(clauses);
    // The matches that `totalMatches` skipped are blanks, which the projection reads as 0.
    summary.addCopies(constant === undefined ? 0 : constant, matches - summary.filled);
    summary.addCopies(otherwise, this.rows * this.columns - matches);
    return summary;
  }

  slice(row: number, column: number, rows: number, columns: number): ValueGrid {
    return rows * columns === 1
      ? new Matrix(1, 1, [this.at(row, column)])
      : this.#materialize().slice(row, column, rows, columns);
  }

  extent(): [number, number] {
    return [this.rows, this.columns];
  }

  cached<T>(key: string, build: () => T): T {
    const cache = (this.#cache ??= new Map());
    if (!cache.has(key)) cache.set(key, build());
    return cache.get(key) as T;
  }

  #materialize(): ValueGrid {
    return this.cached('written', () =>
      Matrix.build(this.rows, this.columns, (row, column) => this.at(row, column), this.varyingRows()),
    );
  }
}

/** Like `grid.each`, but may skip the values that pass `isIgnored`, so that a mask need not be materialized. */
export function eachSparse(
  grid: ValueGrid,
  isIgnored: (value: Value) => boolean,
  visit: (value: Value, row: number, column: number) => void,
): void {
  if (grid instanceof Mask && grid.isSparse && isIgnored(grid.otherwise)) grid.eachMatch(visit);
  else grid.each(visit);
}
