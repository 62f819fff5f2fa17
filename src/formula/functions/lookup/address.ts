// References as text: ADDRESS writes it, and INDIRECT reads it.
import { columnName, parseArea, stringifyArea } from '../../address.js';
import { type Area, areaOf, boundingBox, encloses, LAST_COLUMN, LAST_ROW, WHOLE_SHEET } from '../../area.js';
import { quote } from '../../coerce.js';
import type { Context } from '../../context.js';
import { MAX_COLUMNS, MAX_ROWS } from '../../limits.js';
import { Union } from '../../union.js';
import { type Operand, Reference } from '../../value-grid.js';
import { fail } from '../../value.js';
import { checkBounds } from '../check-bounds.js';

const R1C1: RegExp = /^(r(?:(\d+)|\[([-+]?\d+)\])?)?(c(?:(\d+)|\[([-+]?\d+)\])?)?$/i;

/** Parses `R2C3`, `R[-1]C`, the row `R2` or the column `C[1]`, or two of them around a colon. */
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
  return boundingBox(first!, last!);
}

/** Converts R1C1 text to A1 notation. A name is unchanged, and text already in A1 notation gives undefined. */
function fromR1C1(text: string, context: Context): string | undefined {
  const start = text.lastIndexOf('!') + 1;
  const end = text.endsWith('#') ? text.length - 1 : text.length;
  const cells = text.slice(start, end);
  const area = parseR1C1(cells, context);
  if (area) return text.slice(0, start) + stringifyArea(area) + text.slice(end);
  return parseArea(cells) ? undefined : text;
}

export function indirect(this: Context, text: string, a1: boolean = true): Operand {
  const written = a1 ? text.trim() : fromR1C1(text.trim(), this);
  const cells = written && this.resolve(written);
  // As in Excel, a range of sheets and a name for a constant are errors.
  if (cells instanceof Reference || (cells instanceof Union && !cells.spansSheets)) return cells;
  return fail('#REF!', `${quote(text)} names no cells.`);
}

export function address(
  row: number,
  column: number,
  kind: number = 1,
  a1: boolean = true,
  sheet?: string,
): string {
  const fixedRow = checkBounds('kind', kind, 1, 4) < 3;
  const fixedColumn = kind % 2 === 1;
  // In R1C1 a relative number is a distance, so it can be zero or negative.
  checkBounds('row', row, a1 || fixedRow ? 1 : -LAST_ROW, MAX_ROWS);
  checkBounds('column', column, a1 || fixedColumn ? 1 : -LAST_COLUMN, MAX_COLUMNS);
  const step = (number: number, fixed: boolean): string =>
    fixed ? `${number}` : number ? `[${number}]` : '';
  const cell = a1
    ? `${fixedColumn ? '$' : ''}${columnName(column - 1)}${fixedRow ? '$' : ''}${row}`
    : `R${step(row, fixedRow)}C${step(column, fixedColumn)}`;
  if (sheet === undefined) return cell;
  const needsQuotes = /^\d|[^\p{L}\w.[\]]/u.test(sheet) || parseArea(sheet);
  return `${needsQuotes ? `'${sheet.replaceAll("'", "''")}'` : sheet}!${cell}`;
}
