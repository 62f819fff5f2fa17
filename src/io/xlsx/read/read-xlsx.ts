import { WHOLE_SHEET } from '../../../formula/area.js';
import type { SheetModel } from '../../../sheet/sheet-model.js';
import type { WorkbookModel } from '../../../sheet/workbook/workbook-model.js';
import type { ParsedFile } from '../../parsed-file.js';
import { runInSlices, withinShare, type Work } from '../../slices.js';
import type { XlsxReadOptions } from '../../xlsx-support.js';
import { addressIn } from '../address-in.js';
import { rememberLacking } from '../lacking.js';
import type { CellLoader, Loading } from './cell-loader.js';
import { correctDayNumbers } from './date-system.js';
import { Findings } from './findings.js';
import { noteUnreadParts } from './left-behind.js';
import { type Destination, loadStructure } from './load-structure.js';
import { loadWorksheet } from './load-worksheet.js';
import { ValueReader } from './read-value.js';
import { differencesWarning, findDifferences } from './saved-results.js';
import { openWorkbookFile } from './workbook-file.js';

/** How much of the progress is reading. The rest is calculating. */
const READING_SHARE = 0.8;

function* fillDraft(bytes: Uint8Array, destination: Destination): Work<Loading> {
  const findings = new Findings();
  const file = yield* openWorkbookFile(bytes);
  noteUnreadParts(file.zip, findings);
  const [worksheets, importer] = yield* loadStructure(file, destination, findings);
  const values = new ValueReader(file, destination.draft.settings.locale);
  const loading: Loading = { file, importer, values, findings, results: [] };
  const loaders: CellLoader[] = [];
  for (const worksheet of worksheets) loaders.push(yield* loadWorksheet(loading, worksheet));
  for (const loader of loaders) loader.restoreSpills();
  return loading;
}

function* calculate(draft: WorkbookModel, loading: Loading): Work<void> {
  const { file, importer, findings } = loading;
  // Writers that cannot calculate save 0 for every formula, or nothing.
  const results = file.isUncalculated && loading.results.every(({ value }) => !value) ? [] : loading.results;
  yield* draft.calculator.recalculateInSlices();
  let differing = yield* findDifferences(draft, results);
  if (file.is1904 && differing.length) {
    yield* correctDayNumbers(differing, loading);
    yield* draft.calculator.recalculateInSlices();
    differing = yield* findDifferences(draft, results);
  }
  const [first] = differing;
  if (first)
    findings.remarks.push(
      differencesWarning(differing, addressIn(importer.scope.sheets, first.model.id, first)),
    );
  if (file.is1904 && importer.hasFormulas && !results.length) {
    findings.remarks.push(
      'The file counts days from 1904. A formula that uses a day as a plain number is 1,462 out.',
    );
  }
  if (file.roundsAsDisplayed) {
    findings.remarks.push(
      'The file rounds each result to the digits that it shows. Here every digit is kept.',
    );
  }
}

/** For a sheet that is not alone in its workbook, whose other sheets must stay. */
function copySheet(source: SheetModel, target: SheetModel): void {
  const { workbook, id } = target;
  workbook.restructure(() => {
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
  { model, isAlone = false, sheet: choice }: XlsxReadOptions,
): Work<ParsedFile> {
  const { workbook, id } = model;
  const { structure } = workbook;
  const draft = workbook.draft();
  if (isAlone)
    draft.setStructure({ ...structure, tables: structure.tables.filter(({ sheet }) => sheet !== id) });
  const loading = yield* withinShare(
    fillDraft(bytes, { draft, sheetId: id, isAlone, choice }),
    0,
    READING_SHARE,
  );
  yield* withinShare(calculate(draft, loading), READING_SHARE, 1);
  const { findings, importer } = loading;
  return {
    warnings: findings.warnings(importer.awaited),
    write() {
      const replacesAll = !isAlone || (workbook.structure === structure && structure.sheets.length === 1);
      if (replacesAll) workbook.adopt(draft);
      else copySheet(draft.model(id), model);
      rememberLacking(workbook, findings.lacking);
    },
  };
}

/** Reads and calculates a file in a draft, while the page stays responsive. Touches no sheet. */
export async function readXlsx(bytes: Uint8Array, options: XlsxReadOptions): Promise<ParsedFile> {
  if (!ArrayBuffer.isView(bytes)) throw new TypeError('xlsx data must be a Uint8Array.');
  return runInSlices(readWorkbook(bytes, options), options);
}
