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

/** The sheet that a file is opened into. */
export interface ImportTarget {
  locale: string;
  /** Becomes the file's first visible sheet. */
  model: SheetModel;
}

export function targetOf(model: SheetModel): ImportTarget {
  return { locale: model.locale, model };
}

export interface XlsxReadOptions extends XlsxImportOptions, ImportTarget {
  /** Whether to read one worksheet into the target sheet, and leave the rest of its workbook alone. */
  isSingleSheet?: boolean;
}

export interface WrittenFile {
  bytes: Uint8Array;
  /** What the file could not hold, in sentences. */
  warnings: string[];
}

export interface XlsxSupport {
  read(bytes: Uint8Array, options: XlsxReadOptions): Promise<ParsedFile>;
  /** The sheets must belong to one workbook. */
  write(models: readonly SheetModel[]): Promise<WrittenFile>;
  /** Sentences on what a saved copy would lack of the xlsx file that the workbook was opened from. */
  lostContentWarnings(workbook: WorkbookModel): string[];
}

// The xlsx script is bundled apart from the main one, so the two can only meet on the global object.
const KEY = Symbol.for('number-sheet.xlsx');
const registry = globalThis as { [KEY]?: XlsxSupport };

/** Undefined until `number-sheet/xlsx` or its script has loaded, so do not cache the result. */
export function xlsxSupport(): XlsxSupport | undefined {
  return registry[KEY];
}

export function provideXlsxSupport(support: XlsxSupport): void {
  registry[KEY] = support;
}
