import { areaOf, encloses, intersect, WHOLE_SHEET } from '../../area.js';
import type { Context } from '../../context.js';
import { Union } from '../../union.js';
import { Matrix, type Operand, Reference, toGrid, unwrap, ValueGrid } from '../../value-grid.js';
import { CellError, fail } from '../../value.js';
import { checkBounds } from '../check-bounds.js';

export function toReference(grid: ValueGrid): Reference {
  return grid instanceof Reference ? grid : fail('#VALUE!', 'A reference to cells is needed, not a value.');
}

/** Resizes a reference from its top left, clamped to the sheet. */
export function resize(reference: Reference, rows: number, columns: number): Reference {
  return Reference.dynamic(reference.sheet, intersect(reference.slice(0, 0, rows, columns), WHOLE_SHEET)!);
}

/** A slice as a function's result: cells stay a reference, and one element of an array is a plain value. */
export function partOf(grid: ValueGrid, row: number, column: number, rows: number, columns: number): Operand {
  const part = grid.slice(row, column, rows, columns);
  return part instanceof Reference ? part : unwrap(part);
}

export function rowNumbers(this: Context, grid?: ValueGrid): Operand {
  if (!grid) return this.row + 1;
  const { top, rows } = toReference(grid);
  return unwrap(Matrix.build(rows, 1, (row) => top + row + 1));
}

export function columnNumbers(this: Context, grid?: ValueGrid): Operand {
  if (!grid) return this.column + 1;
  const { left, columns } = toReference(grid);
  return unwrap(Matrix.build(1, columns, (_row, column) => left + column + 1));
}

/** The range of a union with a one-based number. Any other operand is a single area. */
function areaIn(operand: Operand, area: number): ValueGrid {
  if (operand instanceof ValueGrid && area === 1) return operand;
  const isUnion = operand instanceof Union && !operand.spansSheets;
  if (operand instanceof CellError && !isUnion) throw operand;
  const areas = isUnion ? operand.parts : [toGrid(operand)];
  return areas[checkBounds('area', area, 1) - 1] ?? fail('#REF!', `The reference has no area ${area}.`);
}

export function index(operand: Operand, row: number, column?: number, area: number = 1): Operand {
  const grid = areaIn(operand, area);
  const { rows, columns } = grid;
  if (column === undefined) {
    if (rows === 1) [row, column] = [0, row];
    else if (row > 0 && columns > 1 && grid instanceof Reference) {
      fail('#REF!', 'Give a column too, or 0 for the whole row.');
    } else column = 0;
  }
  if (checkBounds('row', row, 0) > rows || checkBounds('column', column, 0) > columns) {
    fail('#REF!', `The position is outside the range, which is ${rows} by ${columns}.`);
  }
  return partOf(grid, row && row - 1, column && column - 1, row ? 1 : rows, column ? 1 : columns);
}

export function offset(
  grid: ValueGrid,
  rows: number,
  columns: number,
  height: number = grid.rows,
  width: number = grid.columns,
): Reference {
  const { sheet, top, left } = toReference(grid).slice(rows, columns, 1, 1);
  // A negative size reaches up or to the left, and a fraction below 1 still covers a cell.
  const reach = (size: number): number => Math.trunc(size - Math.sign(size));
  const area = areaOf(top, left, top + reach(height), left + reach(width));
  if (!height || !width || !encloses(WHOLE_SHEET, area))
    fail('#REF!', 'The range is empty or off the sheet.');
  return Reference.dynamic(sheet, area);
}
