import { toBoolean, toNumber } from '../../coerce.js';
import type { Lazy } from '../../declaration.js';
import { checkArraySize, type Matrix, type Operand, toGrid, type ValueGrid } from '../../value-grid.js';
import { fail } from '../../value.js';
import { checkBounds } from '../check-bounds.js';
import { compareInDirection, keyOf } from '../order.js';
import { Mask } from '../query/mask.js';
import { listMatches } from '../query/matches.js';
import { countFilledLines, countLines, pickLines, upTo, valueIn, valuesOf } from './lines.js';

/** True if the vector has a value for each column of the grid, false if for each row. */
function spansColumns(vector: ValueGrid, grid: ValueGrid): boolean {
  if (vector.columns === 1 && vector.rows === grid.rows) return false;
  if (vector.rows === 1 && vector.columns === grid.columns) return true;
  return fail('#VALUE!', 'One value is needed for each row, or for each column, of the array.');
}

function linesToInclude(include: ValueGrid): number[] {
  if (include instanceof Mask && include.isCondition && include.isSparse)
    return [...listMatches(include.clauses)];
  const lines: number[] = [];
  const endsFalse = !include.at(include.rows - 1, 0);
  include.each((value, row, column) => {
    if (toBoolean(value)) lines.push(row + column);
  }, endsFalse);
  return lines;
}

export function filter(grid: ValueGrid, include: ValueGrid, ifEmpty?: Lazy): Operand {
  const byColumn = spansColumns(include, grid);
  const lines = linesToInclude(include);
  if (lines.length) return pickLines(grid, lines, byColumn);
  return ifEmpty
    ? ifEmpty()
    : fail('#CALC!', 'Nothing passes the filter; a third argument gives a value for that.');
}

/** `offset` locates the key within each line of the grid, and `order` is 1 or -1. */
type SortKey = [grid: ValueGrid, offset: number, order: number];

/** A stable sort, with blanks last in either order. */
function sortLines(grid: ValueGrid, keys: SortKey[], byColumn: boolean): Matrix {
  checkArraySize(grid.rows, grid.columns);
  const filled = [grid, ...keys.map(([source]) => source)].map((source) =>
    countFilledLines(source, byColumn),
  );
  const lines = upTo(Math.max(...filled));
  const columns = keys.map(([source, offset, order]) => {
    if (Math.abs(order) !== 1) fail('#VALUE!', 'The order must be 1 or -1.');
    return lines.map((line) => valueIn(source, line, offset, byColumn));
  });
  lines.sort((first, second) => {
    for (let index = 0; index < keys.length; index++) {
      const order = compareInDirection(columns[index][first], columns[index][second], keys[index][2]);
      if (order) return order;
    }
    return 0;
  });
  return pickLines(grid, lines, byColumn, countLines(grid, byColumn));
}

export function integersOf(operand: Operand): number[] {
  return valuesOf(toGrid(operand)).map((value) => Math.trunc(toNumber(value)));
}

export function sort(
  grid: ValueGrid,
  indexes: Operand = 1,
  order: Operand = 1,
  byColumn: boolean = false,
): Matrix {
  const orders = integersOf(order);
  const keys = integersOf(indexes).map((index, position): SortKey => [
    grid,
    checkBounds('index', index, 1, countLines(grid, !byColumn)) - 1,
    orders[orders.length > 1 ? position : 0],
  ]);
  return sortLines(grid, keys, byColumn);
}

export function sortBy(grid: ValueGrid, ...pairs: (ValueGrid | undefined)[]): Matrix {
  const byColumn = spansColumns(pairs[0]!, grid);
  const keys: SortKey[] = [];
  for (let index = 0; index < pairs.length; index += 2) {
    const vector = pairs[index]!;
    if (spansColumns(vector, grid) !== byColumn) fail('#VALUE!', 'The ranges must all have the same size.');
    keys.push([vector, 0, integersOf(pairs[index + 1] ?? 1)[0]]);
  }
  return sortLines(grid, keys, byColumn);
}

export function unique(grid: ValueGrid, byColumn: boolean = false, exactlyOnce: boolean = false): Matrix {
  // Two trailing blank lines are enough to tell whether the blank line repeats.
  const count = Math.min(countFilledLines(grid, byColumn) + 2, countLines(grid, byColumn));
  const offsets = upTo(countFilledLines(grid, !byColumn));
  checkArraySize(count, offsets.length || 1);
  const firstLines = new Map<string, number>();
  for (let line = 0; line < count; line++) {
    const keys = offsets.map((offset) => keyOf(valueIn(grid, line, offset, byColumn)));
    const name = JSON.stringify(keys.map((key) => typeof key + key));
    if (!firstLines.has(name)) firstLines.set(name, line);
    else if (exactlyOnce) firstLines.set(name, -1);
  }
  const lines = [...firstLines.values()].filter((line) => line >= 0);
  return pickLines(grid, lines, byColumn);
}
