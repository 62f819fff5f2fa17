import { columnIndex, columnName } from '../address.js';
import { type Area, areaOf, LAST_COLUMN, LAST_ROW } from '../area.js';

/**
 * One end of a reference, seen from the formula's cell. Its row is `row + (formulaRow & rowMask)`: the mask is
 * -1 when the row is relative and 0 when `$` fixes it. Columns are alike.
 */
export interface Corner {
  row: number;
  rowMask: number;
  column: number;
  columnMask: number;
  lowerCase: boolean;
}

/** A reference as it was typed, in a form that holds for every cell the formula is filled into. */
export interface RelativeReference {
  start: Corner;
  /** The same object as `start` when the reference is one cell. */
  end: Corner;
  /** False in `A:C`. */
  hasRows: boolean;
  /** False in `2:4`. */
  hasColumns: boolean;
}

export function parseReference(text: string, row: number, column: number): RelativeReference {
  const [start, end = start] = text.split(':').map((part, isEnd): Corner => {
    const [, fixedColumn, letters = '', fixedRow, digits] = /^(?:(\$?)([^$\d]+))?(\$?)(\d*)$/.exec(part)!;
    const rowMask = digits && !fixedRow ? -1 : 0;
    const columnMask = letters && !fixedColumn ? -1 : 0;
    return {
      row: digits ? +digits - 1 - (row & rowMask) : isEnd * LAST_ROW,
      rowMask,
      column: letters ? columnIndex(letters) - (column & columnMask) : isEnd * LAST_COLUMN,
      columnMask,
      lowerCase: letters >= 'a',
    };
  });
  return { start, end, hasRows: /\d/.test(text), hasColumns: /[a-z]/i.test(text) };
}

export function rowOf(corner: Corner, formulaRow: number): number {
  return corner.row + (formulaRow & corner.rowMask);
}

export function columnOf(corner: Corner, formulaColumn: number): number {
  return corner.column + (formulaColumn & corner.columnMask);
}

/** The cells that the reference names in a formula at this place. */
export function resolve({ start, end }: RelativeReference, row: number, column: number): Area {
  return areaOf(rowOf(start, row), columnOf(start, column), rowOf(end, row), columnOf(end, column));
}

function stringifyCorner(reference: RelativeReference, corner: Corner, row: number, column: number): string {
  let text = '';
  if (reference.hasColumns) {
    const letters = columnName(column);
    text = (corner.columnMask ? '' : '$') + (corner.lowerCase ? letters.toLowerCase() : letters);
  }
  return reference.hasRows ? text + (corner.rowMask ? '' : '$') + (row + 1) : text;
}

/** The reference in a formula at this place, spelt as typed, but naming `area`. */
export function stringifyReference(
  reference: RelativeReference,
  row: number,
  column: number,
  { top, left, bottom, right }: Area = resolve(reference, row, column),
): string {
  const { start, end } = reference;
  const upwards = rowOf(start, row) > rowOf(end, row);
  const leftwards = columnOf(start, column) > columnOf(end, column);
  const first = stringifyCorner(reference, start, upwards ? bottom : top, leftwards ? right : left);
  return start === end
    ? first
    : `${first}:${stringifyCorner(reference, end, upwards ? top : bottom, leftwards ? left : right)}`;
}

const DOLLAR = 36;
const COLON = 58;

/** Where the corner ends if the text has it at `index`, else -1. */
function matchCorner(
  reference: RelativeReference,
  corner: Corner,
  row: number,
  column: number,
  text: string,
  index: number,
): number {
  if (reference.hasColumns) {
    if (!corner.columnMask && text.charCodeAt(index++) !== DOLLAR) return -1;
    const base = corner.lowerCase ? 96 : 64;
    let number = 0;
    for (
      let letter;
      index < text.length && (letter = text.charCodeAt(index) - base) > 0 && letter < 27;
      index++
    ) {
      number = number * 26 + letter;
    }
    if (number - 1 !== columnOf(corner, column)) return -1;
  }
  if (reference.hasRows) {
    if (!corner.rowMask && text.charCodeAt(index++) !== DOLLAR) return -1;
    let number = 0;
    for (
      let digit;
      index < text.length && (digit = text.charCodeAt(index) - 48) >= 0 && digit < 10;
      index++
    ) {
      if (!(number = number * 10 + digit)) return -1;
    }
    if (number - 1 !== rowOf(corner, row)) return -1;
  }
  return index;
}

/** Where `stringifyReference`'s text ends if `text` has it at `index`, else -1. It builds no string. */
export function matchReference(
  reference: RelativeReference,
  row: number,
  column: number,
  text: string,
  index: number,
): number {
  const { start, end } = reference;
  index = matchCorner(reference, start, row, column, text, index);
  if (start === end || index < 0) return index;
  return text.charCodeAt(index) === COLON ? matchCorner(reference, end, row, column, text, index + 1) : -1;
}
