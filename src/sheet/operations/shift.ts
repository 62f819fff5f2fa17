import { stringifyAddress } from '../../formula/address.js';
import { type Area, intersect, LAST_COLUMN, LAST_ROW, WHOLE_SHEET } from '../../formula/area.js';
import { withCommas } from '../../formula/limits.js';
import type { Axis, Shift } from '../range-state/field.js';
import { shiftArea } from '../range-state/maps/shift-area.js';
import { relocateStructure } from '../references/relocate.js';
import { areaMapFor, type Relocation, textRewriter } from '../references/relocation.js';
import type { SheetModel } from '../sheet-model.js';
import { fillInserted, prepareTablesForDelete, shiftTable } from '../tables/shift-tables.js';
import { shiftEntries } from './shift-entries.js';

/** Throws for the first filled cell, or table, that an insert would push off the sheet. */
function checkInsertFits(model: SheetModel, { axis, count }: Shift): void {
  const limit = axis === 'rows' ? LAST_ROW : LAST_COLUMN;
  const refuse = (what: string): never => {
    throw new RangeError(
      `A sheet has at most ${withCommas(limit + 1)} ${axis}, and ${what} would be pushed off it.`,
    );
  };
  const edge: Area = { ...WHOLE_SHEET, [axis === 'rows' ? 'top' : 'left']: limit - count + 1 };
  model.eachEntry(model.store.chunksIn(edge), edge, (_, row, column) =>
    refuse(stringifyAddress(row, column)),
  );
  for (const { name, sheet, area } of model.workbook.structure.tables) {
    if (sheet === model.id && intersect(area, edge)) refuse(`the table ${name}`);
  }
}

export function relocationOf(model: SheetModel, shift: Shift): Relocation {
  const isRows = shift.axis === 'rows';
  return {
    sheets: [model],
    relocate(sheet, area) {
      const range = shiftArea(area, shift);
      return range && { sheet, range };
    },
    // A defined name follows its cells only where its rows or columns are absolute, which a mask of 0 means.
    updatesName: ({ start, end }) =>
      isRows ? !start.rowMask && !end.rowMask : !start.columnMask && !end.columnMask,
  };
}

/** Inserts `count` rows or columns at `index`, or deletes if `count` is negative, and updates references. */
export function shiftCells(model: SheetModel, axis: Axis, index: number, count: number): void {
  const { workbook } = model;
  const shift: Shift = { axis, index, count };
  const relocation = relocationOf(model, shift);
  workbook.withoutTableUpdates(() => {
    if (count > 0) checkInsertFits(model, shift);
    else prepareTablesForDelete(model, shift);
    // This rewrites the formulas of names and tables. The tables' own areas move below, after the cells.
    const structure = relocateStructure(workbook.structure, relocation);
    workbook.calculator.moveCells(() => {
      shiftEntries(model, shift, relocation);
      for (const each of workbook.models) {
        const rewrite = textRewriter(areaMapFor(relocation, each));
        each.rangeState =
          each === model ? each.rangeState.shift(shift, rewrite) : each.rangeState.rewrite(rewrite);
      }
      const tables = structure.tables.map((table) =>
        table.sheet === model.id ? shiftTable(table, shift) : table,
      );
      workbook.setStructure({ ...structure, tables });
    });
    workbook.recordShift({ ...shift, sheet: model.id });
    if (count > 0) fillInserted(model, structure.tables, shift);
  });
}
