import type { Position } from '../../formula/area.js';
import { limitText, MAX_FORMULA_LENGTH } from '../../formula/limits.js';
import type { Formula } from '../../formula/syntax/formula.js';
import { type Table, tableAt, type WorkbookStructure } from '../../formula/workbook-structure.js';
import type { SheetModel } from '../sheet-model.js';
import { firstCellOf } from '../tables/columns.js';
import type { WorkbookModel } from '../workbook/workbook-model.js';
import { rewriteCells } from './rewrite-cells.js';

/** Where a formula stands. */
export interface Home extends Position {
  /** The id of its sheet. A name of the whole workbook has none. */
  sheet: number | undefined;
  table: Table | undefined;
}

/** Gives a formula's new text, which must also do for the cells that it is filled into. */
export type Reword = (formula: string, home: Home) => string;

/** A document with a longer formula could not be opened again. */
function checkReworded(formula: string): string {
  if (formula.length <= MAX_FORMULA_LENGTH) return formula;
  throw new RangeError(`That would make a formula longer than ${limitText(MAX_FORMULA_LENGTH)} characters.`);
}

function rewordCells(model: SheetModel, structure: WorkbookStructure, reword: Reword): void {
  const results = new Map<Table | undefined, Map<Formula, Formula>>();
  rewriteCells(model, (formula, place) => {
    const table = tableAt(structure, model.id, place);
    if (!results.has(table)) results.set(table, new Map());
    const known = results.get(table)!;
    if (!known.has(formula)) {
      const text = formula.textAt(place.row, place.column);
      const changed = reword(text, { ...place, sheet: model.id, table });
      known.set(formula, changed === text ? formula : model.formulas.parse(changed, place.row, place.column));
    }
    return known.get(formula)!;
  });
}

/** Rewords every formula of a workbook: those of cells, of range state, of names and of tables' columns. */
export function rewordFormulas(workbook: WorkbookModel, change: Reword): void {
  const reword: Reword = (formula, home) => checkReworded(change(formula, home));
  const { structure } = workbook;
  for (const model of workbook.models) {
    rewordCells(model, structure, reword);
    model.rangeState = model.rangeState.rewrite((formula, from) =>
      reword(formula, { ...from, sheet: model.id, table: tableAt(structure, model.id, from) }),
    );
  }
  workbook.setStructure({
    ...structure,
    names: structure.names.map((name) => ({
      ...name,
      formula: reword(name.formula, { row: 0, column: 0, sheet: name.sheet, table: undefined }),
    })),
    tables: structure.tables.map((table) => ({
      ...table,
      columns: table.columns.map((column, index) =>
        column.formula
          ? {
              ...column,
              formula: reword(column.formula, { ...firstCellOf(table, index), sheet: table.sheet, table }),
            }
          : column,
      ),
    })),
  });
}
