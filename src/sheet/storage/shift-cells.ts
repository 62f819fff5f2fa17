// Moves a store's cells as they are, formulas and results included. A negative count deletes.
import { LAST_COLUMN, LAST_ROW, WHOLE_SHEET } from '../../formula/area.js';
import { type Chunk, CHUNK_SIZE, OFFSET_MASK } from './chunk.js';
import type { Store } from './store.js';

/** Copies some rows of a chunk to empty cells, from a row down. What would fall off the sheet must be empty. */
function copyRows(store: Store, from: Chunk, first: number, last: number, row: number): void {
  for (let count; first <= last && row <= LAST_ROW; first += count, row += count) {
    count = Math.min(last - first + 1, CHUNK_SIZE - (row & OFFSET_MASK));
    const filled = from.countFilled(first - from.top, count);
    if (!filled) continue;
    const chunk = store.writableAt(row, from.column);
    chunk.copyCells(from, first - from.top, row & OFFSET_MASK, count);
    store.countFilled(chunk, filled);
    if (chunk.filled === CHUNK_SIZE) chunk.shareSources();
  }
}

export function shiftRows(store: Store, index: number, count: number): void {
  const firstMoved = index - Math.min(count, 0);
  const chunks = store.chunksIn({ ...WHOLE_SHEET, top: index });
  for (const chunk of chunks) store.drop(chunk);
  for (const chunk of chunks) {
    const { top } = chunk;
    const first = Math.max(top, firstMoved);
    copyRows(store, chunk, top, Math.min(top + OFFSET_MASK, index - 1), top);
    copyRows(store, chunk, first, top + OFFSET_MASK, first + count);
  }
}

/** The cells' values are not copied: the chunks in the new places share them with the old ones. */
export function shiftColumns(store: Store, index: number, count: number): void {
  const chunks = store.chunksIn({ ...WHOLE_SHEET, left: index });
  store.freeze();
  for (const chunk of chunks) store.drop(chunk);
  for (const chunk of chunks) {
    const column = chunk.column + count;
    if (column >= index && column <= LAST_COLUMN) store.put(chunk.top, column, chunk.inColumn(column));
  }
}
