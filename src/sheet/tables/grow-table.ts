import { type Area, areaOf, sameArea } from '../../formula/area.js';
import { dataAreaOf, findTable, type Table } from '../../formula/workbook-structure.js';
import { relocateFormulas, relocateStructure } from '../references/relocate.js';
import type { Relocation } from '../references/relocation.js';
import type { SheetModel } from '../sheet-model.js';
import { fillCalculatedColumns } from './columns.js';
import { updateTable } from './edit-tables.js';

/** Extends the references that covered all the data rows of a table's columns to the new last row. */
function extendReferences(model: SheetModel, table: Table, oldBottom: number): void {
  const { top, left, bottom, right } = dataAreaOf(table);
  const relocation: Relocation = {
    sheets: [model],
    relocate(sheet, range, { start, end }) {
      const coversData =
        range.top >= table.area.top &&
        range.top <= top &&
        range.bottom === oldBottom &&
        range.left >= left &&
        range.right <= right;
      // A running total ends in its own row, which only happens to be the last.
      const endsInOwnRow = !!end.rowMask && end.row === 0;
      return { sheet, range: coversData && start !== end && !endsInOwnRow ? { ...range, bottom } : range };
    },
    updatesName: ({ start, end }) => !start.rowMask && !end.rowMask,
  };
  const { workbook } = model;
  for (const other of workbook.models) relocateFormulas(other, relocation);
  workbook.setStructure(relocateStructure(workbook.structure, relocation));
}

/** Extends references and calculated columns to a table's new last rows, which start at `first`. */
export function initNewRows(model: SheetModel, table: Table, first: number): void {
  extendReferences(model, table, first - 1);
  fillCalculatedColumns(
    model,
    findTable(model.workbook.structure, table.name)!,
    first,
    dataAreaOf(table).bottom,
  );
}

/** New rows inherit the formats, styles and rules of the row above, but keep a format or style of their own. */
function extendLooks(model: SheetModel, { left, bottom, right }: Area, newBottom: number): void {
  const before = model.rangeState;
  const added = areaOf(bottom + 1, left, newBottom, right);
  const copied = before.copy(before, areaOf(bottom, left, bottom, right), added);
  let formats = copied.get('formats');
  let styles = copied.get('styles');
  for (const [area, format] of before.get('formats').areas(added)) formats = formats.set(area, format);
  for (const [area, style] of before.get('styles').cells.areas(added)) styles = styles.set(area, style);
  model.rangeState = before
    .with('formats', formats)
    .with('styles', styles)
    .with('conditionalFormats', copied.get('conditionalFormats'))
    .with('validations', copied.get('validations'));
}

/** Resizes the filter that covers exactly `from`, as a table's filter does. */
export function resizeFilter(model: SheetModel, from: Area, area: Area): void {
  model.rangeState = model.rangeState.update('filters', (filters) =>
    filters.map((filter) => (sameArea(filter.area, from) ? { ...filter, area } : filter)),
  );
}

/** Extends a table that has no totals row down to `bottom`. */
export function growTable(model: SheetModel, { name, area }: Table, bottom: number): void {
  const grown = updateTable(model.workbook, name, (table) => ({ ...table, area: { ...area, bottom } }));
  extendLooks(model, area, bottom);
  resizeFilter(model, area, grown.area);
  initNewRows(model, grown, area.bottom + 1);
}
