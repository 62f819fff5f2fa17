import { type Area, LAST_COLUMN, LAST_ROW } from '../../../formula/area.js';
import type { SheetModel } from '../../sheet-model.js';
import { CHUNK_SIZE, EMPTY, OFFSET_MASK } from '../../storage/chunk.js';
import { sameData } from '../maps/same-data.js';
import type { Rule, Violation } from './types.js';

/** Tests whether a row in the chunk of `top` has an entry. Formulas do not count: they may be filled in advance. */
function rowsInUse({ store }: SheetModel, top: number): (row: number) => boolean {
  const chunks = store.chunksIn({ top, left: 0, bottom: top, right: LAST_COLUMN });
  return (row) =>
    chunks.some((chunk) => chunk.isEntered(row & OFFSET_MASK) && !chunk.formula(row & OFFSET_MASK));
}

function isFillable({ rangeState }: SheetModel, row: number, column: number): boolean {
  return !rangeState.get('merges').covers(row, column);
}

/** A rule that runs to the end of the sheet requires only the cells of the rows in use. */
export function isRequiredAt(model: SheetModel, row: number, column: number): boolean {
  const { cells } = model.rangeState.get('validations');
  const isOpenEnded = sameData(cells.at(row, column), cells.at(LAST_ROW, column));
  return isFillable(model, row, column) && (!isOpenEnded || rowsInUse(model, row)(row));
}

/** The first empty cell in a required rule's area. Full chunks are skipped. */
export function findMissing(model: SheetModel, area: Area, rule: Rule): Violation | undefined {
  const isOpenEnded = area.bottom === LAST_ROW;
  const bottom = isOpenEnded ? model.extent()[0] - 1 : area.bottom;
  const right = area.right === LAST_COLUMN ? model.extent()[1] - 1 : area.right;
  for (let top = area.top; top <= bottom; top = (top | OFFSET_MASK) + 1) {
    const last = Math.min(top | OFFSET_MASK, bottom);
    let found: Violation | undefined;
    let isInUse: ((row: number) => boolean) | undefined;
    for (let column = area.left; column <= right; column++) {
      const { filled, kinds } = model.store.chunkAt(top, column);
      if (filled === CHUNK_SIZE) continue;
      for (let row = top; row <= last && !(found && found.row <= row); row++) {
        if (kinds[row & OFFSET_MASK] !== EMPTY) continue;
        if (isOpenEnded && !(isInUse ??= rowsInUse(model, top))(row)) continue;
        if (isFillable(model, row, column)) found = { row, column, rule, reason: 'valueMissing' };
      }
    }
    if (found) return found;
  }
  return undefined;
}
