import type { Implementation } from '../../declaration.js';
import { partitionPoint } from '../../partition-point.js';
import { Matrix, type Operand, toGrid, type ValueGrid } from '../../value-grid.js';
import { CellError, fail, type Value } from '../../value.js';
import { checkBounds } from '../check-bounds.js';
import { ensure, positive } from '../domain.js';
import { partOf } from '../lookup/references.js';
import { integersOf } from './filter-sort.js';
import { buildLines, countLines, pickLines, valueIn, valuesOf } from './lines.js';

export function transpose(grid: ValueGrid): Matrix {
  return buildLines(grid.rows, grid.columns, true, (row, column) => grid.at(row, column));
}

export function chooseLines(byColumn: boolean): Implementation {
  return (grid: ValueGrid, ...indexes: ValueGrid[]) => {
    const count = countLines(grid, byColumn);
    const lines = indexes
      .flatMap(integersOf)
      .map((index) => checkBounds('index', index < 0 ? count + 1 + index : index, 1, count) - 1);
    return pickLines(grid, lines, byColumn);
  };
}

/** The lines that TAKE or DROP leaves of `length`. A negative count works from the end. */
type Cut = (length: number, count?: number) => [start: number, length: number];

function cutWith(cut: Cut): Implementation {
  return (grid: ValueGrid, rowCount?: number, columnCount?: number) => {
    const [top, rows] = cut(grid.rows, rowCount);
    const [left, columns] = cut(grid.columns, columnCount);
    if (rows < 1 || columns < 1) fail('#CALC!', 'The result is an empty array.');
    return partOf(grid, top, left, rows, columns);
  };
}

export const take: Implementation = cutWith((length, count = length) => {
  const taken = Math.min(Math.abs(count), length);
  return [count < 0 ? length - taken : 0, taken];
});

export const drop: Implementation = cutWith((length, count = 0) => [
  Math.max(count, 0),
  length - Math.abs(count),
]);

export function stack(byColumn: boolean): Implementation {
  return (...operands: Operand[]) => {
    const grids = operands.map(toGrid);
    const padding = new CellError('#N/A', 'The stacked arrays differ in size.');
    let count = 0;
    const ends = grids.map((grid) => (count += countLines(grid, byColumn)));
    const lengths = grids.map((grid) => countLines(grid, !byColumn));
    return buildLines(count, Math.max(...lengths), byColumn, (line, offset) => {
      const index = partitionPoint(ends.length, (position) => ends[position] <= line);
      return offset < lengths[index]
        ? valueIn(grids[index], line - (ends[index - 1] ?? 0), offset, byColumn)
        : padding;
    });
  };
}

/** Decodes an option from 0 to 3 as two bit flags. */
function flagsOf(name: string, option: number): [boolean, boolean] {
  return [checkBounds(name, option, 0, 3) % 2 === 1, option >= 2];
}

export function flatten(toRow: boolean): Implementation {
  return (grid: ValueGrid, ignore: number = 0, byColumn: boolean = false) => {
    const [skipsBlanks, skipsErrors] = flagsOf('ignore option', ignore);
    if (skipsBlanks) {
      const [rows, columns] = grid.extent();
      grid = grid.slice(0, 0, rows || 1, columns || 1);
    }
    const isKept = (value: Value): boolean =>
      value === null ? !skipsBlanks : !(skipsErrors && value instanceof CellError);
    const values = valuesOf(byColumn ? transpose(grid) : grid).filter(isKept);
    return buildLines(values.length, 1, toRow, (line) => values[line]);
  };
}

const PADDING = new CellError('#N/A', 'The array has no value here; a last argument gives one.');

export function expand(
  grid: ValueGrid,
  rows: number = grid.rows,
  columns: number = grid.columns,
  padding: Value = PADDING,
): Matrix {
  return Matrix.build(
    checkBounds('rows', rows, grid.rows),
    checkBounds('columns', columns, grid.columns),
    (row, column) => (row < grid.rows && column < grid.columns ? grid.at(row, column) : padding),
  );
}

export function wrap(byColumn: boolean): Implementation {
  return (vector: ValueGrid, length: number, padding: Value = PADDING) => {
    ensure(vector.rows === 1 || vector.columns === 1, 'One row or one column is needed.', '#VALUE!');
    const values = valuesOf(vector);
    return buildLines(
      Math.ceil(values.length / positive(length, 'count')),
      length,
      byColumn,
      (line, offset) => {
        const index = line * length + offset;
        return index < values.length ? values[index] : padding;
      },
    );
  };
}

/** The start and count of the remaining lines, given the first and last filled line. */
function trimLines(
  name: string,
  option: number,
  count: number,
  first: number,
  last: number,
): [number, number] {
  const [trimsStart, trimsEnd] = flagsOf(name, option);
  const start = trimsStart ? first : 0;
  return [start, (trimsEnd ? last + 1 : count) - start];
}

export function trimRange(grid: ValueGrid, rowOption: number = 3, columnOption: number = 3): Operand {
  const filled = { top: grid.rows, left: grid.columns, bottom: -1, right: -1 };
  grid.each((_value, row, column) => {
    filled.top = Math.min(filled.top, row);
    filled.left = Math.min(filled.left, column);
    filled.bottom = row;
    filled.right = Math.max(filled.right, column);
  });
  const [top, rows] = trimLines('option for rows', rowOption, grid.rows, filled.top, filled.bottom);
  const [left, columns] = trimLines(
    'option for columns',
    columnOption,
    grid.columns,
    filled.left,
    filled.right,
  );
  ensure(rows > 0 && columns > 0, 'The range is empty, so nothing is left of it.', '#REF!');
  return partOf(grid, top, left, rows, columns);
}
