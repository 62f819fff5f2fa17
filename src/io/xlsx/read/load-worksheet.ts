import type { Position } from '../../../formula/area.js';
import type { Table } from '../../../formula/workbook-structure.js';
import type { SheetModel } from '../../../sheet/sheet-model.js';
import type { SlicedWork } from '../../slices.js';
import { cellLabel } from '../cell-label.js';
import { readDefaults } from '../content/defaults.js';
import { readColumns, readRows } from '../content/lines.js';
import { readLinks } from '../content/links.js';
import { readMerges } from '../content/merges.js';
import { readNotes } from '../content/notes.js';
import type { ReadContext } from '../content/read-context.js';
import { changeSettings, readSettings } from '../content/settings.js';
import type { Relationship } from '../package/relationships.js';
import { isTrue } from '../package/xml-reader.js';
import type { XmlElement } from '../package/xml-tree.js';
import { readFilters } from '../rules/filters.js';
import { readConditionalFormats } from '../rules/read-conditional.js';
import { readValidations } from '../rules/read-validation.js';
import { applyTableStyle } from '../styles/custom-table-style.js';
import { loadStyles } from '../styles/load-styles.js';
import { CellLoader, type ImportContext } from './cell-loader.js';
import { reportUnreadElements } from './unread-content.js';
import { readWorksheetPart } from './worksheet-part.js';

/** A worksheet of the file, and the sheet that it is loaded into. */
export interface Worksheet {
  readonly path: string;
  readonly model: SheetModel;
  readonly relationships: Relationship[];
  readonly tables: [table: Table, root: XmlElement][];
}

function* loadTableStyles(context: ReadContext, { tables }: Worksheet): SlicedWork<void> {
  const { styles, model } = context;
  for (const [table] of tables) {
    const definition = table.style && styles.customTableStyle(table.style.name);
    if (definition) yield* applyTableStyle(context, table, definition);
    else if (table.style) changeSettings(model, { accents: styles.palette.accents });
  }
}

/** Skips table headers, which must be text, and worksheets whose author turned this warning off. */
function reportNumbersAsText(
  { root, model, importer, report }: ReadContext,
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
      report.numbersAsText.add(cellLabel(importer.symbols.sheets, model.id, cell));
  }
}

/** Returns the cell loader, whose `restoreSpills` must run once every worksheet is loaded. */
export function* loadWorksheet(importing: ImportContext, worksheet: Worksheet): SlicedWork<CellLoader> {
  const { file, importer, report } = importing;
  const { path, model, relationships, tables } = worksheet;
  const cells = new CellLoader(importing, model);
  const { root, styleRuns, columns, rows } = yield* readWorksheetPart(file.zip, path, (cell) =>
    cells.add(cell),
  );
  yield* cells.loadArrays();

  const context: ReadContext = {
    root,
    relationships,
    zip: file.zip,
    styles: file.styles,
    importer,
    report,
    model,
  };
  readSettings(context);
  readColumns(context, columns, readDefaults(context));
  yield* readRows(context, rows);
  yield* loadStyles(context, styleRuns);
  yield* loadTableStyles(context, worksheet);
  yield* readMerges(context);
  yield* readConditionalFormats(context);
  yield* readValidations(context);
  yield* readLinks(context);
  yield* readNotes(context);
  readFilters(context, [...tables.flatMap(([, part]) => part.all('autoFilter')), ...root.all('autoFilter')]);
  reportUnreadElements(context);

  reportNumbersAsText(context, worksheet, cells.numbersAsText);
  return cells;
}
