// Operations on whole sheets. Formulas are updated as in Excel.
import { readPrefix } from '../../formula/syntax/names.js';
import { deleteSheet, mapTokens, renameSheet as renameInFormula } from '../../formula/syntax/rename.js';
import { sameName, type SheetTab, tablesOn } from '../../formula/workbook-structure.js';
import { rewriteFormulas } from '../references/rewrite-formulas.js';
import type { SheetModel } from '../sheet-model.js';
import { dropTable } from '../tables/edit-tables.js';
import { checkSheets } from './sheet-names.js';

function changeTab({ workbook, id }: SheetModel, change: Partial<SheetTab>): void {
  const { structure } = workbook;
  const sheets = structure.sheets.map((sheet) => (sheet.id === id ? { ...sheet, ...change } : sheet));
  workbook.setStructure({ ...structure, sheets });
}

export function renameSheet(model: SheetModel, name: string): void {
  const { workbook, name: oldName } = model;
  if (name === oldName) return;
  workbook.withoutTableUpdates(() => {
    changeTab(model, { name });
    rewriteFormulas(workbook, (formula) => renameInFormula(formula, oldName, name));
  });
}

export function setSheetHidden(model: SheetModel, hidden: boolean): void {
  changeTab(model, { hidden });
}

export function removeSheet(model: SheetModel): void {
  const { workbook, id, name } = model;
  const order = workbook.structure.sheets.map((sheet) => sheet.name);
  const sheets = workbook.structure.sheets.filter((sheet) => sheet.id !== id);
  checkSheets(sheets);
  workbook.withoutTableUpdates(() => {
    model.reset();
    for (const table of tablesOn(workbook.structure, id)) dropTable(workbook, table);
    rewriteFormulas(workbook, (formula) => deleteSheet(formula, name, order));
    const { structure } = workbook;
    workbook.setStructure({
      ...structure,
      sheets,
      names: structure.names.filter(({ sheet }) => sheet !== id),
    });
  });
}

/** A sheet that ends a 3-D reference, as in `Jan:Mar!A1`, drops out of it by moving past the other end. */
export function moveSheet({ workbook, id, name, tab }: SheetModel, index: number): void {
  const before = workbook.structure.sheets;
  const after = before.filter((sheet) => sheet.id !== id);
  after.splice(index, 0, tab!);
  const comesFirst = (sheets: readonly SheetTab[], first: string, second: string): boolean =>
    sheets.findIndex((sheet) => sameName(sheet.name, first)) <
    sheets.findIndex((sheet) => sameName(sheet.name, second));
  const isReversed = (prefix: string): boolean => {
    const { sheet, lastSheet } = readPrefix(prefix);
    return !!lastSheet && comesFirst(before, sheet!, lastSheet) !== comesFirst(after, sheet!, lastSheet);
  };
  const order = before.map((sheet) => sheet.name);
  workbook.withoutTableUpdates(() => {
    rewriteFormulas(workbook, (formula) =>
      mapTokens(formula, ({ text, prefix }) => (isReversed(prefix) ? deleteSheet(text, name, order) : text)),
    );
    workbook.setStructure({ ...workbook.structure, sheets: after });
  });
}
