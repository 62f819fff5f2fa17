// Code that writes cells tells the calculator nothing. Comparing chunks with their old copies shows what has changed.
import type { Area } from '../../formula/area.js';
import { Formula } from '../../formula/syntax/formula.js';
import { type Chunk, CHUNK_SIZE, isSpill, NUMBER, OFFSET_MASK, OTHER } from '../storage/chunk.js';
import { columnOfKey, keyOf, rowOfKey } from '../storage/store.js';
import type { TrackedSheet } from './tracked-sheet.js';

/** The rows lie in one chunk. */
export type RowRun = [column: number, first: number, last: number];

function sameCell(before: Chunk, after: Chunk, offset: number): boolean {
  const kind = before.kinds[offset];
  if (kind !== after.kinds[offset]) return false;
  if (!kind) return true;
  return (
    before.source(offset) === after.source(offset) &&
    (kind === OTHER
      ? before.nonNumbers![offset] === after.nonNumbers![offset]
      : before.numbers[offset] === after.numbers[offset])
  );
}

/** The offset of the next cell that differs, or `CHUNK_SIZE` if none does. */
function nextDifference(before: Chunk, after: Chunk, offset: number): number {
  const { kinds, numbers } = before;
  const { kinds: newKinds, numbers: newNumbers } = after;
  const hasSameSources = before.sources === after.sources;
  // Every edit scans a whole chunk, mostly of empty cells and numbers, so those are compared without a call.
  for (; offset < CHUNK_SIZE; offset++) {
    const kind = kinds[offset];
    if (kind !== newKinds[offset]) break;
    if (!kind || (kind === NUMBER && hasSameSources && numbers[offset] === newNumbers[offset])) continue;
    if (!sameCell(before, after, offset)) break;
  }
  return offset;
}

function sameSources({ sources: before }: Chunk, { sources: after }: Chunk): boolean {
  if (!before || !after || before === after) return before === after;
  for (let offset = 0; offset < CHUNK_SIZE; offset++) if (before[offset] !== after[offset]) return false;
  return true;
}

/** Marks one sheet's written cells as changed. Marking a formula writes to the store, so that waits for `finish`. */
export class ChangeMarker {
  readonly #sheet: TrackedSheet;
  readonly #newFormulas: RowRun[] = [];
  readonly #brokenSpills = new Set<Area>();

  constructor(sheet: TrackedSheet) {
    this.#sheet = sheet;
  }

  compare(key: number, before: Chunk): void {
    const { invalidation, dependencies } = this.#sheet;
    const top = rowOfKey(key);
    const column = columnOfKey(key);
    const after = this.#keepResults(before, top, column);
    if (after === before) return;
    // Most of a load is full chunks of new constants, or of one new formula, and those need no comparing.
    if (!before.filled && after.filled === CHUNK_SIZE && !after.sources) {
      return invalidation.markChanged(column, top, top + OFFSET_MASK);
    }
    if (!before.filled && after.onlyFormula) {
      this.#newFormulas.push([column, top, top + OFFSET_MASK]);
      return dependencies.scan(key, after);
    }
    let formulasChanged = false;
    for (let offset = 0; (offset = nextDifference(before, after, offset)) < CHUNK_SIZE; offset++) {
      const start = offset;
      const isFormula = !!after.formula(offset);
      for (; offset < CHUNK_SIZE && !sameCell(before, after, offset); offset++) {
        if (!!after.formula(offset) !== isFormula) break;
        const source = before.source(offset);
        if (typeof source !== 'object') continue;
        if (source instanceof Formula) {
          formulasChanged = true;
          dependencies.clearDynamic(top + offset, column);
        }
        const spill = isSpill(source) ? source : invalidation.spills.get(key + offset);
        if (spill) this.#brokenSpills.add(spill);
      }
      offset--;
      formulasChanged ||= isFormula;
      if (isFormula) this.#newFormulas.push([column, top + start, top + offset]);
      else invalidation.markChanged(column, top + start, top + offset);
    }
    if (!formulasChanged) return;
    after.shareSources();
    dependencies.scan(key, after);
  }

  /** Like `compare`, for cells that have only moved: each formula has its right result, or else is pending. */
  compareMoved(key: number, before: Chunk): void {
    const after = this.#sheet.store.chunkOfKey(key);
    if (!sameSources(before, after)) this.#sheet.dependencies.scan(key, after);
    if (!after.mayHavePending) return;
    for (let offset = 0; offset < CHUNK_SIZE; offset++) {
      const start = offset;
      while (offset < CHUNK_SIZE && after.isPending(offset)) offset++;
      if (offset > start) this.#newFormulas.push([after.column, after.top + start, after.top + offset - 1]);
    }
  }

  finish(): void {
    const { store, invalidation } = this.#sheet;
    for (const { top, left } of this.#brokenSpills) {
      invalidation.withdrawSpill(top, left);
      if (store.formulaAt(top, left)) invalidation.markDirty(left, top, top);
    }
    for (const run of this.#newFormulas) invalidation.markDirty(...run);
  }

  /** Restores the result of each formula that was entered again over itself. Returns the chunk as it then is. */
  #keepResults(before: Chunk, top: number, column: number): Chunk {
    const { store } = this.#sheet;
    let after = store.chunkAt(top, column);
    if (!before.sources || !after.mayHavePending) return after;
    for (let offset = 0; offset < CHUNK_SIZE; offset++) {
      if (before.sources[offset] !== after.source(offset) || !after.isPending(offset)) continue;
      after = store.writableAt(top, column);
      after.setValue(offset, before.value(offset), before.temporal(offset));
    }
    return after;
  }
}

export function findFormulas({ store }: TrackedSheet, test: (formula: Formula) => boolean): RowRun[] {
  const found: RowRun[] = [];
  for (const chunk of store.chunksIn().filter(({ sources }) => sources)) {
    chunk.eachRun((formula, first, last) => {
      if (test(formula)) found.push([chunk.column, first, last]);
    });
  }
  return found;
}

/** Marks runs from `findFormulas` dirty, and scans their dependencies again, since their programs may have changed. */
export function markFormulas(
  { store, invalidation, dependencies }: TrackedSheet,
  runs: readonly RowRun[],
): void {
  let scanned = -1;
  for (const [column, first, last] of runs) {
    for (let row = first; row <= last; row++) dependencies.clearDynamic(row, column);
    invalidation.markDirty(column, first, last);
    const key = keyOf(first & ~OFFSET_MASK, column);
    if (key !== scanned) dependencies.scan((scanned = key), store.chunkOfKey(key));
  }
}
