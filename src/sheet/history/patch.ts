import { type Area, areaOf, enclose } from '../../formula/area.js';
import { type Chunk, CHUNK_SIZE, isSpill, NO_CHUNK } from '../storage/chunk.js';
import type { Layout } from '../range-state/layout.js';
import { columnOfKey, type Journal, rowOfKey, type Store } from '../storage/store.js';

/** A chunk at two moments. */
export interface ChunkPair {
  top: number;
  column: number;
  before: Chunk;
  after: Chunk;
}

/** What a transaction did to the document. Undo, redo, rollback and proposals are all made of it. */
export interface Patch {
  /** Only the chunks in which an entry changed. */
  pairs: ChunkPair[];
  layoutBefore: Layout;
  layoutAfter: Layout;
}

/** Pairs the chunks in a journal with what they are now. */
export function pairsOf(journal: Journal, store: Store): ChunkPair[] {
  store.freeze();
  return Array.from(journal, ([key, before]) => ({
    top: rowOfKey(key),
    column: columnOfKey(key),
    before,
    after: store.chunkOfKey(key),
  }));
}

/** The first edited cell of a pair, looking down (1) or up (-1); -1 or 256 when there is none. */
function findEdit({ before, after }: ChunkPair, step: 1 | -1): number {
  let offset = step > 0 ? 0 : CHUNK_SIZE - 1;
  while (offset >= 0 && offset < CHUNK_SIZE && before.sameEntry(after, offset)) offset += step;
  return offset;
}

export function hasEdits(pair: ChunkPair): boolean {
  return findEdit(pair, 1) < CHUNK_SIZE;
}

export function editedArea({ pairs }: Patch): Area | undefined {
  const areas = pairs.map((pair) =>
    areaOf(pair.top + findEdit(pair, 1), pair.column, pair.top + findEdit(pair, -1), pair.column),
  );
  return areas.length ? areas.reduce(enclose) : undefined;
}

export function invert({ pairs, layoutBefore, layoutAfter }: Patch): Patch {
  return {
    pairs: pairs.map((pair) => ({ ...pair, before: pair.after, after: pair.before })),
    layoutBefore: layoutAfter,
    layoutAfter: layoutBefore,
  };
}

/** Enters what the patch entered. A formula brings its value, so that taking back an edit recalculates nothing. */
export function applyEntries({ pairs }: Patch, store: Store): void {
  for (const { top, column, before, after } of pairs) {
    // Spilled cells are the calculator's to place and withdraw.
    if (![store.chunkAt(top, column), after].some(({ sources }) => sources?.some(isSpill))) {
      store.put(top, column, after);
      continue;
    }
    for (let offset = 0; offset < CHUNK_SIZE; offset++) {
      if (before.sameEntry(after, offset)) continue;
      const from = after.isEntered(offset) ? after : NO_CHUNK;
      store.write(top + offset, column, from.value(offset), from.source(offset), from.isDate(offset));
    }
  }
}
