import { type Area, heightOf, type Position, widthOf } from '../../formula/area.js';
import type { Formula } from '../../formula/syntax/formula.js';
import { CellError } from '../../formula/value.js';
import { sameName } from '../../formula/workbook-structure.js';
import type { Shift } from '../range-state/field.js';
import { spanOf } from '../range-state/maps/line-field.js';
import { mapFor, type Relocation } from '../references/relocation.js';
import type { SheetModel } from '../sheet-model.js';
import { CHUNK_SIZE } from '../storage/memory.js';
import { shiftColumns, shiftRows } from '../storage/shift-cells.js';
import type { Store } from '../storage/store.js';

/** Cells one below the other that hold the same formula. */
interface Run {
  readonly formula: Formula;
  readonly column: number;
  readonly first: number;
  last: number;
}

function runsOf(store: Store): Run[] {
  const runs: Run[] = [];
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

/** The first row or column that moves. Those from the index to before it are deleted. */
function firstMoved({ index, count }: Shift): number {
  return index - Math.min(count, 0);
}

/** Whether an area that is now `moved` has the same cells in the same order. */
function isIntact(area: Area, moved: Area | undefined, shift: Shift): boolean {
  const [start, end] = spanOf(shift.axis, area);
  if (!moved || heightOf(moved) !== heightOf(area) || widthOf(moved) !== widthOf(area)) return false;
  return end < shift.index || (start >= firstMoved(shift) && spanOf(shift.axis, moved)[0] !== start);
}

/** Makes a function that rewrites a run of a sheet's formulas once it has moved so far. */
function followerFor(
  model: SheetModel,
  shift: Shift,
  relocation: Relocation,
): (run: Run, down: number, across: number) => void {
  const { store } = model;
  const [shifted] = relocation.sheets;
  const { name } = shifted;
  const map = mapFor(relocation, model);
  /** Whether the references that were rewritten last still name the same cells. */
  let readsTheSame = true;
  const rewrite = model.formulas.rewriter((area, reference) => {
    const { sheet, lastSheet } = reference;
    const moved = map(area, reference);
    const isShifted = sheet === undefined ? model === shifted : !lastSheet && sameName(sheet, name);
    readsTheSame &&= !isShifted || isIntact(area, moved, shift);
    return moved;
  });

  return function follow(run, down, across): void {
    const { formula, column, first, last } = run;
    const rewriteAt = (row: number): Formula => {
      const to: Position = { row: row + down, column: column + across };
      return rewrite(formula, { row, column }, to);
    };
    readsTheSame = true;
    const rewritten = rewriteAt(first);
    // Down the run each reference crosses the gap at most once, so what holds for both ends holds between them.
    if (first < last && rewritten !== rewriteAt(last)) {
      const middle = (first + last) >> 1;
      follow({ formula, column, first, last: middle }, down, across);
      return follow({ formula, column, first: middle + 1, last }, down, across);
    }
    if (rewritten !== formula) store.setSources(column + across, first + down, last + down, rewritten);
    if (!readsTheSame) store.makePending(column + across, first + down, last + down);
  };
}

/** An error's message may name a cell. */
function forgetErrors(store: Store): void {
  for (const chunk of store.chunksIn()) {
    for (let offset = 0; chunk.others && chunk.sources && offset < CHUNK_SIZE; offset++) {
      const row = chunk.top + offset;
      if (chunk.others[offset] instanceof CellError && chunk.formula(offset))
        store.makePending(chunk.column, row, row);
    }
  }
}

/**
 * Moves a sheet's cells, and rewrites the formulas of every sheet. A formula that reads the same keeps its result.
 * For use inside the calculator's `rearrange`.
 */
export function shiftEntries(shifted: SheetModel, shift: Shift, relocation: Relocation): void {
  const { axis, index, count } = shift;
  const start = firstMoved(shift);
  for (const model of shifted.workbook.models) {
    const runs = runsOf(model.store);
    const follow = followerFor(model, shift, relocation);
    if (model === shifted) (axis === 'rows' ? shiftRows : shiftColumns)(model.store, index, count);
    for (const run of runs) {
      if (model !== shifted) {
        if (run.formula.references.some(({ prefix }) => prefix)) follow(run, 0, 0);
      } else if (axis === 'rows') {
        if (run.first < index) follow({ ...run, last: Math.min(run.last, index - 1) }, 0, 0);
        if (run.last >= start) follow({ ...run, first: Math.max(run.first, start) }, count, 0);
      } else if (run.column < index || run.column >= start) {
        follow(run, 0, run.column < index ? 0 : count);
      }
    }
    forgetErrors(model.store);
  }
}
