import type { SheetModel } from './sheet-model.js';
import type { WorkbookModel } from './workbook/workbook-model.js';

// Registered symbols, so that the separately bundled xlsx script finds the main script's models.
export const SHEET_MODEL: unique symbol = Symbol.for('number-sheet.model');
export const WORKBOOK_MODEL: unique symbol = Symbol.for('number-sheet.book');

/** Links a public object to its model. Unlike a private field, a symbol key works through a proxy. */
export function attach<T extends object>(
  facade: T,
  key: typeof SHEET_MODEL | typeof WORKBOOK_MODEL,
  value: SheetModel | WorkbookModel,
): T {
  return Object.defineProperty(facade, key, { value });
}

export function modelOf(sheet: object): SheetModel {
  const model = (sheet as { [SHEET_MODEL]?: SheetModel } | undefined)?.[SHEET_MODEL];
  if (!model)
    throw new TypeError('A Sheet is needed, such as `new Sheet()` or the `sheet` property of the element.');
  return model;
}

export function isWorkbook(target: object): boolean {
  return !!(target as { [WORKBOOK_MODEL]?: WorkbookModel } | undefined)?.[WORKBOOK_MODEL];
}

export function workbookModelOf(workbook: object): WorkbookModel {
  if (isWorkbook(workbook)) return (workbook as { [WORKBOOK_MODEL]: WorkbookModel })[WORKBOOK_MODEL];
  throw new TypeError(
    'A Workbook is needed, such as `new Workbook()` or the `workbook` property of the element.',
  );
}
