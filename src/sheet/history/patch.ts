import { type Area, areaOf, boundingBox } from '../../formula/area.js';
import type { WorkbookStructure } from '../../formula/workbook-structure.js';
import type { Shift } from '../range-state/field.js';
import type { RangeState } from '../range-state/range-state.js';
import { type Chunk, CHUNK_SIZE, isSpill, NO_CHUNK } from '../storage/chunk.js';
import type { Store } from '../storage/store.js';

export interface ChunkPair {
  top: number;
  column: number;
  before: Chunk;
  after: Chunk;
}

export interface SheetPatch {
  /** The sheet's id. */
  sheet: number;
  pairs: ChunkPair[];
  rangeStateBefore: RangeState;
  rangeStateAfter: RangeState;
}

/** A change outside the document that is undone with a step, such as the number of rows an element shows. */
export interface Effect {
  apply(): void;
  revert(): void;
}

/** An insert or delete on the sheet with this id. */
export interface SheetShift extends Shift {
  readonly sheet: number;
}

/** Snapshots from before and after a transaction. Undo, redo, rollback, proposals and events derive from them. */
export interface Patch {
  /** Only the sheets that were touched. */
  sheets: SheetPatch[];
  structureBefore: WorkbookStructure;
  structureAfter: WorkbookStructure;
}

/** The offset of the first edited cell, searching down (1) or up (-1); 256 or -1 if there is none. */
function findEdit({ before, after }: ChunkPair, step: 1 | -1): number {
  let offset = step > 0 ? 0 : CHUNK_SIZE - 1;
  while (offset >= 0 && offset < CHUNK_SIZE && before.sameEntry(after, offset)) offset += step;
  return offset;
}

function hasEdits(pair: ChunkPair): boolean {
  const { before, after } = pair;
  if (!before.sources && !after.sources && before.filled !== after.filled) return true;
  return !(before.onlyFormula && before.sources === after.sources) && findEdit(pair, 1) < CHUNK_SIZE;
}

export function isTouched({ pairs, rangeStateBefore, rangeStateAfter }: SheetPatch): boolean {
  return pairs.length > 0 || rangeStateBefore !== rangeStateAfter;
}

/** The patch without the chunks in which only results changed. */
export function editsOf(patch: Patch): Patch {
  const sheets = patch.sheets.map((sheet) => ({
    ...sheet,
    pairs: sheet.pairs.filter(hasEdits),
  }));
  return { ...patch, sheets: sheets.filter(isTouched) };
}

export function isEmpty({ sheets, structureBefore, structureAfter }: Patch): boolean {
  return !sheets.length && structureBefore === structureAfter;
}

export function hasEntries({ sheets }: Patch): boolean {
  return sheets.some(({ pairs }) => pairs.length > 0);
}

/** The bounds of the edited entries, in a patch from `editsOf`. */
export function editedArea({ pairs }: SheetPatch): Area | undefined {
  const areas = pairs.map((pair) =>
    areaOf(pair.top + findEdit(pair, 1), pair.column, pair.top + findEdit(pair, -1), pair.column),
  );
  return areas.length ? areas.reduce(boundingBox) : undefined;
}

/** Visits the cells whose entry changed, until `visit` returns true. Returns whether it did. */
export function someEdit(
  { pairs }: SheetPatch,
  visit: (row: number, column: number, pair: ChunkPair) => boolean | void,
): boolean {
  for (const pair of pairs) {
    const { top, column, before, after } = pair;
    for (let offset = 0; offset < CHUNK_SIZE; offset++) {
      if (!before.sameEntry(after, offset) && visit(top + offset, column, pair) === true) return true;
    }
  }
  return false;
}

export function invert({ sheets, structureBefore, structureAfter }: Patch): Patch {
  return {
    sheets: sheets.map(({ sheet, pairs, rangeStateBefore, rangeStateAfter }) => ({
      sheet,
      pairs: pairs.map((pair) => ({ ...pair, before: pair.after, after: pair.before })),
      rangeStateBefore: rangeStateAfter,
      rangeStateAfter: rangeStateBefore,
    })),
    structureBefore: structureAfter,
    structureAfter: structureBefore,
  };
}

/** Writes each pair's `after` entries. Formulas keep their results, so a rollback recalculates nothing. */
export function applyEntries(pairs: readonly ChunkPair[], store: Store): void {
  for (const { top, column, before, after } of pairs) {
    // Only the calculator writes and clears spilled cells.
    if (![store.chunkAt(top, column), after].some(({ sources }) => sources?.some(isSpill))) {
      store.put(top, column, after);
      continue;
    }
    for (let offset = 0; offset < CHUNK_SIZE; offset++) {
      if (before.sameEntry(after, offset)) continue;
      const from = after.isEntered(offset) ? after : NO_CHUNK;
      store.write(top + offset, column, from.value(offset), from.source(offset), from.temporal(offset));
    }
  }
}
