export type { CustomFunction } from './formula/custom-function.js';
export { CellError, type ErrorCode, type Value } from './formula/value.js';
export { type CsvExportOptions, type CsvImportOptions, exportCsv, importCsv } from './io/csv/index.js';
export type { ImportResult } from './io/parsed-file.js';
export type { SheetDocument } from './sheet/document/types.js';
export { Sheet } from './sheet/sheet.js';
export type { Cell, CellChange, ChangeDetail, Input, Ref, SheetOptions } from './sheet/types.js';
export type { SheetTable, TableOptions } from './sheet/tables/set-table.js';
export { Workbook, type WorkbookName } from './sheet/workbook.js';
