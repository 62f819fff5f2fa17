// Writers only write to a sheet's store. Comparing its chunks with what they were tells what needs calculating.
import type { Area } from '../../formula/area.js';
import { Formula } from '../../formula/syntax/formula.js';
import { type Chunk, CHUNK_SIZE, isSpill, NUMBER, OFFSET_MASK, OTHER } from '../storage/chunk.js';
import { columnOfKey, keyOf, rowOfKey } from '../storage/store.js';
import type { TrackedSheet } from './tracked-sheet.js';

/** Cells of one chunk, one below the other. */
export type RowRun = [column: number, first: number, last: number];

function sameCell(before: Chunk, after: Chunk, offset: number): boolean {
  const kind = before.kinds[offset];
  if (kind !== after.kinds[offset]) return false;
  if (!kind) return true;
  return (
    before.source(offset) === after.source(offset) &&
    (kind === OTHER
      ? before.others![offset] === after.others![offset]
      : before.numbers[offset] === after.numbers[offset])
  );
}

/** The first cell from an offset down that is not the same, or else the size of a chunk. */
function nextDifference(before: Chunk, after: Chunk, offset: number): number {
  const { kinds, numbers } = before;
  const { kinds: newKinds, numbers: newNumbers } = after;
  const hasSameSources = before.sources === after.sources;
  // Every edit goes through a whole chunk, mostly of empty cells and numbers, and so those are passed without a call.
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

/** Marks what has been written to one sheet. Marking formulas writes to the store, so it waits for `finish`. */
export class ChangeMarker {
  readonly #sheet: TrackedSheet;
  readonly #newFormulas: RowRun[] = [];
  readonly #brokenSpills = new Set<Area>();

  constructor(sheet: TrackedSheet) {
    this.#sheet = sheet;
  }

  /** Compares the chunk that has this key with what it was. */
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

  /** Like `compare`, where cells have only moved: each formula has its result there, or else is pending. */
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
    for (const stretch of this.#newFormulas) invalidation.markDirty(...stretch);
  }

  /** Gives a formula that was entered again where it stood its result back. Returns the chunk as it then is. */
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

/** The runs of a sheet's formulas that pass a test. */
export function findFormulas({ store }: TrackedSheet, test: (formula: Formula) => boolean): RowRun[] {
  const found: RowRun[] = [];
  for (const chunk of store.chunksIn().filter(({ sources }) => sources)) {
    chunk.eachRun((formula, first, last) => {
      if (test(formula)) found.push([chunk.column, first, last]);
    });
  }
  return found;
}

/** Marks runs that `findFormulas` found, whose programs may have changed. */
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
