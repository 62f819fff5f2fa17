// What is done to whole sheets. Formulas follow as they do in Excel.
import { sameName, type SheetOutline, tablesOn } from '../../formula/outline.js';
import { readPrefix } from '../../formula/syntax/names.js';
import { deleteSheet, mapTokens, renameSheet as renameInFormula } from '../../formula/syntax/rename.js';
import type { Model } from '../model.js';
import { rewordFormulas } from '../references/reword.js';
import { dropTable } from '../tables/edit-tables.js';
import { checkSheets } from './sheet-names.js';

function changeTab({ book, id }: Model, change: Partial<SheetOutline>): void {
  const { outline } = book;
  const sheets = outline.sheets.map((sheet) => (sheet.id === id ? { ...sheet, ...change } : sheet));
  book.setOutline({ ...outline, sheets });
}

export function renameSheet(model: Model, name: string): void {
  const { book, name: oldName } = model;
  if (name === oldName) return;
  book.restructure(() => {
    changeTab(model, { name });
    rewordFormulas(book, (formula) => renameInFormula(formula, oldName, name));
  });
}

export function setSheetHidden(model: Model, hidden: boolean): void {
  changeTab(model, { hidden });
}

export function removeSheet(model: Model): void {
  const { book, id, name } = model;
  const order = book.outline.sheets.map((sheet) => sheet.name);
  const sheets = book.outline.sheets.filter((sheet) => sheet.id !== id);
  checkSheets(sheets);
  book.restructure(() => {
    model.reset();
    for (const table of tablesOn(book.outline, id)) dropTable(book, table);
    rewordFormulas(book, (formula) => deleteSheet(formula, name, order));
    const { outline } = book;
    book.setOutline({ ...outline, sheets, names: outline.names.filter(({ sheet }) => sheet !== id) });
  });
}

/** A sheet that ends a range of sheets, as in `Jan:Mar!A1`, leaves that range when it moves past the other end. */
export function moveSheet({ book, id, name, tab }: Model, index: number): void {
  const before = book.outline.sheets;
  const after = before.filter((sheet) => sheet.id !== id);
  after.splice(index, 0, tab!);
  const comesFirst = (sheets: readonly SheetOutline[], first: string, second: string): boolean =>
    sheets.findIndex((sheet) => sameName(sheet.name, first)) <
    sheets.findIndex((sheet) => sameName(sheet.name, second));
  const isTurnedRound = (prefix: string): boolean => {
    const { sheet, lastSheet } = readPrefix(prefix);
    return !!lastSheet && comesFirst(before, sheet!, lastSheet) !== comesFirst(after, sheet!, lastSheet);
  };
  const order = before.map((sheet) => sheet.name);
  book.restructure(() => {
    rewordFormulas(book, (formula) =>
      mapTokens(formula, ({ text, prefix }) =>
        isTurnedRound(prefix) ? deleteSheet(text, name, order) : text,
      ),
    );
    book.setOutline({ ...book.outline, sheets: after });
  });
}
