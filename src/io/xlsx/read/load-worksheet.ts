import type { Position } from '../../../formula/area.js';
import type { Table } from '../../../formula/workbook-structure.js';
import type { SheetModel } from '../../../sheet/sheet-model.js';
import type { Work } from '../../slices.js';
import { addressIn } from '../address-in.js';
import { readDefaults } from '../content/defaults.js';
import { readColumns, readRows } from '../content/lines.js';
import { readLinks } from '../content/links.js';
import { readMerges } from '../content/merges.js';
import { readNotes } from '../content/notes.js';
import { changeSettings, readSettings } from '../content/settings.js';
import type { SheetInput } from '../content/sheet-input.js';
import type { Relationship } from '../package/relationships.js';
import { isTrue } from '../package/xml-reader.js';
import type { XmlElement } from '../package/xml-tree.js';
import { readFilters } from '../rules/filters.js';
import { readConditionalFormats } from '../rules/read-conditional.js';
import { readValidations } from '../rules/read-validation.js';
import { applyTableStyle } from '../styles/custom-table-style.js';
import { loadStyles } from '../styles/load-styles.js';
import { CellLoader, type Loading } from './cell-loader.js';
import { noteUnreadElements } from './left-behind.js';
import { readWorksheetPart } from './worksheet-part.js';

/** A worksheet of the file, and the sheet that it goes into. */
export interface Worksheet {
  readonly path: string;
  readonly model: SheetModel;
  readonly relationships: Relationship[];
  /** Each with its part. */
  readonly tables: [table: Table, root: XmlElement][];
}

function* loadTableLooks(input: SheetInput, { tables }: Worksheet): Work<void> {
  const { styles, model } = input;
  for (const [table] of tables) {
    const definition = table.style && styles.tableStyle(table.style.name);
    if (definition) yield* applyTableStyle(input, table, definition);
    else if (table.style) changeSettings(model, { accents: styles.palette.accents });
  }
}

/** The author may have said that they are so on purpose, and a table's header can be nothing else. */
function noteNumbersAsText(
  { root, model, importer, findings }: SheetInput,
  { tables }: Worksheet,
  cells: Position[],
): void {
  if (
    root.all('ignoredErrors', 'ignoredError').some(({ attributes }) => isTrue(attributes.numberStoredAsText))
  )
    return;
  const headerRows = new Set(tables.flatMap(([{ hasHeader, area }]) => (hasHeader ? area.top : [])));
  for (const cell of cells) {
    if (!headerRows.has(cell.row))
      findings.numbersAsText.add(addressIn(importer.scope.sheets, model.id, cell));
  }
}

/** Fills a sheet with all that its worksheet holds. Gives the loader, which has a last step to take. */
export function* loadWorksheet(loading: Loading, worksheet: Worksheet): Work<CellLoader> {
  const { file, importer, findings } = loading;
  const { path, model, relationships, tables } = worksheet;
  const cells = new CellLoader(loading, model);
  const { root, styleRuns, columns, rows } = yield* readWorksheetPart(file.zip, path, (cell) =>
    cells.add(cell),
  );
  yield* cells.enterArrays();

  const input: SheetInput = {
    root,
    relationships,
    zip: file.zip,
    styles: file.styles,
    importer,
    findings,
    model,
  };
  readSettings(input);
  readColumns(input, columns, readDefaults(input));
  yield* readRows(input, rows);
  yield* loadStyles(input, styleRuns);
  yield* loadTableLooks(input, worksheet);
  yield* readMerges(input);
  yield* readConditionalFormats(input);
  yield* readValidations(input);
  yield* readLinks(input);
  yield* readNotes(input);
  readFilters(input, [...tables.flatMap(([, part]) => part.all('autoFilter')), ...root.all('autoFilter')]);
  noteUnreadElements(input);

  noteNumbersAsText(input, worksheet, cells.numbersAsText);
  return cells;
}
