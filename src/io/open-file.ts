import type { SheetModel } from '../sheet/sheet-model.js';
import type { ParsedFile } from './parsed-file.js';
import { readTextFile, type TextFileOptions } from './read-text-file.js';
import { runInSlices, scaleProgress, type SlicedWork } from './slices.js';
import { type ImportTarget, xlsxSupport } from './xlsx-support.js';

export interface ReadOptions extends TextFileOptions, ImportTarget {}

const PROGRESS_READ = 0.6;
const PROGRESS_ENTERED = 0.8;

/** Enters and calculates the file in a draft workbook, so that only adopting the draft blocks. */
function* stage(file: Required<ParsedFile>, { workbook, id }: SheetModel): SlicedWork<ParsedFile> {
  const draft = workbook.draft();
  // A file takes the place of all the sheets. A lone sheet keeps its name, and its defined names.
  if (workbook.structure.sheets.length > 1) draft.resetSheets(undefined, id);
  else draft.setStructure({ ...workbook.structure, tables: [] });
  yield* scaleProgress(file.fill(draft.model(id)), PROGRESS_READ, PROGRESS_ENTERED);
  yield* scaleProgress(draft.calculator.recalculateInSlices(), PROGRESS_ENTERED, 1);
  return { warnings: file.warnings, write: () => workbook.adopt(draft) };
}

/** Reads and calculates a JSON document, CSV, TSV or xlsx while the page stays responsive. Touches no sheet. */
export async function readFile(bytes: Uint8Array, options: ReadOptions): Promise<ParsedFile> {
  const { signal, onProgress, model } = options;
  signal?.throwIfAborted();
  if (String.fromCharCode(...bytes.subarray(0, 4)) === 'PK\x03\x04') {
    const xlsx = xlsxSupport();
    if (xlsx) return xlsx.read(bytes, options);
    throw new Error(
      'This page has not loaded number-sheet-xlsx.js, which opens xlsx files. Save the file as CSV.',
    );
  }
  const file = await readTextFile(bytes, {
    ...options,
    onProgress: (fraction) => onProgress?.(fraction * PROGRESS_READ),
  });
  if (file.fill && model) return runInSlices(stage(file as Required<ParsedFile>, model), options);
  onProgress?.(1);
  return file;
}
