import type { Area } from './area.js';
import { Summary } from './arithmetic/summary.js';
import { MAX_ARRAY_CELLS, withCommas } from './limits.js';
import type { SheetReader, Visitor } from './sheet-reader.js';
import { fail, type Value } from './value.js';
import type { Arithmetic } from './workbook-structure.js';

/** A rectangle of values: an array, or a reference to cells. Positions count from its own top left. */
export abstract class ValueGrid {
  abstract readonly rows: number;
  abstract readonly columns: number;

  abstract at(row: number, column: number): Value;
  /** Visits the non-blank values, row by row; a reference's blanks cost nothing. */
  abstract each(visit: Visitor, skipsRepeats?: boolean): void;
  /** All later rows repeat the last of these, like a column's blank end. With `skipsRepeats`, `each` may omit them. */
  abstract varyingRows(): number;
  abstract summarize(arithmetic?: Arithmetic): Summary;
  /** A slice of a reference is a reference. */
  abstract slice(row: number, column: number, rows: number, columns: number): ValueGrid;
  /** How many rows and columns can hold a value: the rest is blank. */
  abstract extent(): [rows: number, columns: number];
  /** See `SheetReader.cached`. An array is immutable, so its cache is never invalidated. */
  abstract cached<T>(key: string, build: () => T, calculates?: boolean): T;
}

/** The result of an expression. */
export type Operand = Value | ValueGrid;

export function checkArraySize(rows: number, columns: number): void {
  if (rows < 1 || columns < 1) fail('#CALC!', 'The result is an empty array.');
  if (rows * columns > MAX_ARRAY_CELLS) {
    fail('#NUM!', `An array holds at most ${withCommas(MAX_ARRAY_CELLS)} cells.`);
  }
}

/** An array of values. */
export class Matrix extends ValueGrid {
  readonly rows: number;
  readonly columns: number;
  /** In row-major order, for the varying rows only. */
  readonly values: readonly Value[];
  #cache: Record<string, unknown> | undefined;

  constructor(rows: number, columns: number, values: readonly Value[]) {
    super();
    this.rows = rows;
    this.columns = columns;
    this.values = values;
  }

  /** Throws a `CellError` up front if the array would be empty or too large. */
  static build(
    rows: number,
    columns: number,
    valueAt: (row: number, column: number) => Value,
    varyingRows: number = rows,
  ): Matrix {
    checkArraySize(rows, columns);
    const values = new Array<Value>(varyingRows * columns);
    for (let row = 0, index = 0; row < varyingRows; row++) {
      for (let column = 0; column < columns; column++) values[index++] = valueAt(row, column);
    }
    return new Matrix(rows, columns, values);
  }

  at(row: number, column: number): Value {
    const { values, columns } = this;
    return values[Math.min(row * columns, values.length - columns) + column];
  }

  each(visit: Visitor, skipsRepeats?: boolean): void {
    const rows = skipsRepeats ? this.varyingRows() : this.rows;
    for (let row = 0; row < rows; row++) {
      for (let column = 0; column < this.columns; column++) {
        const value = this.at(row, column);
        if (value !== null && visit(value, row, column) === true) return;
      }
    }
  }

  varyingRows(): number {
    return this.values.length / this.columns;
  }

  summarize(arithmetic?: Arithmetic): Summary {
    const summary = new Summary(arithmetic);
    for (const value of this.values) summary.add(value);
    const repeats = this.rows - this.varyingRows();
    if (repeats) for (const value of this.values.slice(-this.columns)) summary.addCopies(value, repeats);
    return summary;
  }

  slice(top: number, left: number, rows: number, columns: number): Matrix {
    const varyingRows = Math.min(Math.max(this.varyingRows() - top, 1), rows);
    return Matrix.build(rows, columns, (row, column) => this.at(top + row, left + column), varyingRows);
  }

  extent(): [number, number] {
    return [this.rows, this.columns];
  }

  cached<T>(key: string, build: () => T): T {
    return ((this.#cache ??= {})[key] ??= build()) as T;
  }
}

export class Reference extends ValueGrid implements Area {
  readonly sheet: SheetReader;
  readonly top: number;
  readonly left: number;
  readonly bottom: number;
  readonly right: number;

  constructor(sheet: SheetReader, { top, left, bottom, right }: Area) {
    super();
    this.sheet = sheet;
    this.top = top;
    this.left = left;
    this.bottom = bottom;
    this.right = right;
  }

  /** For cells that the formula's text does not name, as with OFFSET. Adds the dependency. */
  static dynamic(sheet: SheetReader, area: Area): Reference {
    sheet.addDependency(area);
    return new Reference(sheet, area);
  }

  get rows(): number {
    return this.bottom - this.top + 1;
  }

  get columns(): number {
    return this.right - this.left + 1;
  }

  at(row: number, column: number): Value {
    return this.sheet.read(this.top + row, this.left + column);
  }

  each(visit: Visitor): void {
    const { top, left } = this;
    this.sheet.each(this, (value, row, column) => visit(value, row - top, column - left));
  }

  varyingRows(): number {
    return Math.min(this.extent()[0] + 1, this.rows);
  }

  summarize(): Summary {
    return this.sheet.summarize(this);
  }

  slice(row: number, column: number, rows: number, columns: number): Reference {
    const top = this.top + row;
    const left = this.left + column;
    return new Reference(this.sheet, { top, left, bottom: top + rows - 1, right: left + columns - 1 });
  }

  extent(): [number, number] {
    return this.sheet.extent(this);
  }

  cached<T>(key: string, build: () => T, calculates?: boolean): T {
    return this.sheet.cached(this, key, build, calculates);
  }
}

export function toGrid(operand: Operand): ValueGrid {
  return operand instanceof ValueGrid ? operand : new Matrix(1, 1, [operand]);
}

/** Returns the value of a 1×1 grid, and any other operand unchanged. */
export function unwrap(operand: Operand): Operand {
  return operand instanceof ValueGrid && operand.rows === 1 && operand.columns === 1
    ? operand.at(0, 0)
    : operand;
}
