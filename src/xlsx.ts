// The `number-sheet/xlsx` entry. Importing it also lets every <number-sheet> open and download xlsx files.
import { firstVisibleSheet } from './formula/workbook-structure.js';
import { importFile, type ImportResult } from './io/parsed-file.js';
import { provideXlsxSupport, targetOf, type XlsxImportOptions } from './io/xlsx-support.js';
import { lostContentWarnings } from './io/xlsx/lost-content.js';
import { readXlsx } from './io/xlsx/read/read-xlsx.js';
import { writeXlsx } from './io/xlsx/write/write-xlsx.js';
import { isWorkbook, modelOf, workbookModelOf } from './sheet/model-of.js';
import type { Sheet } from './sheet/sheet.js';
import type { Workbook } from './sheet/workbook.js';

export type { ImportResult, XlsxImportOptions };

function firstSheetOf(workbook: Workbook): Sheet {
  return workbook.sheet(firstVisibleSheet(workbookModelOf(workbook).structure).name);
}

/**
 * Replaces a workbook's content with the whole file, or a sheet's with one worksheet, as one undo step. If it
 * rejects, nothing has changed.
 */
export async function importXlsx(
  target: Workbook | Sheet,
  data: Uint8Array,
  options?: XlsxImportOptions,
): Promise<ImportResult> {
  const isSingleSheet = !isWorkbook(target);
  const sheet = isSingleSheet ? (target as Sheet) : firstSheetOf(target as Workbook);
  return importFile(sheet, await readXlsx(data, { ...options, ...targetOf(modelOf(sheet)), isSingleSheet }));
}

/** Writes an xlsx file of a whole workbook, or of one sheet, as it is at the call. */
export async function exportXlsx(source: Workbook | Sheet): Promise<Uint8Array> {
  const { bytes } = await writeXlsx(isWorkbook(source) ? workbookModelOf(source).models : [modelOf(source)]);
  return bytes;
}

provideXlsxSupport({ read: readXlsx, write: writeXlsx, lostContentWarnings });
