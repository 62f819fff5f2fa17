export type { NumberSheetEventMap, SelectionDetail, SheetErrorDetail } from './element/events.js';
export { NumberSheet } from './element/number-sheet.js';
export type { Strings } from './element/strings.js';
export type { CellError, Value } from './formula/value.js';
export type { SheetDocument } from './sheet/document/types.js';
export type { Sheet } from './sheet/sheet.js';
export type { Cell, CellChange, ChangeDetail, Input, Proposal, Ref } from './sheet/types.js';
export type { Workbook } from './sheet/workbook.js';
