import type { Area } from './area.js';
import { Summary } from './arithmetic/summary.js';
import { limitText, MAX_ARRAY_CELLS } from './limits.js';
import type { SheetReader, Visitor } from './sheet-reader.js';
import { fail, type Value } from './value.js';
import type { Arithmetic } from './workbook-structure.js';

/** A rectangle of values: an array, or a reference to cells. Positions count from its own top left. */
export abstract class ValueGrid {
  abstract readonly rows: number;
  abstract readonly columns: number;

  abstract at(row: number, column: number): Value;
  /**
   * Visits the values that are not blank, row by row. On a reference it costs what the filled cells cost. With
   * `skipsRepeats` it may stop after the varying rows.
   */
  abstract each(visit: Visitor, skipsRepeats?: boolean): void;
  /** After this many rows, all the others repeat the last of them, as the blank end of a whole column does. */
  abstract varyingRows(): number;
  abstract summarize(arithmetic?: Arithmetic): Summary;
  /** A part of the grid; that of a reference is a reference. */
  abstract slice(row: number, column: number, rows: number, columns: number): ValueGrid;
  /** How many rows and columns can hold something: the rest is blank. */
  abstract extent(): [rows: number, columns: number];
  /** See `SheetReader.memo`. An array never changes, so it keeps what was built for as long as it lives. */
  abstract cached<T>(key: string, build: () => T, calculates?: boolean): T;
}

/** What an expression gives. */
export type Operand = Value | ValueGrid;

export function checkArraySize(rows: number, columns: number): void {
  if (rows < 1 || columns < 1) fail('#CALC!', 'The result is an empty array.');
  if (rows * columns > MAX_ARRAY_CELLS) {
    fail('#NUM!', `An array holds at most ${limitText(MAX_ARRAY_CELLS)} cells.`);
  }
}

export class Matrix extends ValueGrid {
  readonly rows: number;
  readonly columns: number;
  /** Row by row, for the varying rows. */
  readonly values: readonly Value[];
  #cache: Record<string, unknown> | undefined;

  constructor(rows: number, columns: number, values: readonly Value[]) {
    super();
    this.rows = rows;
    this.columns = columns;
    this.values = values;
  }

  /** Fails at once when the array would be empty or too large. */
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

  /** A reference to cells that the formula's text does not name; the formula comes to depend on them. */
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

/** The operand as a grid: a single value becomes an array of one. */
export function toGrid(operand: Operand): ValueGrid {
  return operand instanceof ValueGrid ? operand : new Matrix(1, 1, [operand]);
}

/** The value of a grid of one cell. Any other operand is returned as it is. */
export function unwrap(operand: Operand): Operand {
  return operand instanceof ValueGrid && operand.rows === 1 && operand.columns === 1
    ? operand.at(0, 0)
    : operand;
}
