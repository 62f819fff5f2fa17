import { columnName } from '../address.js';
import { type Area, areaOf, LAST_COLUMN, LAST_ROW, type Position } from '../area.js';
import { type PrefixSheets, readPrefix } from './names.js';
import type { Token } from './tokenize.js';

/**
 * One end of a reference, relative to the formula's cell. Its row is `row + (formulaRow & rowMask)`: the mask is
 * -1 for a relative row and 0 for an absolute one. Columns work alike.
 */
export interface Corner {
  row: number;
  rowMask: number;
  column: number;
  columnMask: number;
  lowerCase: boolean;
}

/** A reference as it was typed, in a form that holds for every cell the formula is filled into. */
export interface RelativeReference extends PrefixSheets {
  /** The sheet prefix as typed, with the `!`. */
  prefix: string;
  start: Corner;
  /** The same object as `start` when the reference is one cell. */
  end: Corner;
  /** False in `A:C`. */
  hasRows: boolean;
  /** False in `2:4`. */
  hasColumns: boolean;
}

/** Parses `text.slice(from, to)`. A missing row or column, as in `A:C`, is taken from `edge`. */
function parseCorner(
  text: string,
  from: number,
  to: number,
  row: number,
  column: number,
  edge: Position,
): Corner {
  const corner: Corner = { row: edge.row, rowMask: 0, column: edge.column, columnMask: 0, lowerCase: false };
  let rowNumber = 0;
  let columnNumber = 0;
  for (let index = from; index < to; index++) {
    const character = text[index];
    if (character === '$') continue;
    const previous = index > from ? text[index - 1] : ':';
    if (character > '9') {
      if (previous === ':') corner.columnMask = -1;
      corner.lowerCase = character >= 'a';
      columnNumber = columnNumber * 26 + (text.charCodeAt(index) & 31);
    } else {
      if (previous > '9') corner.rowMask = -1;
      rowNumber = rowNumber * 10 + text.charCodeAt(index) - 48;
    }
  }
  if (rowNumber) corner.row = rowNumber - 1 - (row & corner.rowMask);
  if (columnNumber) corner.column = columnNumber - 1 - (column & corner.columnMask);
  return corner;
}

const FIRST_CELL: Position = { row: 0, column: 0 };
const LAST_CELL: Position = { row: LAST_ROW, column: LAST_COLUMN };

/** `row` and `column` are the formula's cell. */
export function parseReference({ text, prefix }: Token, row: number, column: number): RelativeReference {
  const { sheet, lastSheet } = readPrefix(prefix);
  const colon = text.indexOf(':', prefix.length);
  const start = parseCorner(text, prefix.length, colon < 0 ? text.length : colon, row, column, FIRST_CELL);
  const end = colon < 0 ? start : parseCorner(text, colon + 1, text.length, row, column, LAST_CELL);
  const hasRows = text[text.length - 1] <= '9';
  const hasColumns = text[prefix.length + (text[prefix.length] === '$' ? 1 : 0)] > '9';
  return { prefix, sheet, lastSheet, start, end, hasRows, hasColumns };
}

export function hasFixedRows({ start, end }: RelativeReference): boolean {
  return !start.rowMask && !end.rowMask;
}

function sameCorner(first: Corner, second: Corner): boolean {
  return (
    first.row === second.row &&
    first.column === second.column &&
    first.rowMask === second.rowMask &&
    first.columnMask === second.columnMask &&
    first.lowerCase === second.lowerCase
  );
}

/** Ignores the prefixes. */
export function sameReference(first: RelativeReference, second: RelativeReference): boolean {
  return (
    sameCorner(first.start, second.start) &&
    sameCorner(first.end, second.end) &&
    first.hasRows === second.hasRows &&
    first.hasColumns === second.hasColumns
  );
}

export function hashReference({ start, end }: RelativeReference): number {
  const hash = Math.imul(start.row, 0x9e3779b1) ^ Math.imul(end.row, 0x85ebca6b);
  return (hash + Math.imul(start.column, 0x27d4eb2f) + Math.imul(end.column, 0x165667b1)) & 0x3fffffff;
}

export function rowOf(corner: Corner, formulaRow: number): number {
  return corner.row + (formulaRow & corner.rowMask);
}

export function columnOf(corner: Corner, formulaColumn: number): number {
  return corner.column + (formulaColumn & corner.columnMask);
}

/** The cells that the reference names from a formula in this cell. */
export function resolve({ start, end }: RelativeReference, row: number, column: number): Area {
  return areaOf(rowOf(start, row), columnOf(start, column), rowOf(end, row), columnOf(end, column));
}

function stringifyCorner(reference: RelativeReference, corner: Corner, { row, column }: Position): string {
  let text = '';
  if (reference.hasColumns) {
    const letters = columnName(column);
    text = (corner.columnMask ? '' : '$') + (corner.lowerCase ? letters.toLowerCase() : letters);
  }
  return reference.hasRows ? text + (corner.rowMask ? '' : '$') + (row + 1) : text;
}

/** An area's corners in the reference's own order, which may be reversed, as in `B9:A1`. */
function cornersLike(
  { start, end }: RelativeReference,
  row: number,
  column: number,
  { top, left, bottom, right }: Area,
): [start: Position, end: Position] {
  const upwards = rowOf(start, row) > rowOf(end, row);
  const leftwards = columnOf(start, column) > columnOf(end, column);
  return [
    { row: upwards ? bottom : top, column: leftwards ? right : left },
    { row: upwards ? top : bottom, column: leftwards ? left : right },
  ];
}

/** Writes `area` with the reference's `$` signs and case, and without its prefix. */
export function stringifyReference(
  reference: RelativeReference,
  row: number,
  column: number,
  area: Area = resolve(reference, row, column),
): string {
  const { start, end } = reference;
  const [first, last] = cornersLike(reference, row, column, area);
  const text = stringifyCorner(reference, start, first);
  return start === end ? text : `${text}:${stringifyCorner(reference, end, last)}`;
}

/** Rewrites a reference of the formula at `from` so that it names `area` from `to`. */
export function pointAt(
  reference: RelativeReference,
  from: Position,
  area: Area,
  to: Position,
): RelativeReference {
  const { prefix, sheet, lastSheet, hasRows, hasColumns } = reference;
  const move = ({ row, rowMask, column, columnMask, lowerCase }: Corner, cell: Position): Corner => ({
    row: hasRows ? cell.row - (to.row & rowMask) : row,
    rowMask,
    column: hasColumns ? cell.column - (to.column & columnMask) : column,
    columnMask,
    lowerCase,
  });
  const [first, last] = cornersLike(reference, from.row, from.column, area);
  const start = move(reference.start, first);
  const end = reference.start === reference.end ? start : move(reference.end, last);
  return { prefix, sheet, lastSheet, start, end, hasRows, hasColumns };
}

/** An absolute reference to an area, or with `inOwnRow` to its columns in the formula's row. */
export function referenceTo({ top, left, bottom, right }: Area, inOwnRow: boolean): RelativeReference {
  const corner = (row: number, column: number): Corner => ({
    row: inOwnRow ? 0 : row,
    rowMask: inOwnRow ? -1 : 0,
    column,
    columnMask: 0,
    lowerCase: false,
  });
  const [start, end] = [corner(top, left), corner(bottom, right)];
  return { prefix: '', sheet: undefined, lastSheet: undefined, start, end, hasRows: true, hasColumns: true };
}
