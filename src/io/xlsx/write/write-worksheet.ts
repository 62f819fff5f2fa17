import { areaOf, WHOLE_SHEET } from '../../../formula/area.js';
import type { Filter } from '../../../sheet/range-state/filter/types.js';
import { writeDefaults } from '../content/defaults.js';
import { rowAttributes, rowsWithAttributes, writeColumns } from '../content/lines.js';
import { writeLinks } from '../content/links.js';
import { writeMerges } from '../content/merges.js';
import { writeNotes } from '../content/notes.js';
import { corners } from '../content/ranges.js';
import { writeProperties, writeProtection, writeView } from '../content/settings.js';
import type { SheetOutput } from '../content/sheet-output.js';
import { writeTables } from '../content/tables.js';
import {
  element,
  group,
  joinXml,
  MAIN_NAMESPACE,
  openingTag,
  RELATIONSHIPS_NAMESPACE,
  XML_DECLARATION,
} from '../package/xml-writer.js';
import { filterElement } from '../rules/filters.js';
import { writeConditionalFormats } from '../rules/write-conditional.js';
import { writeValidations } from '../rules/write-validation.js';
import { StylePlan } from '../styles/plan-styles.js';
import { CellWriter, type SharedCells } from './write-cell.js';

/** By row, the columns of the cells that the file must list, in any order. */
function listedCells({ model, scope }: SheetOutput, plan: StylePlan): Map<number, number[]> {
  const columnsByRow = plan.exceptions;
  const list = (row: number, ...columns: number[]): void => {
    if (columnsByRow.has(row)) columnsByRow.get(row)!.push(...columns);
    else columnsByRow.set(row, columns);
  };
  model.each(WHOLE_SHEET, (_, row, column) => list(row, column));
  for (const row of rowsWithAttributes(model.rangeState)) list(row);
  for (const { sheet, area, hasHeader, columns } of scope.tables) {
    if (sheet === model.id && hasHeader) list(area.top, ...columns.map((_, index) => area.left + index));
  }
  return columnsByRow;
}

function* writeRows(output: SheetOutput, plan: StylePlan, shared: SharedCells): Generator<string> {
  const writer = new CellWriter(output, plan, shared);
  const columnsByRow = listedCells(output, plan);
  for (const row of Uint32Array.from(columnsByRow.keys()).sort()) {
    const style = plan.rowStyles.get(row);
    const attributes = {
      r: row + 1,
      s: style,
      customFormat: style !== undefined,
      ...rowAttributes(output.model.rangeState, row),
    };
    let xml = openingTag('row', attributes);
    for (const column of Uint16Array.from(new Set(columnsByRow.get(row))).sort())
      xml += writer.cell(row, column);
    yield `${xml}</row>`;
  }
}

/** The worksheet's XML, a row at a time. Excel requires its elements in this order. */
export function* writeWorksheet(
  output: SheetOutput,
  shared: SharedCells,
  filter: Filter | undefined,
  isActive: boolean,
): Generator<string> {
  const { model, styles, losses } = output;
  const plan = new StylePlan(model.rangeState, styles);
  if (!plan.isComplete) losses.features.add('the formats of more than a million empty cells');
  if (!model.rangeState.get('titles').isAll(undefined)) losses.features.add('column titles');
  const [rows, columns] = model.extent();
  const extent = corners(areaOf(0, 0, (rows || 1) - 1, (columns || 1) - 1));
  yield joinXml([
    XML_DECLARATION,
    openingTag('worksheet', { xmlns: MAIN_NAMESPACE, 'xmlns:r': RELATIONSHIPS_NAMESPACE }),
    writeProperties(output),
    element('dimension', { ref: extent }),
    writeView(output, isActive),
    writeDefaults(output),
    writeColumns(output, plan.columnStyles),
    '<sheetData>',
  ]);
  yield* writeRows(output, plan, shared);
  const [conditionalFormats, extensions] = writeConditionalFormats(output);
  yield joinXml([
    '</sheetData>',
    writeProtection(output),
    filter && filterElement(filter),
    writeMerges(output),
    conditionalFormats,
    writeValidations(output),
    writeLinks(output),
    // Text that looks like a number was made so on purpose, and Excel need not flag it.
    group('ignoredErrors', [element('ignoredError', { sqref: extent, numberStoredAsText: true })]),
    writeNotes(output),
    writeTables(output),
    extensions,
    '</worksheet>',
  ]);
}
