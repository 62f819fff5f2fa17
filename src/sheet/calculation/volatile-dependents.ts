import { type Chunk, DIRTY, isSpill, OFFSET_MASK } from '../storage/chunk.js';
import { keyOf } from '../storage/store.js';
import { Recalculation } from './recalculation.js';
import type { Workspace } from './workspace.js';

export type CellTest = (sheetId: number, row: number, column: number) => boolean;

/** Begins a recalculation of the volatile formulas of an up-to-date workbook, sees what it marks, and abandons it. */
export function findVolatileDependents(workspace: Workspace): CellTest {
  const recalculation = new Recalculation(workspace, { volatile: true });
  const marked = new Map<number, Map<number, Chunk>>();
  try {
    recalculation.mark().next();
    for (const { id } of workspace.sheets) {
      const { store } = workspace.tracked(id);
      marked.set(id, new Map(recalculation.writtenChunkKeys(id).map((key) => [key, store.chunkOfKey(key)])));
    }
  } finally {
    recalculation.abandon();
  }
  return (sheetId, row, column) => {
    const offset = row & OFFSET_MASK;
    const chunk = marked.get(sheetId)?.get(keyOf(row - offset, column));
    if (!chunk) return false;
    // Marking an array's formula empties the cells that it had spilled into.
    const wasSpilled = isSpill(workspace.tracked(sheetId).store.chunkAt(row, column).source(offset));
    return wasSpilled ? !chunk.kinds[offset] : !!(chunk.kinds[offset] & DIRTY);
  };
}
