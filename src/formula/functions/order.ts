import { denoise } from '../coerce.js';
import { compareTexts } from '../compare.js';
import { CellError, ERROR_CODES, type Value } from '../value.js';

export type Test = (value: Value) => boolean;

/** Normalizes a value for equality: text to lower case, and a number to 15 significant digits. */
export function keyOf(value: Value): Value {
  return typeof value === 'string' ? value.toLowerCase() : typeof value === 'number' ? denoise(value) : value;
}

const ERROR_KEYS = new Map(ERROR_CODES.map((code) => [code, new CellError(code)]));

/** Like `keyOf`, but interns errors by code, so that a Map can group any values. */
export function groupKeyOf(value: Value): Value {
  return value instanceof CellError ? ERROR_KEYS.get(value.code)! : keyOf(value);
}

const TEXT_RANK = 1;
const FALSE_RANK = 2;
const FIRST_ERROR_RANK = 4;
const BLANK_RANK = FIRST_ERROR_RANK + ERROR_CODES.length;

/** FALSE, TRUE and each error rank as types of their own. */
export function typeRank(value: Value): number {
  if (typeof value === 'number') return 0;
  if (typeof value === 'string') return TEXT_RANK;
  if (typeof value === 'boolean') return FALSE_RANK + Number(value);
  return value === null ? BLANK_RANK : FIRST_ERROR_RANK + ERROR_CODES.indexOf(value.code);
}

/** The order for sorting and searching: numbers, text, FALSE, TRUE, errors, blanks. */
export function compareInOrder(first: Value, second: Value): number {
  // Unlike the comparison operators, this agrees with `keyOf`, so an index and a scan cannot disagree.
  if (typeof first === 'number') {
    if (typeof second !== 'number') return -1;
    // `denoise` is slow, and can only matter for nearly equal numbers.
    if (first === second || Math.abs(first - second) > Math.abs(first) * 2e-14) return first - second;
    return denoise(first) - denoise(second);
  }
  if (typeof second === 'number') return 1;
  return typeof first === 'string' && typeof second === 'string'
    ? compareTexts(first, second)
    : typeRank(first) - typeRank(second);
}

/** Ascending for a direction of 1 and descending for -1, with blanks last either way. */
export function compareInDirection(first: Value, second: Value, direction: number): number {
  const order = compareInOrder(first, second);
  return first === null || second === null ? order : order * direction;
}

export function equalTo(wanted: Value): Test {
  const key = keyOf(wanted);
  return typeof key === 'string'
    ? (value) => typeof value === 'string' && value.toLowerCase() === key
    : (value) => compareInOrder(value, key) === 0;
}
