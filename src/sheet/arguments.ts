import { columnIndex, parseArea, stringifyAddress } from '../formula/address.js';
import { type Area, areaOf, contains, LAST_COLUMN, type Position, WHOLE_SHEET } from '../formula/area.js';
import { quote } from '../formula/coerce.js';
import { MAX_COLUMNS, MAX_FORMULA_LENGTH, MAX_ROWS, MAX_TEXT_LENGTH, withCommas } from '../formula/limits.js';
import type { Arithmetic, Iteration } from '../formula/workbook-structure.js';
import type { Input, Ref } from './types.js';

export const MAX_DISPLAY_WIDTH = 32;
export const MAX_COLUMN_WIDTH = 255;
const MAX_ITERATIONS = 32_767;

/** Formats any argument for an error message. */
export function show(argument: unknown): string {
  if (typeof argument === 'string') return quote(argument);
  try {
    return typeof argument === 'object' ? JSON.stringify(argument).slice(0, 80) : String(argument);
  } catch {
    return 'that object';
  }
}

export function refuse(name: string, expected: string, value: unknown): never {
  throw new TypeError(`${name} must be ${expected}, not ${show(value)}.`);
}

export function checkInteger(name: string, value: unknown, min: number, max: number): number {
  if (Number.isInteger(value) && (value as number) >= min && (value as number) <= max) return value as number;
  throw new RangeError(
    `${name} must be a whole number from ${min} to ${withCommas(max)}, not ${show(value)}.`,
  );
}

export function checkWidth(characters: unknown): number {
  return checkInteger('A column width', characters, 1, MAX_COLUMN_WIDTH);
}

export function checkBoolean(name: string, value: unknown): boolean {
  return typeof value === 'boolean' ? value : refuse(name, 'true or false', value);
}

export function checkArithmetic(value: unknown): Arithmetic {
  if (value === 'binary' || value === 'decimal') return value;
  throw new RangeError(`arithmetic must be "binary" or "decimal", not ${show(value)}.`);
}

/** The defaults are Excel's. */
export function checkIteration(value: unknown): Iteration {
  if (typeof value !== 'object' || value === null || Array.isArray(value))
    refuse('iteration', '{ count, delta } or null', value);
  const { count = 100, delta = 0.001 } = value as Record<string, unknown>;
  if (typeof delta !== 'number' || !(delta >= 0 && delta < Infinity))
    throw new RangeError(`An iteration's delta must be a number from 0 up, not ${show(delta)}.`);
  return { count: checkInteger("An iteration's count", count, 1, MAX_ITERATIONS), delta };
}

export function checkFunction(name: string, value: unknown): void {
  if (typeof value !== 'function') refuse(name, 'a function', value);
}

export function checkLocale(locale: unknown): string {
  try {
    if (typeof locale === 'string') return Intl.getCanonicalLocales(locale)[0];
  } catch {
    // Reported below, with the value.
  }
  throw new RangeError(`locale must be a language tag such as "en-US", not ${show(locale)}.`);
}

export function refuseOffSheet(): never {
  throw new RangeError(
    `A sheet has at most ${withCommas(MAX_ROWS)} rows and ${withCommas(MAX_COLUMNS)} columns.`,
  );
}

export function checkLength(text: string, address: () => string, limit: number = MAX_TEXT_LENGTH): string {
  if (text.length <= limit) return text;
  const holder = limit === MAX_TEXT_LENGTH ? 'cell' : 'formula';
  throw new RangeError(
    `A ${holder} holds at most ${withCommas(limit)} characters, and ${address()} would have ${withCommas(text.length)}.`,
  );
}

export function checkInput(input: Input, row: number, column: number): void {
  if (typeof input === 'number' || typeof input === 'boolean' || input === null) return;
  const text: unknown = typeof input === 'string' ? input : input?.text;
  if (typeof text !== 'string' || text.length > MAX_FORMULA_LENGTH) checkOddInput(input, text, row, column);
}

function checkOddInput(input: Input, text: unknown, row: number, column: number): void {
  const address = (): string => stringifyAddress(row, column);
  if (typeof text !== 'string') {
    throw new TypeError(
      `${address()} takes a string, number, boolean, null or { text }, not ${show(input)}.`,
    );
  }
  checkLength(text, address, text === input && text[0] === '=' ? MAX_FORMULA_LENGTH : MAX_TEXT_LENGTH);
}

/** Accepts a range such as `A1:C5`, `B:B` or `2:4`, or one cell. */
export function toArea(range: Ref): Area {
  if (typeof range === 'string') {
    const area = parseArea(range);
    if (area) return area;
  } else if (Number.isInteger(range?.row) && Number.isInteger(range.column)) {
    if (contains(WHOLE_SHEET, range.row, range.column)) return areaOf(range.row, range.column);
  }
  throw new RangeError(`${show(range)} is not an address from A1 to XFD1048576, or a range of them.`);
}

export function toPosition(ref: Ref): Position {
  const { top, left, bottom, right } = toArea(ref);
  if (top !== bottom || left !== right)
    throw new RangeError(`${show(ref)} is a range, and one cell is needed.`);
  return { row: top, column: left };
}

export function toColumn(column: number | string): number {
  const index = typeof column === 'string' && /^[a-z]{1,3}$/i.test(column) ? columnIndex(column) : column;
  if (Number.isInteger(index) && +index >= 0 && +index <= LAST_COLUMN) return +index;
  throw new RangeError(
    `${show(column)} is not a column from A to XFD, or from 0 to ${withCommas(LAST_COLUMN)}.`,
  );
}
