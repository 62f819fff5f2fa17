import { stringifyArea } from '../../../formula/address.js';
import { type Area, areaOf, heightOf, type Position, widthOf } from '../../../formula/area.js';
import { looksNumeric } from '../../../formula/reading/looks-numeric.js';
import type { SheetModel } from '../../../sheet/sheet-model.js';

/** Whether a cell adds up others already, and so must not be added to them again. */
function isTotal(model: SheetModel, { row, column }: Position): boolean {
  return /^=(SUM|SUBTOTAL)\(/i.test(model.cell(row, column).input);
}

/** The run of numbers that comes before a cell, past any empty cells. It begins after an earlier total. */
function numbersBefore(model: SheetModel, cell: Position, coordinate: keyof Position): Area | undefined {
  const at = (index: number): Position => ({ ...cell, [coordinate]: index });
  const valueAt = (index: number): unknown => (index < 0 ? '' : model.value(at(index).row, at(index).column));
  const isAmount = (index: number): boolean =>
    typeof valueAt(index) === 'number' && !isTotal(model, at(index));
  // A mistyped number does not end the run: inside the sum it is marked, and above it the rest would go unnoticed.
  const isPassed = (value: unknown): boolean =>
    typeof value === 'string' && looksNumeric(value, model.locale);
  const last = cell[coordinate] - 1;
  let first = last;
  while (valueAt(first) === null || isPassed(valueAt(first))) first--;
  if (!isAmount(first)) return undefined;
  for (let index = first - 1; isAmount(index) || isPassed(valueAt(index)); index--) {
    if (isAmount(index)) first = index;
  }
  return areaOf(at(first).row, at(first).column, at(last).row, at(last).column);
}

/** What a sum in a cell is likely to be of: the numbers above it, else those before it. Adjacent ones come first. */
export function guessSummed(model: SheetModel, cell: Position): Area | undefined {
  const { row, column } = cell;
  const [above, before] = [numbersBefore(model, cell, 'row'), numbersBefore(model, cell, 'column')];
  return above && (!before || model.isFilled(row - 1, column) || !model.isFilled(row, column - 1))
    ? above
    : before;
}

/**
 * The sums for a selected range: under each column, or after a single row. They go in its last line if that is empty,
 * else in the next. Gives none if that would replace anything.
 */
export function sumsFor(model: SheetModel, selected: Area): [Position, formula: string][] {
  const isRow = heightOf(selected) === 1;
  const [rows, columns] = model.extent(selected);
  const [filled, length] = isRow ? [columns, widthOf(selected)] : [rows, heightOf(selected)];
  const start = isRow ? selected.left : selected.top;
  const place = start + (filled < length ? length - 1 : length);
  const sums: [Position, string][] = [];
  for (let column = selected.left; column < selected.left + (isRow ? 1 : columns); column++) {
    const summed = isRow ? { ...selected, right: place - 1 } : areaOf(start, column, place - 1, column);
    const target = isRow ? { row: selected.top, column: place } : { row: place, column };
    if (!model.summarize(summed).count) continue;
    if (model.isFilled(target.row, target.column)) return [];
    sums.push([target, `=SUM(${stringifyArea(summed)})`]);
  }
  return sums;
}
