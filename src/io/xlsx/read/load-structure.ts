// The sheets, tables and names of a file, which must all be known before any of its formulas can be read.
import type { SheetTab } from '../../../formula/workbook-structure.js';
import type { SheetModel } from '../../../sheet/sheet-model.js';
import type { WorkbookModel } from '../../../sheet/workbook/workbook-model.js';
import { checkLimit } from '../../check-limit.js';
import type { SlicedWork } from '../../slices.js';
import { readNames } from '../content/names.js';
import { readTable, withColumnFormulas } from '../content/tables.js';
import { FormulaImporter } from '../formulas/import-formula.js';
import { SymbolTable, translateNames } from '../formulas/symbol-table.js';
import { pathsOfType, readRelationships } from '../package/relationships.js';
import { readTree } from '../package/xml-tree.js';
import { allowedNames, allWorksheets, chooseWorksheet } from './choose-sheets.js';
import type { ImportReport } from './import-report.js';
import type { Worksheet } from './load-worksheet.js';
import type { Tab, WorkbookFile } from './workbook-file.js';

export interface ImportDestination {
  /** An empty draft of the workbook. */
  draft: WorkbookModel;
  /** The sheet that receives the first visible worksheet, or the only one. */
  sheetId: number;
  /** Whether only that sheet is replaced, and the rest of the workbook stays. */
  isSingleSheet: boolean;
  /** The name or index of the one worksheet to import, if the caller chose one. */
  choice: string | number | undefined;
}

/** Bounds quadratic work: each table is checked against all earlier ones. */
const MAX_TABLES = 10_000;

/** Creates the draft's sheets, and pairs each with its tab in the file. */
function placeWorksheets(
  { tabs }: WorkbookFile,
  destination: ImportDestination,
  report: ImportReport,
): [Tab, SheetModel][] {
  const { draft, sheetId, isSingleSheet, choice } = destination;
  if (isSingleSheet) return [[chooseWorksheet(tabs, choice, report), draft.model(sheetId)]];
  const chosen = choice === undefined ? allWorksheets(tabs, report) : [chooseWorksheet(tabs, choice, report)];
  const names = allowedNames(chosen, report);
  const areAllHidden = chosen.every(({ hidden }) => hidden);
  const sheets = chosen.map(({ hidden }, index) => ({
    name: names[index],
    hidden: hidden && !(areAllHidden && index === 0),
  }));
  return draft.resetSheets(sheets, sheetId).map((model, index) => [chosen[index], model]);
}

function* openWorksheet(
  { zip }: WorkbookFile,
  path: string,
  model: SheetModel,
  report: ImportReport,
): SlicedWork<Worksheet> {
  const relationships = yield* readRelationships(zip, path);
  const worksheet: Worksheet = { path, model, relationships, tables: [] };
  for (const tablePath of pathsOfType(zip, relationships, 'table')) {
    checkLimit('The file', model.workbook.structure.tables.length + 1, MAX_TABLES, 'tables');
    const root = yield* readTree(zip, tablePath);
    try {
      const table = readTable(root, model.id)!;
      model.workbook.addTable(table);
      worksheet.tables.push([table, root]);
    } catch {
      report.dropped.add('some table definitions');
    }
    yield 0;
  }
  return worksheet;
}

export function* loadStructure(
  file: WorkbookFile,
  destination: ImportDestination,
  report: ImportReport,
): SlicedWork<[Worksheet[], FormulaImporter]> {
  const { draft, isSingleSheet } = destination;
  const placed = placeWorksheets(file, destination, report);
  const worksheets: Worksheet[] = [];
  for (const [tab, model] of placed)
    worksheets.push(yield* openWorksheet(file, tab.worksheetPath!, model, report));

  const sheets = placed.map(([tab, model]): SheetTab => ({
    id: model.id,
    name: isSingleSheet ? tab.name : model.name,
    hidden: false,
  }));
  // Reversed, so that if two worksheets have one name, formulas refer to the first.
  const renamedSheets = new Map(
    placed.map(([tab], index) => [tab.name.toUpperCase(), sheets[index].name] as const).reverse(),
  );
  const sheetIds = new Map(placed.map(([tab, model]) => [tab, model.id]));
  const tables = worksheets.flatMap((worksheet) => worksheet.tables);
  const symbols = new SymbolTable({ sheets, names: [], tables: tables.map(([table]) => table) }, (name) =>
    draft.declarationOf(name),
  );
  symbols.define(
    readNames(
      file.root,
      file.tabs.map((tab) => sheetIds.get(tab)),
    ).filter(({ name }) => !symbols.table(name)),
  );
  const importer = new FormulaImporter(symbols, { isSingleSheet, renamedSheets });

  if (!isSingleSheet) {
    const names = translateNames(symbols, ({ formula, sheet }) => importer.translateText(formula, sheet));
    symbols.define(names);
    draft.addNames(names);
    if (symbols.droppedNames.size) report.droppedQuietly.add('the names that could not be calculated');
  }
  const calculated = new Map(
    tables.map(([table, root]) => [table.name, withColumnFormulas(table, root, importer).columns]),
  );
  const { structure } = draft;
  draft.setStructure({
    ...structure,
    tables: structure.tables.map((table) => ({
      ...table,
      columns: calculated.get(table.name) ?? table.columns,
    })),
    iteration: file.iteration ?? structure.iteration,
  });
  return [worksheets, importer];
}
