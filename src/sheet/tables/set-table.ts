import { stringifyArea } from '../../formula/address.js';
import { type Area, isWholeColumns, isWholeRows, widthOf } from '../../formula/area.js';
import { deleteColumns, renameTable } from '../../formula/syntax/rename.js';
import { findTable, type Table, tablesOn, type TableStyle } from '../../formula/workbook-structure.js';
import { show } from '../arguments.js';
import { rewriteFormulas } from '../references/rewrite-formulas.js';
import type { SheetModel } from '../sheet-model.js';
import { checkTable } from './check-table.js';
import { headingAt, nameColumns, uniqueName, writeHeadings } from './columns.js';
import { unregisterTable } from './edit-tables.js';
import { resizeFilter } from './grow-table.js';

export interface TableOptions {
  /** The default is `Table1`, or the next that is free. */
  name?: string;
  /** Whether the first row names the columns. The default is true. */
  hasHeader?: boolean;
  /** Whether the last row holds totals. The default is false. */
  hasTotals?: boolean;
  style?: TableStyle | null;
}

export interface SheetTable {
  name: string;
  /** Includes the header and totals rows. */
  range: string;
  hasHeader: boolean;
  hasTotals: boolean;
  columns: string[];
  style?: TableStyle;
}

export function describeTables({ workbook, id }: SheetModel): SheetTable[] {
  return tablesOn(workbook.structure, id).map(({ name, area, hasHeader, hasTotals, columns, style }) => ({
    name,
    range: stringifyArea(area),
    hasHeader,
    hasTotals,
    columns: columns.map((column) => column.name),
    ...(style && { style: { ...style } }),
  }));
}

/** Builds and checks a table. Omitted options come from `old`, whose columns keep their names. */
function planTable(model: SheetModel, area: Area, options: TableOptions, old: Table | undefined): Table {
  const { structure } = model.workbook;
  const taken = new Set([...structure.names, ...structure.tables].map(({ name }) => name.toUpperCase()));
  const {
    name = old?.name ?? uniqueName(undefined, taken, 'Table'),
    hasHeader = old?.hasHeader ?? true,
    hasTotals = old?.hasTotals ?? false,
    style = old?.style,
  } = options;
  const kept = Array.from(
    { length: widthOf(area) },
    (_, index) => old?.columns[area.left + index - old.area.left],
  );
  const columns = nameColumns(kept, (index) =>
    hasHeader ? headingAt(model, area.top, area.left + index) : undefined,
  );
  const others = { ...structure, tables: structure.tables.filter((table) => table !== old) };
  return checkTable(
    { name, sheet: model.id, area, hasHeader, hasTotals, columns, style: style ?? undefined },
    others,
  );
}

/** Makes an area a table, or resizes and reconfigures the one table that it intersects. */
export function setTable(model: SheetModel, area: Area, options: TableOptions): void {
  const { workbook } = model;
  if (typeof options !== 'object')
    throw new TypeError(
      `A table is described by an object, such as { name: "Sales" }, not ${show(options)}.`,
    );
  if (isWholeColumns(area) || isWholeRows(area))
    throw new RangeError(`A table cannot be whole rows or columns, as ${stringifyArea(area)} is.`);
  workbook.withoutTableUpdates(() => {
    const old = tablesOn(workbook.structure, model.id, area).at(0);
    const table = planTable(model, area, options, old);
    if (old && (old.area.top !== area.top || old.hasHeader !== table.hasHeader))
      throw new RangeError(`The table ${old.name} must keep its first row, ${old.area.top + 1}, as it is.`);
    if (old) {
      const names = old.columns.map(({ name }) => name);
      const lost = names.filter((_, index) => !table.columns.some(({ name }) => name === names[index]));
      rewriteFormulas(workbook, (formula, site) =>
        renameTable(deleteColumns(formula, old.name, site.table === old, lost, names), old.name, table.name),
      );
      resizeFilter(model, old.area, area);
    }
    const reworded = old && findTable(workbook.structure, old.name);
    if (old) unregisterTable(workbook, old.name);
    workbook.addTable(planTable(model, area, { ...options, name: table.name }, reworded));
    writeHeadings(model, table, table.columns.keys());
  });
}
