// The sheets, tables and names of a file, which must all be known before any of its formulas can be read.
import type { SheetTab } from '../../../formula/workbook-structure.js';
import type { SheetModel } from '../../../sheet/sheet-model.js';
import type { WorkbookModel } from '../../../sheet/workbook/workbook-model.js';
import { checkLimit } from '../../check-limit.js';
import type { Work } from '../../slices.js';
import { readNames } from '../content/names.js';
import { readTable, withColumnFormulas } from '../content/tables.js';
import { FormulaImporter } from '../formulas/import-formula.js';
import { Scope, translateNames } from '../formulas/scope.js';
import { pathsOfType, readRelationships } from '../package/relationships.js';
import { readTree } from '../package/xml-tree.js';
import { allowedNames, allWorksheets, chooseWorksheet } from './choose-sheets.js';
import type { Findings } from './findings.js';
import type { Worksheet } from './load-worksheet.js';
import type { Tab, WorkbookFile } from './workbook-file.js';

/** Where a file is to go. */
export interface Destination {
  /** An empty draft of the workbook. */
  draft: WorkbookModel;
  /** The id of the sheet that takes the first visible worksheet, or the only one. */
  sheetId: number;
  /** Whether one worksheet is to go into that sheet, and the other sheets are to stay as they are. */
  isAlone: boolean;
  /** The one worksheet to open, if it is not the first visible one or all of them. */
  choice: string | number | undefined;
}

/** Each table is held against all those before it. */
const MAX_TABLES = 10_000;

/** Gives the draft its sheets, and each with the worksheet that it is for. */
function placeWorksheets(
  { tabs }: WorkbookFile,
  destination: Destination,
  findings: Findings,
): [Tab, SheetModel][] {
  const { draft, sheetId, isAlone, choice } = destination;
  if (isAlone) return [[chooseWorksheet(tabs, choice, findings), draft.model(sheetId)]];
  const chosen =
    choice === undefined ? allWorksheets(tabs, findings) : [chooseWorksheet(tabs, choice, findings)];
  const names = allowedNames(chosen, findings);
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
  findings: Findings,
): Work<Worksheet> {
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
      findings.leftBehind.add('some table definitions');
    }
    yield 0;
  }
  return worksheet;
}

/** Gives the worksheets that are to be loaded, and what reads their formulas. */
export function* loadStructure(
  file: WorkbookFile,
  destination: Destination,
  findings: Findings,
): Work<[Worksheet[], FormulaImporter]> {
  const { draft, isAlone } = destination;
  const placed = placeWorksheets(file, destination, findings);
  const worksheets: Worksheet[] = [];
  for (const [tab, model] of placed)
    worksheets.push(yield* openWorksheet(file, tab.worksheetPath!, model, findings));

  const sheets = placed.map(([tab, model]): SheetTab => ({
    id: model.id,
    name: isAlone ? tab.name : model.name,
    hidden: false,
  }));
  // Where two worksheets had one name, formulas mean the first.
  const renamedSheets = new Map(
    placed.map(([tab], index) => [tab.name.toUpperCase(), sheets[index].name] as const).reverse(),
  );
  const sheetIds = new Map(placed.map(([tab, model]) => [tab, model.id]));
  const tables = worksheets.flatMap((worksheet) => worksheet.tables);
  const scope = new Scope({ sheets, names: [], tables: tables.map(([table]) => table) }, (name) =>
    draft.declarationOf(name),
  );
  scope.define(
    readNames(
      file.root,
      file.tabs.map((tab) => sheetIds.get(tab)),
    ).filter(({ name }) => !scope.table(name)),
  );
  const importer = new FormulaImporter(scope, { isAlone, renamedSheets });

  if (!isAlone) {
    const names = translateNames(scope, ({ formula, sheet }) => importer.translateText(formula, sheet));
    scope.define(names);
    draft.addNames(names);
    if (scope.lostNames.size) findings.unsaved.add('the names that could not be calculated');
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
