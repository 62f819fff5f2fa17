import { type Area, areaOf, isWholeColumns, isWholeRows, LAST_COLUMN, LAST_ROW } from './area.js';

/** 0 is `A`, 26 is `AA`. */
export function columnName(column: number): string {
  return (
    (column < 26 ? '' : columnName(Math.floor(column / 26) - 1)) + String.fromCharCode(65 + (column % 26))
  );
}

/** The inverse of `columnName`. Ignores case. */
export function columnIndex(letters: string): number {
  let column = 0;
  for (let index = 0; index < letters.length; index++)
    column = column * 26 + (letters.charCodeAt(index) & 31);
  return column - 1;
}

export function stringifyAddress(row: number, column: number): string {
  return columnName(column) + (row + 1);
}

/** `B3`, `A1:C5`, `A:C` or `2:4`. */
export function stringifyArea(area: Area): string {
  const { top, left, bottom, right } = area;
  if (isWholeColumns(area)) return `${columnName(left)}:${columnName(right)}`;
  if (isWholeRows(area)) return `${top + 1}:${bottom + 1}`;
  const start = stringifyAddress(top, left);
  return top === bottom && left === right ? start : `${start}:${stringifyAddress(bottom, right)}`;
}

const AREA = /^(?:\$?([a-z]{1,3}))?(?:\$?(\d+))?(?::(?:\$?([a-z]{1,3}))?(?:\$?(\d+))?)?$/i;

/** The inverse of `stringifyArea`. Ignores case and `$`; `undefined` if malformed or off the sheet. */
export function parseArea(text: string): Area | undefined {
  const [, letters, digits, endLetters, endDigits] = AREA.exec(text) ?? [];
  const wellFormed = text.includes(':')
    ? (letters || digits) && !letters === !endLetters && !digits === !endDigits
    : letters && digits;
  if (!wellFormed) return undefined;
  const area = areaOf(
    digits ? +digits - 1 : 0,
    letters ? columnIndex(letters) : 0,
    digits ? +(endDigits ?? digits) - 1 : LAST_ROW,
    letters ? columnIndex(endLetters ?? letters) : LAST_COLUMN,
  );
  return area.top >= 0 && area.bottom <= LAST_ROW && area.right <= LAST_COLUMN ? area : undefined;
}
