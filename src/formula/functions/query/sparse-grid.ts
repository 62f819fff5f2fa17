import { Summary } from '../../arithmetic/summary.js';
import type { Visitor } from '../../sheet-reader.js';
import { Matrix, ValueGrid } from '../../value-grid.js';
import type { Value } from '../../value.js';
import type { Arithmetic } from '../../workbook-structure.js';

export type NonBlank = Exclude<Value, null>;

export class SparseGrid extends ValueGrid {
  readonly rows: number;
  readonly columns: number;
  readonly #values: ReadonlyMap<number, NonBlank>;
  readonly #filledRows: number;
  #cache: Record<string, unknown> | undefined;

  /** `values` is keyed by row-major offset, in ascending order. All other cells are blank. */
  constructor({ rows, columns }: ValueGrid, values: ReadonlyMap<number, NonBlank>) {
    super();
    this.rows = rows;
    this.columns = columns;
    this.#values = values;
    this.#filledRows = Math.floor(([...values.keys()].at(-1) ?? -1) / columns) + 1;
  }

  at(row: number, column: number): Value {
    return this.#values.get(row * this.columns + column) ?? null;
  }

  each(visit: Visitor): void {
    const { columns } = this;
    for (const [offset, value] of this.#values)
      if (visit(value, Math.floor(offset / columns), offset % columns) === true) return;
  }

  varyingRows(): number {
    return Math.min(this.#filledRows + 1, this.rows);
  }

  summarize(arithmetic?: Arithmetic): Summary {
    const summary = new Summary(arithmetic);
    for (const value of this.#values.values()) summary.add(value);
    return summary;
  }

  slice(top: number, left: number, rows: number, columns: number): ValueGrid {
    return Matrix.build(rows, columns, (row, column) => this.at(top + row, left + column));
  }

  extent(): [number, number] {
    return [this.#filledRows, this.columns];
  }

  cached<T>(key: string, build: () => T): T {
    return ((this.#cache ??= {})[key] ??= build()) as T;
  }
}
