import { areaOf, WHOLE_SHEET } from '../../../formula/area.js';
import type { Filter } from '../../../sheet/range-state/filter/types.js';
import { writeDefaults } from '../content/defaults.js';
import { rowAttributes, rowsWithAttributes, writeColumns } from '../content/lines.js';
import { writeLinks } from '../content/links.js';
import { writeMerges } from '../content/merges.js';
import { writeNotes } from '../content/notes.js';
import { toRef } from '../content/ranges.js';
import { writeProperties, writeProtection, writeView } from '../content/settings.js';
import { writeTables } from '../content/tables.js';
import type { WriteContext } from '../content/write-context.js';
import {
  element,
  joinXml,
  MAIN_NAMESPACE,
  openingTag,
  RELATIONSHIPS_NAMESPACE,
  XML_DECLARATION,
  xmlList,
} from '../package/xml-writer.js';
import { filterElement } from '../rules/filters.js';
import { writeConditionalFormats } from '../rules/write-conditional.js';
import { writeValidations } from '../rules/write-validation.js';
import { StylePlan } from '../styles/style-plan.js';
import { CellSerializer, type SharedCellData } from './cell-serializer.js';

/** By row, the columns of the cells that the file must list, in any order. */
function listedCells({ model, symbols }: WriteContext, plan: StylePlan): Map<number, number[]> {
  const columnsByRow = plan.overrides;
  const list = (row: number, ...columns: number[]): void => {
    if (columnsByRow.has(row)) columnsByRow.get(row)!.push(...columns);
    else columnsByRow.set(row, columns);
  };
  model.each(WHOLE_SHEET, (_, row, column) => list(row, column));
  for (const row of rowsWithAttributes(model.rangeState)) list(row);
  for (const { sheet, area, hasHeader, columns } of symbols.tables) {
    if (sheet === model.id && hasHeader) list(area.top, ...columns.map((_, index) => area.left + index));
  }
  return columnsByRow;
}

function* writeRows(context: WriteContext, plan: StylePlan, shared: SharedCellData): Generator<string> {
  const writer = new CellSerializer(context, plan, shared);
  const columnsByRow = listedCells(context, plan);
  for (const row of Uint32Array.from(columnsByRow.keys()).sort()) {
    const style = plan.rowStyles.get(row);
    const attributes = {
      r: row + 1,
      s: style,
      customFormat: style !== undefined,
      ...rowAttributes(context.model.rangeState, row),
    };
    let xml = openingTag('row', attributes);
    for (const column of Uint16Array.from(new Set(columnsByRow.get(row))).sort())
      xml += writer.cell(row, column);
    yield `${xml}</row>`;
  }
}

/** The worksheet's XML, a row at a time. Excel requires its elements in this order. */
export function* writeWorksheet(
  context: WriteContext,
  shared: SharedCellData,
  filter: Filter | undefined,
  isActive: boolean,
): Generator<string> {
  const { model, styles, report } = context;
  const plan = new StylePlan(model.rangeState, styles);
  if (!plan.isComplete) report.dropped.add('the formats of more than a million empty cells');
  if (!model.rangeState.get('titles').isAll(undefined)) report.dropped.add('column titles');
  const [rows, columns] = model.extent();
  const extent = toRef(areaOf(0, 0, (rows || 1) - 1, (columns || 1) - 1));
  yield joinXml([
    XML_DECLARATION,
    openingTag('worksheet', { xmlns: MAIN_NAMESPACE, 'xmlns:r': RELATIONSHIPS_NAMESPACE }),
    writeProperties(context),
    element('dimension', { ref: extent }),
    writeView(context, isActive),
    writeDefaults(context),
    writeColumns(context, plan.columnStyles),
    '<sheetData>',
  ]);
  yield* writeRows(context, plan, shared);
  const [conditionalFormats, extensions] = writeConditionalFormats(context);
  yield joinXml([
    '</sheetData>',
    writeProtection(context),
    filter && filterElement(filter),
    writeMerges(context),
    conditionalFormats,
    writeValidations(context),
    writeLinks(context),
    // A number stored as text is deliberate here, so Excel need not flag it.
    xmlList('ignoredErrors', [element('ignoredError', { sqref: extent, numberStoredAsText: true })]),
    writeNotes(context),
    writeTables(context),
    extensions,
    '</worksheet>',
  ]);
}
