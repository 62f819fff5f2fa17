// Compares a formula's parts with a text without building a string. Each function returns the index at which the
// part ends if `text` has it at `index`, else -1.
import { columnOf, type Corner, type RelativeReference, rowOf } from './relative-reference.js';

const DOLLAR = 36;
const COLON = 58;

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

export function matchText(piece: string, text: string, index: number): number {
  for (let letter = 0; letter < piece.length; letter++) {
    if (text.charCodeAt(index++) !== piece.charCodeAt(letter)) return -1;
  }
  return index;
}

export function matchReference(
  reference: RelativeReference,
  row: number,
  column: number,
  text: string,
  index: number,
): number {
  const { start, end } = reference;
  index = matchText(reference.prefix, text, index);
  if (index >= 0) index = matchCorner(reference, start, row, column, text, index);
  if (start === end || index < 0) return index;
  return text.charCodeAt(index) === COLON ? matchCorner(reference, end, row, column, text, index + 1) : -1;
}
