import { WHOLE_SHEET } from '../../../formula/area.js';
import type { SheetModel } from '../../../sheet/sheet-model.js';
import type { WorkbookModel } from '../../../sheet/workbook/workbook-model.js';
import type { ParsedFile } from '../../parsed-file.js';
import { runInSlices, scaleProgress, type SlicedWork } from '../../slices.js';
import type { XlsxReadOptions } from '../../xlsx-support.js';
import { cellLabel } from '../cell-label.js';
import { recordLostContent } from '../lost-content.js';
import { differencesWarning, findDifferences } from './cached-results.js';
import type { CellLoader, ImportContext } from './cell-loader.js';
import { correctDayNumbers } from './date-system.js';
import { ImportReport } from './import-report.js';
import { type ImportDestination, loadStructure } from './load-structure.js';
import { loadWorksheet } from './load-worksheet.js';
import { reportUnreadParts } from './unread-content.js';
import { ValueReader } from './value-reader.js';
import { openWorkbookFile } from './workbook-file.js';

/** The fraction of progress given to reading. The rest is for calculating. */
const READING_SHARE = 0.8;

function* fillDraft(bytes: Uint8Array, destination: ImportDestination): SlicedWork<ImportContext> {
  const report = new ImportReport();
  const file = yield* openWorkbookFile(bytes);
  reportUnreadParts(file.zip, report);
  const [worksheets, importer] = yield* loadStructure(file, destination, report);
  const values = new ValueReader(file, destination.draft.settings.locale);
  const context: ImportContext = { file, importer, values, report, results: [] };
  const loaders: CellLoader[] = [];
  for (const worksheet of worksheets) loaders.push(yield* loadWorksheet(context, worksheet));
  for (const loader of loaders) loader.restoreSpills();
  return context;
}

function* calculate(draft: WorkbookModel, context: ImportContext): SlicedWork<void> {
  const { file, importer, report } = context;
  // Writers that cannot calculate save 0 for every formula, or nothing.
  const results = file.isUncalculated && context.results.every(({ value }) => !value) ? [] : context.results;
  yield* draft.calculator.recalculateInSlices();
  let differing = yield* findDifferences(draft, results);
  if (file.is1904 && differing.length) {
    yield* correctDayNumbers(differing, context);
    yield* draft.calculator.recalculateInSlices();
    differing = yield* findDifferences(draft, results);
  }
  const [first] = differing;
  if (first)
    report.messages.push(
      differencesWarning(differing, cellLabel(importer.symbols.sheets, first.model.id, first)),
    );
  if (file.is1904 && importer.hasFormulas && !results.length) {
    report.messages.push(
      'The file counts days from 1904. A formula that uses a day as a plain number is 1,462 out.',
    );
  }
  if (file.roundsAsDisplayed) {
    report.messages.push(
      'The file rounds each result to the digits that it shows. Here every digit is kept.',
    );
  }
}

/** Replaces one sheet, and leaves the other sheets of its workbook as they are. */
function copySheet(source: SheetModel, target: SheetModel): void {
  const { workbook, id } = target;
  workbook.withoutTableUpdates(() => {
    target.reset();
    workbook.setStructure({
      ...workbook.structure,
      tables: workbook.structure.tables.filter(({ sheet }) => sheet !== id),
    });
    for (const table of source.workbook.structure.tables) if (table.sheet === id) workbook.addTable(table);
    source.eachEntry(source.store.chunksIn(), WHOLE_SHEET, (_, row, column) =>
      target.setSaved(row, column, source.saved(row, column)),
    );
    target.rangeState = source.rangeState;
  });
}

function* readWorkbook(
  bytes: Uint8Array,
  { model, isSingleSheet = false, sheet: choice }: XlsxReadOptions,
): SlicedWork<ParsedFile> {
  const { workbook, id } = model;
  const { structure } = workbook;
  const draft = workbook.draft();
  if (isSingleSheet)
    draft.setStructure({ ...structure, tables: structure.tables.filter(({ sheet }) => sheet !== id) });
  const context = yield* scaleProgress(
    fillDraft(bytes, { draft, sheetId: id, isSingleSheet, choice }),
    0,
    READING_SHARE,
  );
  yield* scaleProgress(calculate(draft, context), READING_SHARE, 1);
  const { report, importer } = context;
  return {
    warnings: report.warnings(importer.unloaded),
    write() {
      const replacesAll =
        !isSingleSheet || (workbook.structure === structure && structure.sheets.length === 1);
      if (replacesAll) workbook.adopt(draft);
      else copySheet(draft.model(id), model);
      recordLostContent(workbook, report.lostContent);
    },
  };
}

/** Reads and calculates a file in a draft, in time slices. No sheet changes until the result's `write` is called. */
export async function readXlsx(bytes: Uint8Array, options: XlsxReadOptions): Promise<ParsedFile> {
  if (!ArrayBuffer.isView(bytes)) throw new TypeError('xlsx data must be a Uint8Array.');
  return runInSlices(readWorkbook(bytes, options), options);
}
