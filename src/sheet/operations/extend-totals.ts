import { type Area, areaOf, LAST_COLUMN, LAST_ROW, type Position } from '../../formula/area.js';
import { Formula } from '../../formula/syntax/formula.js';
import type { SheetModel } from '../sheet-model.js';

/** How many cells before and after a new entry are searched for its list and its totals. */
const MAX_GAP = 64;

/** A row or a column. */
interface Line {
  isColumn: boolean;
  at(index: number): Position;
  /** A range's ends along the line, or `undefined` unless it lies wholly in the line. */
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
  while (listEnd > 0 && first - listEnd < MAX_GAP && !isFilled(model, line.at(listEnd))) listEnd--;
  let index = last + 1;
  while (index < line.last && index - last < MAX_GAP && !isFilled(model, line.at(index))) index++;
  for (; index <= line.last; index++) {
    const position = line.at(index);
    const total = model.entry(position.row, position.column);
    if (!(total instanceof Formula)) return;
    const endsAtList = (range: Area): boolean => {
      const [start, end] = line.spanOf(range) ?? [0, 0];
      return start < end && end >= listEnd && end < first;
    };
    const ranges = total.references.filter((reference) => !isSingle(reference));
    // Paired ranges, as in SUMIF, must stay equally long, so only a lone range is extended.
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

/** Extends a total's range over the numbers just entered between it and its list, as Excel does. */
export function extendTotals(model: SheetModel, entered: Area): void {
  const [rows, columns] = model.store.extent(entered);
  if (!rows) return;
  const area = areaOf(entered.top, entered.left, entered.top + rows - 1, entered.left + columns - 1);
  const isAmount = (row: number, column: number): boolean => {
    const entry = model.entry(row, column);
    // A subtotal must not be added to the total below it.
    const summarizes = entry instanceof Formula && entry.references.some((reference) => !isSingle(reference));
    return !summarizes && typeof model.value(row, column) === 'number';
  };
  for (let column = area.left; column <= area.right; column++) {
    if (area.top > 0 && isAmount(area.top, column) && isAmount(area.bottom, column))
      extendAlong(model, columnLine(column), area.top, area.bottom);
  }
  // Skips the search along each row of a long paste with nothing to its right.
  if (area.right === LAST_COLUMN || !model.extent({ ...area, left: area.right + 1, right: LAST_COLUMN })[0])
    return;
  for (let row = area.top; row <= area.bottom; row++) {
    if (area.left > 0 && isAmount(row, area.left) && isAmount(row, area.right))
      extendAlong(model, rowLine(row), area.left, area.right);
  }
}
