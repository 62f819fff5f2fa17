import type { Area } from '../../formula/area.js';
import type { SheetModel } from '../sheet-model.js';

/** In characters. Beyond this, shortening the number is better than widening the column. */
const MAX_WIDTH = 40;
/** The most numbers to format across all columns, which bounds the time. */
const SAMPLE_CELLS = 20_000;

/** Visits the rows likely to have the longest text: the first `count` numbers, and the extremes of the rest. */
function eachLongest(model: SheetModel, column: Area, count: number, visit: (row: number) => void): void {
  let [min, max] = [0, 0];
  let [minRow, maxRow] = [-1, -1];
  model.each(column, (value, row) => {
    if (typeof value !== 'number') return;
    if (count-- > 0) return visit(row);
    if (value < min) [min, minRow] = [value, row];
    if (value > max) [max, maxRow] = [value, row];
  });
  for (const row of [minRow, maxRow]) if (row >= 0) visit(row);
}

/** Widens the columns that have no width of their own, until the formatted numbers and dates of an area fit. */
export function widenColumns(model: SheetModel, area: Area): void {
  const [rows, columns] = model.extent(area);
  for (let column = area.left; column < area.left + columns; column++) {
    if (model.rangeState.get('widths').at(column) !== undefined) continue;
    let widest = 0;
    eachLongest(
      model,
      { ...area, left: column, right: column },
      Math.min(rows, SAMPLE_CELLS / columns),
      (row) => {
        if (model.rangeState.get('merges').at(row, column)) return;
        const { display, format } = model.cell(row, column, MAX_WIDTH);
        if (format || model.isDate(row, column)) widest = Math.max(widest, display.length);
      },
    );
    if (widest > model.columnWidth(column)) model.setColumnWidth(column, column, widest);
  }
}
