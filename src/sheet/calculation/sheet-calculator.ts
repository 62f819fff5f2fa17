import type { Area } from '../../formula/area.js';
import type { Declaration } from '../../formula/declaration.js';
import { Formula } from '../../formula/syntax/formula.js';
import { type Chunk, CHUNK_SIZE, isSpill, OFFSET_MASK, OTHER } from '../storage/chunk.js';
import { Dependencies } from './dependencies.js';
import { Evaluator } from './evaluator.js';
import { Invalidation } from './invalidation.js';
import { Memos } from './memos.js';
import { columnOfKey, type Journal, keyOf, rowOfKey, type Store } from '../storage/store.js';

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

function sameSources({ sources: before }: Chunk, { sources: after }: Chunk): boolean {
  if (!before || !after) return before === after;
  for (let offset = 0; offset < CHUNK_SIZE; offset++) if (before[offset] !== after[offset]) return false;
  return true;
}

/** Keeps the formulas' values up to date. Writers only write to the store; it finds out what they changed. */
export class SheetCalculator {
  /** True while formulas run. */
  busy: boolean = false;
  readonly #store: Store;
  readonly #dependencies = new Dependencies();
  readonly #invalidation: Invalidation;
  readonly #evaluator: Evaluator;
  /** The writes that no recalculation has seen yet. */
  #unsettled: Journal;

  constructor(store: Store) {
    const memos = new Memos(store);
    this.#store = store;
    this.#invalidation = new Invalidation(store, this.#dependencies, memos);
    this.#evaluator = new Evaluator(store, this.#dependencies, this.#invalidation, memos);
    this.#unsettled = store.openJournal();
  }

  get customFunctions(): ReadonlyMap<string, Declaration> {
    return this.#evaluator.customFunctions;
  }

  /** The spilled array that covers a cell. */
  spillAt(row: number, column: number): Area | undefined {
    const source = this.#store.chunkAt(row, column).source(row & OFFSET_MASK);
    return isSpill(source) ? source : this.#invalidation.spills.get(keyOf(row, column));
  }

  /** Recalculates what depends on the writes since the last time. */
  settle(): void {
    if (this.#unsettled.size && !this.busy) this.#recalculate();
  }

  settleWithVolatile(): void {
    this.#recalculate(() => this.#dependencies.eachVolatile(this.#invalidation.markDirty));
  }

  /**
   * Lets `move` put cells in other places. If it is told that results can move, it has to write each formula either
   * pending or with the result that it has there, and the formulas that read moved cells are not calculated again.
   */
  rearrange(move: (resultsCanMove: boolean) => void): void {
    this.settle();
    // Spills and discovered dependencies are filed by place.
    const resultsCanMove = !this.#invalidation.spills.size && !this.#dependencies.hasDiscovered;
    move(resultsCanMove);
    if (!resultsCanMove) return;
    // Taken out of the unsettled writes, the moves do not count as changes.
    const moves = [...this.#unsettled];
    this.#unsettled.clear();
    this.#recalculate(() => this.#markMoves(moves));
  }

  define(declaration: Declaration): void {
    this.#evaluator.customFunctions = new Map(this.customFunctions).set(declaration.name, declaration);
    this.#recalculate(() => this.#markFormulas((formula) => formula.functions.includes(declaration.name)));
  }

  #recalculate(markMore?: () => void): void {
    this.busy = true;
    this.#store.closeJournal(this.#unsettled);
    try {
      this.#markWrites();
      markMore?.();
      this.#run();
      // Which of several arrays that feed one another gets the error depends on the order they run in. Starting
      // over gives the order that opening the document would.
      if (this.#evaluator.circularSpills.size) {
        this.#markFormulas(() => true);
        this.#run();
      }
    } finally {
      this.#unsettled = this.#store.openJournal();
      this.busy = false;
    }
  }

  #run(): void {
    this.#invalidation.propagate(false);
    this.#evaluator.run();
  }

  #markFormulas(test: (formula: Formula) => boolean): void {
    for (const chunk of this.#store.chunksIn()) {
      let found = false;
      for (let offset = 0; chunk.sources && offset < CHUNK_SIZE; offset++) {
        const formula = chunk.formula(offset);
        if (!formula || !test(formula)) continue;
        found = true;
        this.#dependencies.forgetDiscovered(chunk.top + offset, chunk.column);
        this.#invalidation.markDirty(chunk.column, chunk.top + offset, chunk.top + offset);
      }
      if (found) this.#dependencies.scan(keyOf(chunk.top, chunk.column), chunk, this.#evaluator.programAt);
    }
  }

  /** Gives a formula that was entered again where it stood its result back. Returns the chunk as it then is. */
  #keepResults(before: Chunk, top: number, column: number): Chunk {
    let after = this.#store.chunkAt(top, column);
    for (let offset = 0; before.sources && after.sources && offset < CHUNK_SIZE; offset++) {
      if (before.sources[offset] !== after.sources[offset] || !after.isPending(offset)) continue;
      after = this.#store.writableAt(top, column);
      after.setValue(offset, before.value(offset), before.temporal(offset));
    }
    return after;
  }

  #markMoves(moves: [key: number, before: Chunk][]): void {
    for (const [key, before] of moves) {
      const after = this.#store.chunkOfKey(key);
      const { sources, column, top } = after;
      if (!sameSources(before, after)) this.#dependencies.scan(key, after, this.#evaluator.programAt);
      for (let offset = 0; sources && offset < CHUNK_SIZE; offset++) {
        if (after.isPending(offset)) this.#invalidation.markDirty(column, top + offset, top + offset);
      }
    }
  }

  #markWrites(): void {
    const invalidation = this.#invalidation;
    // Marking writes to the store, so it waits until every chunk has been compared.
    const newFormulas: [column: number, first: number, last: number][] = [];
    const brokenSpills = new Set<Area>();
    for (const [key, before] of this.#unsettled) {
      const top = rowOfKey(key);
      const column = columnOfKey(key);
      const after = this.#keepResults(before, top, column);
      if (after === before) continue;
      // A full chunk of new constants, as most of a load is, needs no comparing.
      if (!before.filled && after.filled === CHUNK_SIZE && !after.sources) {
        invalidation.markChanged(column, top, top + OFFSET_MASK);
        continue;
      }
      let formulasChanged = false;
      for (let offset = 0; offset < CHUNK_SIZE; offset++) {
        const start = offset;
        const isFormula = !!after.formula(offset);
        for (; offset < CHUNK_SIZE && !sameCell(before, after, offset); offset++) {
          if (!!after.formula(offset) !== isFormula) break;
          const source = before.source(offset);
          if (typeof source !== 'object') continue;
          if (source instanceof Formula) {
            formulasChanged = true;
            this.#dependencies.forgetDiscovered(top + offset, column);
          }
          const spill = isSpill(source) ? source : invalidation.spills.get(key + offset);
          if (spill) brokenSpills.add(spill);
        }
        if (offset === start) continue;
        offset--;
        formulasChanged ||= isFormula;
        if (isFormula) newFormulas.push([column, top + start, top + offset]);
        else invalidation.markChanged(column, top + start, top + offset);
      }
      if (formulasChanged) this.#dependencies.scan(key, after, this.#evaluator.programAt);
    }
    for (const { top, left } of brokenSpills) {
      invalidation.withdrawSpill(top, left);
      if (this.#evaluator.isFormula(top, left)) invalidation.markDirty(left, top, top);
    }
    for (const rows of newFormulas) invalidation.markDirty(...rows);
  }
}
