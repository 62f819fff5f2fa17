import { type Area, areaOf, LAST_COLUMN, LAST_ROW, type Position } from '../../formula/area.js';
import { Formula } from '../../formula/syntax/formula.js';
import type { SheetModel } from '../sheet-model.js';

/** How far past a new entry its totals are looked for. */
const REACH = 64;

/** A column of the sheet, or a row seen as one. */
interface Line {
  isColumn: boolean;
  at(place: number): Position;
  /** Where a range starts and ends along the line, if it lies on nothing else. */
  spanOf(range: Area): [first: number, last: number] | undefined;
  last: number;
}

function columnLine(column: number): Line {
  return {
    isColumn: true,
    at: (row) => ({ row, column }),
    spanOf: ({ top, left, bottom, right }) =>
      left === column && right === column ? [top, bottom] : undefined,
    last: LAST_ROW,
  };
}

function rowLine(row: number): Line {
  return {
    isColumn: false,
    at: (column) => ({ row, column }),
    spanOf: ({ top, left, bottom, right }) => (top === row && bottom === row ? [left, right] : undefined),
    last: LAST_COLUMN,
  };
}

function isFilled(model: SheetModel, { row, column }: Position): boolean {
  return model.entry(row, column) !== null;
}

/** Extends the formulas that come next on the line after `last`, if their ranges end just before `first`. */
function extendAlong(model: SheetModel, line: Line, first: number, last: number): void {
  let listEnd = first - 1;
  while (listEnd > 0 && first - listEnd < REACH && !isFilled(model, line.at(listEnd))) listEnd--;
  let place = last + 1;
  while (place < line.last && place - last < REACH && !isFilled(model, line.at(place))) place++;
  for (; place <= line.last; place++) {
    const position = line.at(place);
    const total = model.entry(position.row, position.column);
    if (!(total instanceof Formula)) return;
    const endsAtList = (range: Area): boolean => {
      const [start, end] = line.spanOf(range) ?? [0, 0];
      return start < end && end >= listEnd && end < first;
    };
    const ranges = total.references.filter((reference) => !isSingle(reference));
    // Ranges that a formula pairs up, as SUMIF does, must stay equally long, so they are left to their author.
    if (ranges.length !== 1) continue;
    const rewrite = model.formulas.rewriter((range, { prefix, end }) => {
      const isRelative = line.isColumn ? end.rowMask : end.columnMask;
      if (prefix || !isRelative || !endsAtList(range)) return range;
      return line.isColumn ? { ...range, bottom: last } : { ...range, right: last };
    });
    model.setEntry(position.row, position.column, rewrite(total, position, position));
  }
}

function isSingle({ start, end }: Formula['references'][number]): boolean {
  return start === end;
}

/**
 * For cells that a user has just entered between the end of a list and its total: the total takes them in, as in
 * Excel. Only plain numbers count, so a subtotal is never added to the total below it.
 */
export function extendTotals(model: SheetModel, entered: Area): void {
  const [rows, columns] = model.store.extent(entered);
  if (!rows) return;
  const area = areaOf(entered.top, entered.left, entered.top + rows - 1, entered.left + columns - 1);
  const isAmount = (row: number, column: number): boolean => {
    const entry = model.entry(row, column);
    const summarizes = entry instanceof Formula && entry.references.some((reference) => !isSingle(reference));
    return !summarizes && typeof model.value(row, column) === 'number';
  };
  for (let column = area.left; column <= area.right; column++) {
    if (area.top > 0 && isAmount(area.top, column) && isAmount(area.bottom, column))
      extendAlong(model, columnLine(column), area.top, area.bottom);
  }
  // Spares a long paste the search along each of its rows.
  if (area.right === LAST_COLUMN || !model.extent({ ...area, left: area.right + 1, right: LAST_COLUMN })[0])
    return;
  for (let row = area.top; row <= area.bottom; row++) {
    if (area.left > 0 && isAmount(row, area.left) && isAmount(row, area.right))
      extendAlong(model, rowLine(row), area.left, area.right);
  }
}
