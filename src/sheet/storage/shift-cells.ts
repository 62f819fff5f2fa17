// Shifts a store's cells unchanged, formulas and results included. A negative count deletes, and cells that an insert
// would push off the sheet must be empty. Where possible, a moved chunk is a view of the old memory.
import { LAST_COLUMN, LAST_ROW, WHOLE_SHEET } from '../../formula/area.js';
import { Chunk, CHUNK_SIZE, FROZEN, OFFSET_MASK } from './chunk.js';
import { viewAcross } from './memory.js';
import type { Store } from './store.js';

/** The items of `upper` from `offset` on, then the first of `lower`. */
function joined<T>(
  upper: readonly T[] | undefined,
  lower: readonly T[] | undefined,
  offset: number,
): T[] | undefined {
  if (!upper && !lower) return undefined;
  const items = new Array<T>(CHUNK_SIZE);
  const rest = CHUNK_SIZE - offset;
  for (let index = 0; upper && index < rest; index++) items[index] = upper[offset + index];
  for (let index = 0; lower && index < offset; index++) items[rest + index] = lower[index];
  return items;
}

/** The shifted chunk that begins with cells of `upper`, or `undefined` if it would need new memory. */
function viewOf(upper: Chunk, lower: Chunk | undefined, count: number): Chunk | undefined {
  const { column } = upper;
  const offset = -count & OFFSET_MASK;
  const top = upper.top + offset + count;
  if (!offset) return new Chunk(column, top, FROZEN, upper, upper);
  const memory =
    lower?.column === column && lower.top === upper.top + CHUNK_SIZE && viewAcross(upper, lower, offset);
  if (!memory) return undefined;
  const isOneFormula = upper.sources === lower.sources && !!upper.onlyFormula;
  return new Chunk(column, top, FROZEN, memory, {
    nonNumbers: joined(upper.nonNumbers, lower.nonNumbers, offset),
    sources: isOneFormula ? upper.sources : joined(upper.sources, lower.sources, offset),
    filled: upper.countFilled(offset, CHUNK_SIZE - offset) + lower.countFilled(0, offset),
  });
}

/** Copies rows `first` to `last` of a chunk to `row` and below, skipping chunks that a view has filled. */
function copyRows(store: Store, from: Chunk, first: number, last: number, row: number): void {
  for (let count; first <= last && row <= LAST_ROW; first += count, row += count) {
    count = Math.min(last - first + 1, CHUNK_SIZE - (row & OFFSET_MASK));
    const present = store.chunkAt(row, from.column);
    if (present.filled && !store.isWritable(present)) continue;
    const filled = from.countFilled(first - from.top, count);
    if (!filled) continue;
    const chunk = store.writableAt(row, from.column);
    chunk.copyCells(from, first - from.top, row & OFFSET_MASK, count);
    store.adjustFilled(chunk, filled);
    if (chunk.filled === CHUNK_SIZE) chunk.shareSources();
  }
}

export function shiftRows(store: Store, index: number, count: number): void {
  const firstMoved = index - Math.min(count, 0);
  const chunks = store.chunksIn({ ...WHOLE_SHEET, top: index });
  store.freeze();
  for (const chunk of chunks) store.drop(chunk);
  chunks.forEach((chunk, place) => {
    const view = chunk.top >= firstMoved ? viewOf(chunk, chunks[place + 1], count) : undefined;
    if (view?.filled) store.put(view.top, view.column, view);
  });
  for (const chunk of chunks) {
    const { top } = chunk;
    const first = Math.max(top, firstMoved);
    copyRows(store, chunk, top, Math.min(top + OFFSET_MASK, index - 1), top);
    copyRows(store, chunk, first, top + OFFSET_MASK, first + count);
  }
}

export function shiftColumns(store: Store, index: number, count: number): void {
  const chunks = store.chunksIn({ ...WHOLE_SHEET, left: index });
  store.freeze();
  for (const chunk of chunks) store.drop(chunk);
  for (const chunk of chunks) {
    const column = chunk.column + count;
    if (column >= index && column <= LAST_COLUMN)
      store.put(chunk.top, column, new Chunk(column, chunk.top, FROZEN, chunk, chunk));
  }
}
