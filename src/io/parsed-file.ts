import { modelOf } from '../sheet/model-of.js';
import type { SheetModel } from '../sheet/sheet-model.js';
import type { Sheet } from '../sheet/sheet.js';
import type { SlicedWork } from './slices.js';

export interface ImportResult {
  /** What was guessed or left behind, in sentences for the person who opened the file. */
  warnings: string[];
}

/** A file that has been read, and has touched no sheet yet. */
export interface ParsedFile extends ImportResult {
  /** Replaces the sheet's content. Call it inside a transaction. It may add to `warnings`. */
  write(sheet: Sheet): void;
  /** Like `write`, but in steps, for a sheet of a draft workbook. */
  fill?(model: SheetModel): SlicedWork<void>;
}

export function importFile(sheet: Sheet, file: ParsedFile): ImportResult {
  modelOf(sheet).transact('load', () => file.write(sheet));
  return { warnings: file.warnings };
}
