import { modelOf } from '../../sheet/model-of.js';
import type { Sheet } from '../../sheet/sheet.js';
import { decodeText } from '../decode-text.js';
import { importFile, type ImportResult } from '../parsed-file.js';
import { runAtOnce } from '../slices.js';
import { checkOptions, type CsvImportOptions } from './options.js';
import { readCsv } from './read-csv.js';

export { exportCsv } from './export-csv.js';
export type { CsvExportOptions, CsvImportOptions } from './options.js';

/** Replaces the sheet's content with CSV or TSV, as one undo step. If it throws, nothing has changed. */
export function importCsv(
  sheet: Sheet,
  data: string | Uint8Array,
  options: CsvImportOptions = {},
): ImportResult {
  if (typeof data !== 'string' && !ArrayBuffer.isView(data)) {
    throw new TypeError('CSV data must be a string or a Uint8Array.');
  }
  checkOptions(options);
  const warnings: string[] = [];
  const { locale } = modelOf(sheet);
  const text = decodeText(data, warnings, { encoding: options.encoding, locale });
  return importFile(sheet, runAtOnce(readCsv(text, options, locale, warnings)));
}
