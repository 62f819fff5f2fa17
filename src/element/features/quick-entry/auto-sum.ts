import { stringifyArea } from '../../../formula/address.js';
import { type Area, areaOf, heightOf, type Position, widthOf } from '../../../formula/area.js';
import { looksNumeric } from '../../../formula/reading/looks-numeric.js';
import type { SheetModel } from '../../../sheet/sheet-model.js';

/** A total is left out of a new sum, which would count its cells twice. */
function isTotal(model: SheetModel, { row, column }: Position): boolean {
  return /^=(SUM|SUBTOTAL)\(/i.test(model.cell(row, column).input);
}

/** The run of numbers above or before a cell, past any empty cells. It begins after an earlier total. */
function numbersBefore(model: SheetModel, cell: Position, coordinate: keyof Position): Area | undefined {
  const at = (index: number): Position => ({ ...cell, [coordinate]: index });
  const valueAt = (index: number): unknown => (index < 0 ? '' : model.value(at(index).row, at(index).column));
  const isAmount = (index: number): boolean =>
    typeof valueAt(index) === 'number' && !isTotal(model, at(index));
  // A number stored as text does not end the run: inside the sum it is marked, and a short sum would go unnoticed.
  const isSkipped = (value: unknown): boolean =>
    typeof value === 'string' && looksNumeric(value, model.locale);
  const last = cell[coordinate] - 1;
  let first = last;
  while (valueAt(first) === null || isSkipped(valueAt(first))) first--;
  if (!isAmount(first)) return undefined;
  for (let index = first - 1; isAmount(index) || isSkipped(valueAt(index)); index--) {
    if (isAmount(index)) first = index;
  }
  return areaOf(at(first).row, at(first).column, at(last).row, at(last).column);
}

/** Guesses the range to sum: the numbers above the cell, else those before it. An adjacent run wins. */
export function guessSumRange(model: SheetModel, cell: Position): Area | undefined {
  const { row, column } = cell;
  const [above, before] = [numbersBefore(model, cell, 'row'), numbersBefore(model, cell, 'column')];
  return above && (!before || model.isFilled(row - 1, column) || !model.isFilled(row, column - 1))
    ? above
    : before;
}

// One sum for each column, or one for a single row. The sums go in the range's last line if that is empty, else in the
// next. Returns no sums if any would overwrite a cell.
export function sumsFor(model: SheetModel, selected: Area): [Position, formula: string][] {
  const isRow = heightOf(selected) === 1;
  const [rows, columns] = model.extent(selected);
  const [filled, length] = isRow ? [columns, widthOf(selected)] : [rows, heightOf(selected)];
  const start = isRow ? selected.left : selected.top;
  const sumIndex = start + (filled < length ? length - 1 : length);
  const sums: [Position, string][] = [];
  for (let column = selected.left; column < selected.left + (isRow ? 1 : columns); column++) {
    const summed = isRow ? { ...selected, right: sumIndex - 1 } : areaOf(start, column, sumIndex - 1, column);
    const target = isRow ? { row: selected.top, column: sumIndex } : { row: sumIndex, column };
    if (!model.summarize(summed).count) continue;
    if (model.isFilled(target.row, target.column)) return [];
    sums.push([target, `=SUM(${stringifyArea(summed)})`]);
  }
  return sums;
}
