import { deleteTable } from '../../formula/syntax/rename.js';
import { sameName, type Table } from '../../formula/workbook-structure.js';
import { rewriteFormulas } from '../references/rewrite-formulas.js';
import type { WorkbookModel } from '../workbook/workbook-model.js';

/** Applies `change` to the named table's current version, and returns the result. */
export function updateTable(workbook: WorkbookModel, name: string, change: (table: Table) => Table): Table {
  const { structure } = workbook;
  const index = structure.tables.findIndex((table) => sameName(table.name, name));
  const changed = change(structure.tables[index]);
  workbook.setStructure({
    ...structure,
    tables: structure.tables.map((table, at) => (at === index ? changed : table)),
  });
  return changed;
}

export function unregisterTable(workbook: WorkbookModel, name: string): void {
  const { structure } = workbook;
  workbook.setStructure({ ...structure, tables: structure.tables.filter((table) => table.name !== name) });
}

/** Removes a table whose cells are gone. References to it become `#REF!`. */
export function dropTable(workbook: WorkbookModel, { name }: Table): void {
  rewriteFormulas(workbook, (formula, { table: within }) =>
    deleteTable(formula, name, within?.name === name),
  );
  unregisterTable(workbook, name);
}
