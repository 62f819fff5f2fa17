import type { Position } from '../../formula/area.js';
import { MAX_FORMULA_LENGTH, withCommas } from '../../formula/limits.js';
import type { Formula } from '../../formula/syntax/formula.js';
import { type Table, tableAt, type WorkbookStructure } from '../../formula/workbook-structure.js';
import type { SheetModel } from '../sheet-model.js';
import { firstCellOf } from '../tables/columns.js';
import type { WorkbookModel } from '../workbook/workbook-model.js';
import { rewriteCells } from './rewrite-cells.js';

export interface FormulaSite extends Position {
  /** The sheet's id, or `undefined` for a workbook-level name. */
  sheet: number | undefined;
  table: Table | undefined;
}

/** Returns a formula's new text, which is reused for every cell that the formula is filled into. */
export type FormulaEdit = (formula: string, site: FormulaSite) => string;

/** A document with a longer formula could not be opened again. */
function checkFormulaLength(formula: string): string {
  if (formula.length <= MAX_FORMULA_LENGTH) return formula;
  throw new RangeError(`That would make a formula longer than ${withCommas(MAX_FORMULA_LENGTH)} characters.`);
}

function editCells(model: SheetModel, structure: WorkbookStructure, edit: FormulaEdit): void {
  const results = new Map<Table | undefined, Map<Formula, Formula>>();
  rewriteCells(model, (formula, place) => {
    const table = tableAt(structure, model.id, place);
    if (!results.has(table)) results.set(table, new Map());
    const known = results.get(table)!;
    if (!known.has(formula)) {
      const text = formula.textAt(place.row, place.column);
      const changed = edit(text, { ...place, sheet: model.id, table });
      known.set(formula, changed === text ? formula : model.formulas.parse(changed, place.row, place.column));
    }
    return known.get(formula)!;
  });
}

/** Rewrites every formula in a workbook: in cells, range state, names and table columns. */
export function rewriteFormulas(workbook: WorkbookModel, change: FormulaEdit): void {
  const edit: FormulaEdit = (formula, site) => checkFormulaLength(change(formula, site));
  const { structure } = workbook;
  for (const model of workbook.models) {
    editCells(model, structure, edit);
    model.rangeState = model.rangeState.rewrite((formula, from) =>
      edit(formula, { ...from, sheet: model.id, table: tableAt(structure, model.id, from) }),
    );
  }
  workbook.setStructure({
    ...structure,
    names: structure.names.map((name) => ({
      ...name,
      formula: edit(name.formula, { row: 0, column: 0, sheet: name.sheet, table: undefined }),
    })),
    tables: structure.tables.map((table) => ({
      ...table,
      columns: table.columns.map((column, index) =>
        column.formula
          ? {
              ...column,
              formula: edit(column.formula, { ...firstCellOf(table, index), sheet: table.sheet, table }),
            }
          : column,
      ),
    })),
  });
}
