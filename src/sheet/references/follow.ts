import type { WorkbookStructure } from '../../formula/workbook-structure.js';
import type { SheetModel } from '../sheet-model.js';
import { relocateColumns } from '../tables/columns.js';
import { mapFor, relocateName, type Relocation, rewriteBy } from './relocation.js';
import { rewriteCells } from './rewrite-cells.js';

/** Makes the formulas of a sheet follow a relocation that leaves them where they are. */
export function followInPlace(model: SheetModel, relocation: Relocation): void {
  const map = mapFor(relocation, model);
  const rewrite = model.formulas.rewriter(map);
  const isConcerned = relocation.sheets.includes(model);
  rewriteCells(model, (formula, place) =>
    isConcerned || formula.references.some(({ prefix }) => prefix) ? rewrite(formula, place, place) : formula,
  );
  model.rangeState = model.rangeState.rewrite(rewriteBy(map));
}

/** Makes the names, and the formulas of the tables' columns, follow a relocation. No table moves. */
export function followInStructure(structure: WorkbookStructure, relocation: Relocation): WorkbookStructure {
  return {
    ...structure,
    names: structure.names.map((name) => relocateName(name, relocation)),
    tables: structure.tables.map((table) => relocateColumns(table, relocation)),
  };
}
