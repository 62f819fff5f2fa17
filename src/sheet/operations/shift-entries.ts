import { type Area, heightOf, widthOf } from '../../formula/area.js';
import type { Formula } from '../../formula/syntax/formula.js';
import { type RelativeReference, resolve } from '../../formula/syntax/relative-reference.js';
import { CellError } from '../../formula/value.js';
import { sameName } from '../../formula/workbook-structure.js';
import type { Shift } from '../range-state/field.js';
import { spanOf } from '../range-state/maps/line-field.js';
import { areaMapFor, type Relocation } from '../references/relocation.js';
import type { SheetModel } from '../sheet-model.js';
import { CHUNK_SIZE } from '../storage/memory.js';
import { shiftColumns, shiftRows } from '../storage/shift-cells.js';
import type { Store } from '../storage/store.js';

/** Cells one below the other that hold one `Formula`, at their addresses before the shift. */
interface FormulaRun {
  readonly formula: Formula;
  readonly column: number;
  readonly first: number;
  last: number;
}

/** A run whose cells all move by the same number of rows and columns. */
type MovedRun = [run: FormulaRun, down: number, across: number];

function formulaRunsOf(store: Store): FormulaRun[] {
  const runs: FormulaRun[] = [];
  for (const chunk of store.chunksIn()) {
    const { column } = chunk;
    chunk.eachRun((formula, first, last) => {
      const above = runs.at(-1);
      if (above?.formula === formula && above.column === column && above.last === first - 1)
        above.last = last;
      else runs.push({ formula, column, first, last });
    });
  }
  return runs;
}

/** The first row or column that moves. A delete has a negative `count`, and the lines after it move back to `index`. */
function firstMoved({ index, count }: Shift): number {
  return index - Math.min(count, 0);
}

/** Splits a run of the shifted sheet into the part that stays and the part that moves. Deleted cells are in neither. */
function splitAtShift(run: FormulaRun, shift: Shift): MovedRun[] {
  const { axis, index, count } = shift;
  const start = firstMoved(shift);
  const [first, last] = axis === 'rows' ? [run.first, run.last] : [run.column, run.column];
  if (last < index) return [[run, 0, 0]];
  if (first >= start) return [axis === 'rows' ? [run, count, 0] : [run, 0, count]];
  const parts: MovedRun[] = [];
  if (first < index) parts.push([{ ...run, last: index - 1 }, 0, 0]);
  if (last >= start) parts.push([{ ...run, first: start }, count, 0]);
  return parts;
}

/** Whether an area, which the shift has turned into `moved`, still has the same cells in the same order. */
function isIntact(area: Area, moved: Area | undefined, shift: Shift): boolean {
  const [start, end] = spanOf(shift.axis, area);
  if (!moved || heightOf(moved) !== heightOf(area) || widthOf(moved) !== widthOf(area)) return false;
  // A whole column keeps its address and size when a row is inserted at its top, but its cells move.
  return end < shift.index || (start >= firstMoved(shift) && spanOf(shift.axis, moved)[0] !== start);
}

/** Makes the function that points a run of `model`'s formulas at the new addresses of the cells that they read. */
function runRewriter(
  model: SheetModel,
  shifted: SheetModel,
  shift: Shift,
  relocation: Relocation,
): (...moved: MovedRun) => void {
  const { store } = model;
  const { name } = shifted;
  const map = areaMapFor(relocation, model);
  const rewrite = model.formulas.rewriter(map);

  const isOnShiftedSheet = ({ sheet, lastSheet }: RelativeReference): boolean =>
    sheet === undefined ? model === shifted : !lastSheet && sameName(sheet, name);

  const readsSameCells = ({ formula, column }: FormulaRun, row: number): boolean =>
    formula.references.every((reference) => {
      if (!isOnShiftedSheet(reference)) return true;
      const area = resolve(reference, row, column);
      return isIntact(area, map(area, reference), shift);
    });

  // Bisection. Down a run, each reference crosses the inserted or deleted lines at most once. So if both ends are
  // rewritten alike, so is all between them, and a long run takes only a few rewrites.
  return function rewriteRun(run, down, across): void {
    const { formula, column, first, last } = run;
    const rewriteAt = (row: number): Formula =>
      rewrite(formula, { row, column }, { row: row + down, column: column + across });
    const rewritten = rewriteAt(first);
    // The sheet's `FormulaCache` gives equal formulas one object.
    if (first < last && rewritten !== rewriteAt(last)) {
      const middle = (first + last) >> 1;
      rewriteRun({ ...run, last: middle }, down, across);
      return rewriteRun({ ...run, first: middle + 1 }, down, across);
    }
    if (rewritten !== formula) store.replaceFormula(column + across, first + down, last + down, rewritten);
    const keepsResults = readsSameCells(run, first) && (first === last || readsSameCells(run, last));
    if (!keepsResults) store.makePending(column + across, first + down, last + down);
  };
}

/** Has the formulas that gave an error calculated again, since an error's message may name a cell that has moved. */
function invalidateErrors(store: Store): void {
  for (const chunk of store.chunksIn()) {
    for (let offset = 0; chunk.nonNumbers && chunk.sources && offset < CHUNK_SIZE; offset++) {
      const row = chunk.top + offset;
      if (chunk.nonNumbers[offset] instanceof CellError && chunk.formula(offset))
        store.makePending(chunk.column, row, row);
    }
  }
}

/**
 * Inserts or deletes rows or columns in a sheet's cells, and rewrites the formulas of every sheet. A formula that still
 * reads the same cells keeps its result, and any other becomes pending. Call it inside `Calculator.moveCells`,
 * which recalculates the formulas that go by position: ROW, OFFSET, names, tables and ranges over several sheets.
 */
export function shiftEntries(shifted: SheetModel, shift: Shift, relocation: Relocation): void {
  for (const model of shifted.workbook.models) {
    const runs = formulaRunsOf(model.store);
    const rewriteRun = runRewriter(model, shifted, shift, relocation);
    if (model === shifted) {
      (shift.axis === 'rows' ? shiftRows : shiftColumns)(model.store, shift.index, shift.count);
      for (const run of runs) for (const part of splitAtShift(run, shift)) rewriteRun(...part);
    } else {
      // From another sheet, only a reference that names its sheet can reach the shifted cells.
      for (const run of runs) if (run.formula.references.some(({ prefix }) => prefix)) rewriteRun(run, 0, 0);
    }
    invalidateErrors(model.store);
  }
}
