import { Matrix, type ValueGrid } from '../../value-grid.js';
import type { Value } from '../../value.js';

// Most array functions treat rows and columns alike. A line is a row, or with `byColumn` a column.

export function countLines(grid: ValueGrid, byColumn: boolean): number {
  return byColumn ? grid.columns : grid.rows;
}

/** All lines past this count are blank. */
export function countFilledLines(grid: ValueGrid, byColumn: boolean): number {
  return grid.extent()[+byColumn];
}

export function valueIn(grid: ValueGrid, line: number, offset: number, byColumn: boolean): Value {
  return byColumn ? grid.at(offset, line) : grid.at(line, offset);
}

export function buildLines(
  count: number,
  length: number,
  byColumn: boolean,
  valueAt: (line: number, offset: number) => Value,
): Matrix {
  return byColumn
    ? Matrix.build(length, count, (row, column) => valueAt(column, row))
    : Matrix.build(count, length, valueAt);
}

/** The given lines in order, padded with blank lines up to `count`. */
export function pickLines(
  grid: ValueGrid,
  lines: number[],
  byColumn: boolean,
  count: number = lines.length,
): Matrix {
  return buildLines(count, countLines(grid, !byColumn), byColumn, (line, offset) =>
    line < lines.length ? valueIn(grid, lines[line], offset, byColumn) : null,
  );
}

/** An empty list gives one blank cell. */
export function columnOf(values: readonly Value[]): Matrix {
  return new Matrix(values.length || 1, 1, values.length ? values : [null]);
}

/** 0, 1, 2… */
export function upTo(length: number): number[] {
  return Array.from({ length }, (_item, index) => index);
}

/** Every value, blanks included, row by row. */
export function valuesOf(grid: ValueGrid): readonly Value[] {
  return Matrix.build(grid.rows, grid.columns, (row, column) => grid.at(row, column)).values;
}
