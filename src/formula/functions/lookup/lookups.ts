import { quote, toText } from '../../coerce.js';
import type { Context } from '../../context.js';
import type { Implementation, Lazy } from '../../declaration.js';
import { LOAD_SPECIALIST } from '../../specialist/names.js';
import { regexMatcher } from '../../specialist/registry.js';
import { type Operand, Reference, toGrid, type ValueGrid } from '../../value-grid.js';
import { CellError, fail, type Value } from '../../value.js';
import { checkBounds } from '../check-bounds.js';
import type { Test } from '../order.js';
import { partOf, resize } from './references.js';
import { findExact, findNearest, lengthOf, scan, valueAt } from './search.js';
import { findAscending, findDescending, findSorted } from './sorted-search.js';

/** Returned rather than thrown: a miss is an everyday result, and throwing is slow. */
function notFound(wanted: Value): CellError {
  const shown = typeof wanted === 'string' ? quote(wanted) : toText(wanted) || 'a blank';
  return new CellError('#N/A', `No match was found for ${shown}.`);
}

function toVector(grid: ValueGrid, code: '#N/A' | '#VALUE!'): ValueGrid {
  return grid.rows > 1 && grid.columns > 1 ? fail(code, 'One row or one column is needed.') : grid;
}

function firstLine(table: ValueGrid, isRow: boolean): ValueGrid {
  if ((isRow ? table.rows : table.columns) === 1) return table;
  const slice = (): ValueGrid => table.slice(0, 0, isRow ? 1 : table.rows, isRow ? table.columns : 1);
  // An array's slice is a copy. Caching it lets later lookups reuse the copy's index.
  return table instanceof Reference ? slice() : table.cached(isRow ? 'first row' : 'first column', slice);
}

/** For MATCH, LOOKUP, VLOOKUP and HLOOKUP, which search for a blank as 0. No blank cell matches 0. */
function find(vector: ValueGrid, wanted: Value, type: number): number {
  wanted ??= 0;
  return type ? (type > 0 ? findAscending : findDescending)(vector, wanted) : findExact(vector, wanted, true);
}

export function match(wanted: Value, vector: ValueGrid, type: number = 1): Value {
  return find(toVector(vector, '#N/A'), wanted, type) + 1 || notFound(wanted);
}

export function tableLookup(line: 'row' | 'column'): Implementation {
  const isRow = line === 'row';
  return (wanted: Value, operand: Operand, number: number, sorted: boolean = true) => {
    if (operand instanceof CellError) return operand;
    if (typeof operand === 'string') fail('#VALUE!', `A table is needed, and ${quote(operand)} is text.`);
    const table = toGrid(operand);
    const position = find(firstLine(table, isRow), wanted, +sorted);
    if (position < 0) return notFound(wanted);
    if (checkBounds(line, number, 1) > (isRow ? table.rows : table.columns)) {
      fail('#REF!', `The table has no ${line} ${number}.`);
    }
    return isRow ? table.at(number - 1, position) : table.at(position, number - 1);
  };
}

export function lookup(wanted: Value, table: ValueGrid, results?: ValueGrid): Value {
  const { rows, columns } = table;
  const isRow = columns > rows;
  const position = find(firstLine(table, isRow), wanted, 1);
  if (position < 0) return notFound(wanted);
  if (!results) return isRow ? table.at(rows - 1, position) : table.at(position, columns - 1);
  if (position >= lengthOf(toVector(results, '#N/A')) && results instanceof Reference) {
    // Excel reads on past the end of a range that is too short.
    results = results.rows > 1 ? resize(results, position + 1, 1) : resize(results, 1, position + 1);
  }
  return position < lengthOf(results) ? valueAt(results, position) : notFound(wanted);
}

const WILDCARDS = 2;
const REGULAR_EXPRESSION = 3;

function regexTest(context: Context, pattern: string): Test {
  const matcher = regexMatcher();
  if (matcher) return matcher(pattern);
  context.waitForSpecialist();
  return fail('#VALUE!', `Regular expressions are not loaded. ${LOAD_SPECIALIST}`);
}

function findByMode(
  context: Context,
  vector: ValueGrid,
  wanted: Value,
  matchMode: number = 0,
  searchMode: number = 1,
): number {
  toVector(vector, '#VALUE!');
  const isPattern = checkBounds('match mode', matchMode, -1, REGULAR_EXPRESSION) >= WILDCARDS;
  const side = isPattern ? 0 : matchMode;
  const fromEnd = searchMode < 0;
  if (Math.abs(searchMode) === 2 && !isPattern) return findSorted(vector, wanted, side, fromEnd);
  if (Math.abs(searchMode) !== 1) {
    fail('#VALUE!', 'The search mode must be 1 or -1, or without a pattern 2 or -2.');
  }
  if (matchMode === REGULAR_EXPRESSION && typeof wanted === 'string') {
    return scan(vector, regexTest(context, wanted), fromEnd);
  }
  return side && wanted !== null
    ? findNearest(vector, wanted, side, fromEnd)
    : findExact(vector, wanted, isPattern, fromEnd);
}

export function xmatch(
  this: Context,
  wanted: Value,
  vector: ValueGrid,
  matchMode?: number,
  searchMode?: number,
): Value {
  return findByMode(this, vector, wanted, matchMode, searchMode) + 1 || notFound(wanted);
}

export function xlookup(
  this: Context,
  wanted: Value,
  vector: ValueGrid,
  results: ValueGrid,
  otherwise?: Lazy,
  matchMode?: number,
  searchMode?: number,
): Operand {
  const { rows, columns } = results;
  const isColumn = vector.columns === 1 && vector.rows === rows;
  if (!isColumn && (vector.rows > 1 || vector.columns !== columns)) {
    fail('#VALUE!', 'The ranges must have the same length.');
  }
  const position = findByMode(this, vector, wanted, matchMode, searchMode);
  if (position < 0) return otherwise ? otherwise() : notFound(wanted);
  return isColumn ? partOf(results, position, 0, 1, columns) : partOf(results, 0, position, rows, 1);
}
