import type { SheetModel } from '../sheet/sheet-model.js';
import type { WorkbookModel } from '../sheet/workbook/workbook-model.js';
import type { ParsedFile } from './parsed-file.js';
import type { SliceOptions } from './slices.js';

export interface XlsxImportOptions extends SliceOptions {
  /**
   * The name or zero-based index of the one worksheet to open. Without it a `Workbook` gets them all, and a `Sheet`
   * the first visible one.
   */
  sheet?: string | number;
}

/** What a reader should know of the sheet that a file is meant for. */
export interface Target {
  locale: string;
  /** It becomes the file's first visible sheet. */
  model: SheetModel;
}

export function targetOf(model: SheetModel): Target {
  return { locale: model.locale, model };
}

export interface XlsxReadOptions extends XlsxImportOptions, Target {
  /** Whether one worksheet is to go into the target's sheet, and the rest of its workbook is to stay. */
  isAlone?: boolean;
}

export interface WrittenFile {
  bytes: Uint8Array;
  /** What the file could not hold, in sentences. */
  warnings: string[];
}

export interface XlsxSupport {
  read(bytes: Uint8Array, options: XlsxReadOptions): Promise<ParsedFile>;
  /** Takes sheets of one workbook. */
  write(models: readonly SheetModel[]): Promise<WrittenFile>;
  /** What a copy of the workbook lacks of the xlsx file that it was opened from, in sentences. */
  lackingWarnings(workbook: WorkbookModel): string[];
}

// The xlsx script is bundled apart from the main one, so the two can only meet on the global object.
const KEY = Symbol.for('number-sheet.xlsx');
const registry = globalThis as { [KEY]?: XlsxSupport };

/** Present once `number-sheet/xlsx` or its script has loaded. Ask at the time of use. */
export function xlsxSupport(): XlsxSupport | undefined {
  return registry[KEY];
}

export function provideXlsxSupport(support: XlsxSupport): void {
  registry[KEY] = support;
}
