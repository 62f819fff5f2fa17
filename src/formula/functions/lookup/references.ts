import { columnName, parseArea } from '../../address.js';
import {
  type Area,
  areaOf,
  enclose,
  encloses,
  intersect,
  LAST_COLUMN,
  LAST_ROW,
  WHOLE_SHEET,
} from '../../area.js';
import { quote } from '../../coerce.js';
import type { Context } from '../../context.js';
import { type Grid, Matrix, type Operand, Reference, unwrap } from '../../grid.js';
import { MAX_COLUMNS, MAX_ROWS } from '../../limits.js';
import { fail } from '../../value.js';
import { bounded } from '../bounded.js';

function toReference(grid: Grid): Reference {
  return grid instanceof Reference ? grid : fail('#VALUE!', 'A reference to cells is needed, not a value.');
}

/** The cells of that size from the reference's top left, as far as the sheet goes. */
export function resize(reference: Reference, rows: number, columns: number): Reference {
  return Reference.watched(reference.sheet, intersect(reference.slice(0, 0, rows, columns), WHOLE_SHEET)!);
}

/** A part of a grid as a result: cells stay a reference, and one element of an array is a plain value. */
export function partOf(grid: Grid, row: number, column: number, rows: number, columns: number): Operand {
  const part = grid.slice(row, column, rows, columns);
  return part instanceof Reference ? part : unwrap(part);
}

export function rowNumbers(this: Context, place?: Grid): Operand {
  if (!place) return this.row + 1;
  const { top, rows } = toReference(place);
  return unwrap(Matrix.build(rows, 1, (row) => top + row + 1));
}

export function columnNumbers(this: Context, place?: Grid): Operand {
  if (!place) return this.column + 1;
  const { left, columns } = toReference(place);
  return unwrap(Matrix.build(1, columns, (_row, column) => left + column + 1));
}

export function index(grid: Grid, row: number, column?: number, area: number = 1): Operand {
  const { rows, columns } = grid;
  if (column === undefined) {
    if (rows === 1) [row, column] = [0, row];
    else if (row > 0 && columns > 1 && grid instanceof Reference) {
      fail('#REF!', 'Give a column too, or 0 for the whole row.');
    } else column = 0;
  }
  if (
    bounded('row', row, 0) > rows ||
    bounded('column', column, 0) > columns ||
    bounded('area', area, 1) > 1
  ) {
    fail('#REF!', `The position is outside the range, which is ${rows} by ${columns}.`);
  }
  return partOf(grid, row && row - 1, column && column - 1, row ? 1 : rows, column ? 1 : columns);
}

export function offset(
  place: Grid,
  rows: number,
  columns: number,
  height: number = place.rows,
  width: number = place.columns,
): Reference {
  const { sheet, top, left } = toReference(place).slice(rows, columns, 1, 1);
  // A negative size reaches up or to the left, and a fraction below 1 still covers a cell.
  const reach = (size: number): number => Math.trunc(size - Math.sign(size));
  const area = areaOf(top, left, top + reach(height), left + reach(width));
  if (!height || !width || !encloses(WHOLE_SHEET, area))
    fail('#REF!', 'The range is empty or off the sheet.');
  return Reference.watched(sheet, area);
}

const R1C1: RegExp = /^(r(?:(\d+)|\[([-+]?\d+)\])?)?(c(?:(\d+)|\[([-+]?\d+)\])?)?$/i;

/** `R2C3`, `R[-1]C`, the row `R2` or the column `C[1]`, or two of them around a colon. */
function parseR1C1(text: string, { row, column }: Context): Area | undefined {
  const ends = text.split(':').map((end) => {
    const [, hasRow, fixedRow, rows = 0, hasColumn, fixedColumn, columns = 0] = R1C1.exec(end) ?? [];
    if (!hasRow && !hasColumn) return undefined;
    const top = fixedRow ? +fixedRow - 1 : row + +rows;
    const left = fixedColumn ? +fixedColumn - 1 : column + +columns;
    return areaOf(
      hasRow ? top : 0,
      hasColumn ? left : 0,
      hasRow ? top : LAST_ROW,
      hasColumn ? left : LAST_COLUMN,
    );
  });
  const [first, last = first] = ends;
  if (ends.length > 2 || !ends.every((end) => end && encloses(WHOLE_SHEET, end))) return undefined;
  return enclose(first!, last!);
}

export function indirect(this: Context, text: string, a1: boolean = true): Reference {
  const [name, afterSpill] = text.trim().split('#');
  let area = a1 ? parseArea(name) : parseR1C1(name, this);
  if (area && afterSpill !== undefined) {
    const anchor = Reference.watched(this.sheet, area);
    area =
      afterSpill || anchor.rows * anchor.columns > 1 ? undefined : this.sheet.spillOf(area.top, area.left);
  }
  return Reference.watched(this.sheet, area ?? fail('#REF!', `${quote(text)} names no cells of this sheet.`));
}

export function address(
  row: number,
  column: number,
  kind: number = 1,
  a1: boolean = true,
  sheet?: string,
): string {
  const fixedRow = bounded('kind', kind, 1, 4) < 3;
  const fixedColumn = kind % 2 === 1;
  // In R1C1 a relative number is a distance, so it can be zero or negative.
  bounded('row', row, a1 || fixedRow ? 1 : -LAST_ROW, MAX_ROWS);
  bounded('column', column, a1 || fixedColumn ? 1 : -LAST_COLUMN, MAX_COLUMNS);
  const step = (number: number, fixed: boolean): string =>
    fixed ? `${number}` : number ? `[${number}]` : '';
  const cell = a1
    ? `${fixedColumn ? '$' : ''}${columnName(column - 1)}${fixedRow ? '$' : ''}${row}`
    : `R${step(row, fixedRow)}C${step(column, fixedColumn)}`;
  if (sheet === undefined) return cell;
  const needsQuotes = /^\d|[^\p{L}\w.[\]]/u.test(sheet) || parseArea(sheet);
  return `${needsQuotes ? `'${sheet.replaceAll("'", "''")}'` : sheet}!${cell}`;
}
