import type { WorkbookStructure } from '../../formula/workbook-structure.js';
import type { SheetModel } from '../sheet-model.js';
import { relocateColumns } from '../tables/columns.js';
import { areaMapFor, relocateName, type Relocation, textRewriter } from './relocation.js';
import { rewriteCells } from './rewrite-cells.js';

/** Updates the references in a sheet's cells and range state. The formulas stay in place; their precedents move. */
export function relocateFormulas(model: SheetModel, relocation: Relocation): void {
  const map = areaMapFor(relocation, model);
  const rewrite = model.formulas.rewriter(map);
  // From a sheet on which nothing moves, only a reference with a sheet prefix can reach the cells that do.
  const isAffected = relocation.sheets.includes(model);
  rewriteCells(model, (formula, place) =>
    isAffected || formula.references.some(({ prefix }) => prefix) ? rewrite(formula, place, place) : formula,
  );
  model.rangeState = model.rangeState.rewrite(textRewriter(map));
}

/** Updates the references in defined names and in table columns' formulas. No table moves. */
export function relocateStructure(structure: WorkbookStructure, relocation: Relocation): WorkbookStructure {
  return {
    ...structure,
    names: structure.names.map((name) => relocateName(name, relocation)),
    tables: structure.tables.map((table) => relocateColumns(table, relocation)),
  };
}
