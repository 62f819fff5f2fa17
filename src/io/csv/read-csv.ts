import { stringifyAddress } from '../../formula/address.js';
import { type SavedCell, savedText } from '../../sheet/entries/saved-cell.js';
import { modelOf } from '../../sheet/model-of.js';
import type { SheetModel } from '../../sheet/sheet-model.js';
import { unregisterTable } from '../../sheet/tables/edit-tables.js';
import { checkSize } from '../check-limit.js';
import { isForeignNumber } from '../fields.js';
import type { ParsedFile } from '../parsed-file.js';
import { runAtOnce, type SlicedWork } from '../slices.js';
import { splitRows } from '../split-rows.js';
import { guessDelimiter } from './guess-delimiter.js';
import { NotationDetector } from './notation.js';
import type { CsvImportOptions } from './options.js';
import { readField } from './read-field.js';

function* enterSlices(
  model: SheetModel,
  slices: readonly SavedCell[][][],
  rowCount: number,
): SlicedWork<void> {
  model.reset();
  // A leftover table would apply its totals, calculated columns and references to the new data.
  const { workbook } = model;
  for (const { name, sheet } of workbook.structure.tables)
    if (sheet === model.id) unregisterTable(workbook, name);
  let row = 0;
  for (const rows of slices) {
    for (const cells of rows) {
      cells.forEach((saved, column) => saved === null || model.setSaved(row, column, saved));
      row++;
    }
    yield row / rowCount;
  }
}

/** Makes two passes, since the field that reveals how numbers or dates are written may come last. */
export function* readCsv(
  text: string,
  options: CsvImportOptions,
  locale: string,
  warnings: string[],
): SlicedWork<ParsedFile> {
  const [declaration = '', declared] = /^"?sep=([^"\r\n])"?[,;\t]*(?:\r\n?|\n)/i.exec(text) ?? [];
  // DOS programs end a file with Ctrl+Z.
  text = text.slice(declaration.length, text.endsWith('\x1a') ? -1 : undefined);
  const delimiter = options.delimiter ?? declared ?? guessDelimiter(text, warnings);

  const detector = new NotationDetector(locale);
  const slices: SavedCell[][][] = [];
  let rowCount = 0;
  let filled = 0;
  let width = 0;
  /** The length of the longest row above the first row with a number. */
  let headerWidth = 0;
  let inHeader = true;
  let longRow: number | undefined;
  let strayQuote: string | undefined;
  for (const { rows, end, stray } of splitRows(text, delimiter)) {
    for (const fields of rows) {
      for (const field of fields) {
        if (!field) continue;
        filled++;
        detector.add(field);
      }
      checkSize('The file', ++rowCount, fields.length, filled);
      width = Math.max(width, fields.length);
      inHeader &&= !fields.some(isForeignNumber);
      if (inHeader) headerWidth = width;
      else if (headerWidth > 1 && fields[headerWidth]?.trim()) longRow ??= rowCount;
    }
    slices.push(rows);
    strayQuote ??= stray;
    yield end / (text.length || 1) / 2;
  }
  if (strayQuote)
    warnings.push(`The quote in ${strayQuote.slice(0, 40)} does not enclose a field and was kept.`);

  if (longRow) warnings.push(`Row ${longRow} is longer than the header: a value in it may lack its quotes.`);

  const notation = detector.decide(options, delimiter[0], warnings);
  let misfit: string | undefined;
  let row = 0;
  for (const rows of slices) {
    for (const cells of rows) {
      for (let column = 0; column < cells.length; column++) {
        const field = cells[column] as string;
        const isBlank = !field || (cells.length === 1 && width > 1 && !field.trim());
        const saved = isBlank ? null : readField(field, notation, options, locale);
        if (saved === undefined) misfit ??= `${field} in ${stringifyAddress(row, column)}`;
        cells[column] = saved === undefined ? savedText(field) : saved;
      }
      row++;
    }
    yield (1 + row / rowCount) / 2;
  }
  if (misfit)
    warnings.push(`${misfit}, and any like it, stayed text: it does not fit the file's numbers or dates.`);

  const fill = (model: SheetModel): SlicedWork<void> => enterSlices(model, slices, rowCount);
  return { warnings, fill, write: (sheet) => runAtOnce(fill(modelOf(sheet))) };
}
