// How tables respond to entries: they expand, rename their columns and fill calculated columns.
import { type Area, areaOf, LAST_COLUMN, LAST_ROW } from '../../formula/area.js';
import { renameColumns } from '../../formula/syntax/rename.js';
import { dataAreaOf, findTable, sameName, type Table, tablesOn } from '../../formula/workbook-structure.js';
import type { Patch, SheetPatch } from '../history/patch.js';
import { rewriteFormulas } from '../references/rewrite-formulas.js';
import type { SheetModel } from '../sheet-model.js';
import { NO_CHUNK, OFFSET_MASK } from '../storage/chunk.js';
import { keyOf } from '../storage/store.js';
import type { WorkbookModel } from '../workbook/workbook-model.js';
import { firstCellOf, headingAt, nameColumns, writeHeadings } from './columns.js';
import { updateTable } from './edit-tables.js';
import { growTable, resizeFilter } from './grow-table.js';

/** `new` means that the cell had no entry before, and `undefined` that it was not edited. */
type EditAt = (row: number, column: number) => 'new' | 'changed' | undefined;

function editsIn({ pairs }: SheetPatch): EditAt {
  const byKey = new Map(pairs.map((pair) => [keyOf(pair.top, pair.column), pair]));
  return (row, column) => {
    const offset = row & OFFSET_MASK;
    const { before = NO_CHUNK, after = NO_CHUNK } = byKey.get(keyOf(row - offset, column)) ?? {};
    if (before.sameEntry(after, offset)) return undefined;
    return before.isEntered(offset) ? 'changed' : 'new';
  };
}

function isFree({ workbook, id }: SheetModel, area: Area): boolean {
  return !tablesOn(workbook.structure, id, area).length;
}

/** A new entry just right of the header adds a column. */
function widen(model: SheetModel, table: Table, editAt: EditAt): void {
  const { top, left, bottom } = table.area;
  let { right } = table.area;
  const joins = (column: number): boolean =>
    editAt(top, column) === 'new' && isFree(model, areaOf(top, column, bottom, column));
  while (table.hasHeader && right < LAST_COLUMN && joins(right + 1)) right++;
  if (right === table.area.right) return;
  const added = Array.from({ length: right - table.area.right }, () => undefined);
  const columns = nameColumns([...table.columns, ...added], (index) => headingAt(model, top, left + index));
  const area = { ...table.area, right };
  updateTable(model.workbook, table.name, () => ({ ...table, area, columns }));
  resizeFilter(model, dataAndHeader(table), dataAndHeader({ ...table, area }));
}

function dataAndHeader(table: Table): Area {
  return { ...dataAreaOf(table), top: table.area.top };
}

/** An edited heading renames its column, in every formula too. An emptied heading leaves the name unchanged. */
export function followHeadings(model: SheetModel, table: Table, isEdited: (column: number) => boolean): void {
  const { top, left } = table.area;
  const edited = [...table.columns.keys()].filter(
    (index) => table.hasHeader && isEdited(left + index) && headingAt(model, top, left + index),
  );
  if (!edited.length) return;
  const names = nameColumns(
    table.columns.map((column, index) => (edited.includes(index) ? undefined : column)),
    (index) => headingAt(model, top, left + index),
  ).map(({ name }) => name);
  const renamed = (name: string): string | undefined =>
    names[table.columns.findIndex((column) => sameName(column.name, name))];
  if (names.some((name, index) => name !== table.columns[index].name)) {
    rewriteFormulas(model.workbook, (formula, { table: within }) =>
      renameColumns(formula, table.name, within?.name === table.name, renamed),
    );
  }
  const changed = updateTable(model.workbook, table.name, (current) => ({
    ...current,
    columns: current.columns.map((column, index) => ({ ...column, name: names[index] })),
  }));
  writeHeadings(model, changed, edited);
}

/** New entries just beneath a table join it, unless their row has older entries. */
function lengthen(model: SheetModel, table: Table, editAt: EditAt): void {
  const { left, right } = table.area;
  const columns = table.columns.map((_, index) => left + index);
  const joins = (row: number): boolean =>
    columns.some((column) => editAt(row, column) === 'new') &&
    columns.every((column) => editAt(row, column) === 'new' || model.entry(row, column) === null) &&
    isFree(model, areaOf(row, left, row, right));
  let { bottom } = table.area;
  while (!table.hasTotals && bottom < LAST_ROW && joins(bottom + 1)) bottom++;
  if (bottom > table.area.bottom) growTable(model, table, bottom);
}

/** A new formula in the first row of an otherwise empty column fills the column. */
function calculateColumns(model: SheetModel, table: Table, editAt: EditAt): void {
  const { bottom } = dataAreaOf(table);
  for (const index of table.columns.keys()) {
    const { row, column } = firstCellOf(table, index);
    const formula = editAt(row, column) === 'new' && model.store.formulaAt(row, column);
    const below = areaOf(row + 1, column, bottom, column);
    if (!formula || (row < bottom && model.store.extent(below)[0] > 0)) continue;
    for (let next = row + 1; next <= bottom; next++) model.setEntry(next, column, formula);
    updateTable(model.workbook, table.name, (current) => ({
      ...current,
      columns: current.columns.map((other, at) =>
        at === index ? { ...other, formula: formula.textAt(row, column) } : other,
      ),
    }));
  }
}

/** Updates each table after an edit: new columns first, since the later steps name, fill and lengthen them too. */
export function updateTables(workbook: WorkbookModel, entered: Patch): void {
  for (const patch of entered.sheets) {
    const model = workbook.model(patch.sheet);
    const editAt = editsIn(patch);
    for (const { name } of tablesOn(workbook.structure, model.id)) {
      const current = (): Table => findTable(workbook.structure, name)!;
      const { top } = current().area;
      widen(model, current(), editAt);
      followHeadings(model, current(), (column) => !!editAt(top, column));
      calculateColumns(model, current(), editAt);
      lengthen(model, current(), editAt);
    }
  }
}
