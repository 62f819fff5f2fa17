import type { Position } from '../../formula/area.js';
import type { Formula } from '../../formula/syntax/formula.js';
import type { SheetModel } from '../sheet-model.js';
import { CHUNK_SIZE } from '../storage/memory.js';

/** Replaces each formula in a sheet's cells with the result of `change`. */
export function rewriteCells(
  model: SheetModel,
  change: (formula: Formula, place: Position) => Formula,
): void {
  for (const chunk of model.store.chunksIn()) {
    for (let offset = 0; chunk.sources && offset < CHUNK_SIZE; offset++) {
      const formula = chunk.formula(offset);
      if (!formula) continue;
      const place = { row: chunk.top + offset, column: chunk.column };
      const changed = change(formula, place);
      if (changed !== formula) model.setEntry(place.row, place.column, changed);
    }
  }
}
