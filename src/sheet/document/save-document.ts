import { stringifyAddress, stringifyArea } from '../../formula/address.js';
import { WHOLE_SHEET } from '../../formula/area.js';
import { type Table, tablesOn, type WorkbookStructure } from '../../formula/workbook-structure.js';
import { saveEntry } from '../entries/save-entry.js';
import type { SavedCell } from '../entries/saved-cell.js';
import type { SheetModel } from '../sheet-model.js';
import { FIRST_SHEET_NAME } from '../workbook/sheet-names.js';
import type { WorkbookModel } from '../workbook/workbook-model.js';
import type { SavedSheet, SavedTable, SheetDocument } from './types.js';

function saveCells(model: SheetModel): SavedSheet['cells'] {
  const cells: SavedSheet['cells'] = {};
  let list: SavedCell[] = [];
  let nextRow = -1;
  let listColumn = -1;
  model.eachEntry(model.store.chunksIn(), WHOLE_SHEET, (entry, row, column) => {
    if (row !== nextRow || column !== listColumn) cells[stringifyAddress(row, column)] = list = [];
    list.push(saveEntry(entry, row, column));
    nextRow = row + 1;
    listColumn = column;
  });
  return cells;
}

function saveNames(
  { names }: WorkbookStructure,
  scope: number | undefined,
): Record<string, string> | undefined {
  const own = names.filter(({ sheet }) => sheet === scope);
  return own.length ? Object.fromEntries(own.map(({ name, formula }) => [name, formula])) : undefined;
}

function saveTable({ name, area, hasHeader, hasTotals, columns, style }: Table): SavedTable {
  return {
    name,
    range: stringifyArea(area),
    ...(!hasHeader && { hasHeader }),
    ...(hasTotals && { hasTotals }),
    columns: columns.map(({ name, formula }) => (formula ? { name, formula } : { name })),
    ...(style && { style: { ...style } }),
  };
}

function saveSheet(model: SheetModel): SavedSheet {
  const { structure } = model.workbook;
  const localNames = saveNames(structure, model.id);
  const tables = tablesOn(structure, model.id).map(saveTable);
  return {
    name: model.name,
    ...(model.hidden && { hidden: true }),
    cells: saveCells(model),
    ...model.rangeState.save(),
    ...(localNames && { localNames }),
    ...(tables.length > 0 && { tables }),
  };
}

function fitsVersion1(workbook: WorkbookModel): boolean {
  const { sheets, names, tables, iteration } = workbook.structure;
  return (
    sheets.length === 1 &&
    sheets[0].name === FIRST_SHEET_NAME &&
    !names.length &&
    !tables.length &&
    !iteration &&
    workbook.arithmetic === 'binary' &&
    workbook.models[0].rangeState.fitsVersion1
  );
}

/** Writes the oldest format version that can hold the content, so that older releases can open it. */
export function saveDocument(workbook: WorkbookModel): SheetDocument {
  const { models, structure, arithmetic } = workbook;
  if (fitsVersion1(workbook))
    return { version: 1, cells: saveCells(models[0]), ...models[0].rangeState.save() };
  const [first, ...moreSheets] = models.map(saveSheet);
  const names = saveNames(structure, undefined);
  return {
    version: 2,
    ...first,
    ...(moreSheets.length > 0 && { moreSheets }),
    ...(names && { names }),
    ...(arithmetic !== 'binary' && { arithmetic }),
    ...(structure.iteration && { iteration: { ...structure.iteration } }),
  };
}
