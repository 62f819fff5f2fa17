// How tables follow an insert or a delete of rows or columns.
import { areaOf, heightOf, widthOf } from '../../formula/area.js';
import { deleteColumns } from '../../formula/syntax/rename.js';
import { dataAreaOf, findTable, type Table, tablesOn } from '../../formula/workbook-structure.js';
import type { Shift } from '../range-state/field.js';
import { shiftArea } from '../range-state/maps/shift-area.js';
import { rewriteFormulas } from '../references/rewrite-formulas.js';
import type { SheetModel } from '../sheet-model.js';
import { fillCalculatedColumns, nameColumns, writeHeadings } from './columns.js';
import { dropTable } from './edit-tables.js';
import { initNewRows, resizeFilter } from './grow-table.js';

function losesColumn({ area }: Table, index: number, shift: Shift): boolean {
  return shift.axis === 'columns' && !shiftArea(areaOf(area.top, area.left + index), shift);
}

/** Before the cells move: throws if a table would lose all its data rows, and drops references to deleted parts. */
export function prepareTablesForDelete(model: SheetModel, shift: Shift): void {
  const tables = tablesOn(model.workbook.structure, model.id);
  const emptied = tables.find(
    (table) => shiftArea(table.area, shift) && !shiftArea(dataAreaOf(table), shift),
  );
  if (emptied) {
    throw new RangeError(
      `The table ${emptied.name} needs at least one row of data. Clear the last one, or delete the whole table.`,
    );
  }
  for (const table of tables) {
    const names = table.columns.map(({ name }) => name);
    const lost = names.filter((_, index) => losesColumn(table, index, shift));
    if (!shiftArea(table.area, shift)) {
      dropTable(model.workbook, table);
    } else if (lost.length) {
      rewriteFormulas(model.workbook, (formula, { table: within }) =>
        deleteColumns(formula, table.name, within?.name === table.name, lost, names),
      );
    }
  }
}

export function shiftTable(table: Table, shift: Shift): Table {
  const { top, left, bottom } = table.area;
  const area = shiftArea(table.area, shift)!;
  if (shift.axis === 'rows') {
    const keeps = (row: number): boolean => !!shiftArea(areaOf(row, left), shift);
    const shifted = {
      ...table,
      area,
      hasHeader: table.hasHeader && keeps(top),
      hasTotals: table.hasTotals && keeps(bottom),
    };
    const firstRow = dataAreaOf(table).top;
    const keepsFirstRow = shiftArea(areaOf(firstRow, left), shift)?.top === dataAreaOf(shifted).top;
    // The formulas were written for a row that is no longer the first. New rows copy their neighbours instead.
    return keepsFirstRow ? shifted : { ...shifted, columns: table.columns.map(({ name }) => ({ name })) };
  }
  const kept = table.columns.filter((_, index) => !losesColumn(table, index, shift));
  const added = Array.from({ length: widthOf(area) - kept.length }, () => undefined);
  const at = shift.index - left;
  return { ...table, area, columns: nameColumns([...kept.slice(0, at), ...added, ...kept.slice(at)]) };
}

/** After the cells have moved: gives the new rows of each table their formulas, and new columns their headings. */
export function fillInserted(model: SheetModel, before: readonly Table[], { index, count }: Shift): void {
  for (const { name, area } of before.filter(({ sheet }) => sheet === model.id)) {
    const table = findTable(model.workbook.structure, name)!;
    const data = dataAreaOf(table);
    if (widthOf(table.area) > widthOf(area)) {
      writeHeadings(
        model,
        table,
        Array.from({ length: count }, (_, across) => index - area.left + across),
      );
    } else if (heightOf(table.area) > heightOf(area)) {
      if (index + count - 1 < data.bottom) {
        fillCalculatedColumns(model, table, index, index + count - 1);
      } else {
        resizeFilter(model, { ...area, bottom: index - 1 }, { ...area, bottom: data.bottom });
        initNewRows(model, table, index);
      }
    }
  }
}
