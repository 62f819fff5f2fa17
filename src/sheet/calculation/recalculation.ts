import type { Outline } from '../../formula/outline.js';
import type { Shape } from '../../formula/syntax/shape.js';
import { DIRTY, OFFSET_MASK } from '../storage/chunk.js';
import { columnOfKey, type Journal, rowOfKey } from '../storage/store.js';
import type { KeptProgram } from './caches/programs.js';
import { Changes, findFormulas, markFormulas, type Stretch } from './find-changes.js';
import type { FormulaCell } from './running/formula-cell.js';
import type { TrackedSheet } from './tracked-sheet.js';
import type { Workspace } from './workspace.js';

/** What has happened since the last recalculation, besides writes to the stores. */
export interface Causes {
  outline?: Outline;
  /** The functions have changed: some that programs will know of, or in a way that may concern any formula. */
  functions?: 'some' | 'all';
  /** The ids of the sheets whose hosts now answer otherwise. */
  layouts?: ReadonlySet<number>;
  volatile?: boolean;
  /** The writes only moved cells. */
  moved?: boolean;
}

/** Work that yields when its slice is over. */
type Steps = Generator<void, void>;

/** One pass from what has changed to up-to-date values. Until it has ended, it can be abandoned without a trace. */
export class Recalculation {
  readonly #workspace: Workspace;
  readonly #causes: Causes;
  readonly #sheets: readonly TrackedSheet[];
  /** For each sheet, what it has overwritten. */
  readonly #overwritten: Journal[];
  readonly #markedBefore: number;
  readonly #finishedBefore: number;

  constructor(workspace: Workspace, causes: Causes) {
    this.#workspace = workspace;
    this.#causes = causes;
    this.#sheets = workspace.sheets.map(({ tracked }) => tracked);
    this.#overwritten = this.#sheets.map(({ store, unsettled }) => {
      store.closeJournal(unsettled);
      return store.openJournal();
    });
    this.#markedBefore = workspace.propagation.marked;
    this.#finishedBefore = workspace.evaluator.finished;
    workspace.rollback.start();
  }

  /** The share of the formulas known to need calculating that are done. */
  get progress(): number {
    const { propagation, evaluator } = this.#workspace;
    return (evaluator.finished - this.#finishedBefore) / (propagation.marked - this.#markedBefore + 1);
  }

  /** The keys of the chunks that it has written to. */
  writtenKeys(sheetId: number): number[] {
    return [...this.#overwritten[this.#sheets.findIndex(({ id }) => id === sheetId)].keys()];
  }

  *steps(): Steps {
    const workspace = this.#workspace;
    const { evaluator } = workspace;
    const wasIterated = workspace.iterated.length > 0;
    yield* this.mark();
    // Which cells a loop is found through, and which of several arrays that feed one another gets the error,
    // depends on the order they run in. Starting over gives the order that opening the document would.
    let startsOver = wasIterated && this.#touchesLoops();
    if (!startsOver) {
      yield* this.#calculate();
      startsOver =
        evaluator.circularSpills.size > 0 || (!!workspace.outline.iteration && evaluator.looped.size > 0);
    }
    if (!startsOver) return;
    evaluator.reset();
    for (const sheet of this.#sheets)
      markFormulas(
        sheet,
        findFormulas(sheet, () => true),
      );
    yield* this.#calculate();
    yield* this.#iterate();
  }

  commit(): void {
    this.#workspace.rollback.commit();
    for (const sheet of this.#sheets) {
      sheet.unsettled.clear();
      sheet.memos.trim();
      sheet.totals.trim();
    }
    this.#close();
  }

  /** Leaves the cells as they were written, with all those writes still unsettled. */
  abandon(): void {
    const workspace = this.#workspace;
    this.#sheets.forEach(({ store, invalidation }, index) => {
      for (const [key, chunk] of this.#overwritten[index]) store.put(rowOfKey(key), columnOfKey(key), chunk);
      invalidation.reset();
    });
    workspace.propagation.waiting.length = 0;
    workspace.rollback.undo();
    workspace.clearCaches();
    this.#close();
  }

  #close(): void {
    this.#workspace.evaluator.reset();
    this.#workspace.runtime.forgetSharedResults();
    this.#sheets.forEach(({ store, unsettled }, index) => {
      store.closeJournal(this.#overwritten[index]);
      store.openJournal(unsettled);
    });
  }

  /** The first of the steps: marks all that needs calculating. */
  *mark(): Steps {
    const { clock, propagation } = this.#workspace;
    const { moved, volatile } = this.#causes;
    // Comparing compiles, after which nothing tells that a program was out of date.
    const outdated = this.#findOutdated();
    if (moved) this.#workspace.clearCaches();
    for (const [index, sheet] of this.#sheets.entries()) {
      const { unsettled, dependencies } = sheet;
      if (moved)
        for (const key of [...dependencies.discoverers])
          dependencies.forgetDiscovered(rowOfKey(key), columnOfKey(key));
      if (unsettled.size) {
        const changes = new Changes(sheet);
        for (const [key, before] of unsettled) {
          if (moved) changes.compareMoved(key, before);
          else changes.compare(key, before);
          clock.tick();
          if (clock.isDue) yield;
        }
        changes.finish();
      }
      if (outdated) markFormulas(sheet, outdated[index]);
      if (volatile) dependencies.markVolatile();
    }
    propagation.run();
  }

  /** Takes up the new outline and functions, and finds on each sheet the formulas that more than cells concern. */
  #findOutdated(): Stretch[][] | undefined {
    const workspace = this.#workspace;
    const before = workspace.outline;
    const { outline = before, functions, layouts, moved } = this.#causes;
    const isRelinked = outline !== before || !!functions;
    if (!isRelinked && !layouts && !moved) return undefined;
    if (isRelinked) {
      workspace.setOutline(outline);
      workspace.rollback.note(() => workspace.setOutline(before));
    }
    const concernsAll =
      functions === 'all' ||
      outline.arithmetic !== before.arithmetic ||
      JSON.stringify(outline.iteration) !== JSON.stringify(before.iteration);
    const isOutdated = (program: KeptProgram): boolean =>
      (!!moved && program.readsPlaces) ||
      (isRelinked && (program.readsOutline || !program.isCurrent())) ||
      [...(program.layoutsRead ?? [])].some((sheet) => layouts?.has(sheet));
    return this.#sheets.map((sheet) => {
      const verdicts = new Map<Shape, boolean>();
      return findFormulas(sheet, ({ shape }) => {
        let verdict = verdicts.get(shape);
        if (verdict === undefined) {
          const program = sheet.programs.peek(shape);
          verdicts.set(shape, (verdict = concernsAll || !program || isOutdated(program)));
        }
        return verdict;
      });
    });
  }

  /** Whether anything has changed that the last iteration may have depended on. */
  #touchesLoops(): boolean {
    const { outline, moved } = this.#causes;
    return (
      !!outline ||
      !!moved ||
      this.#workspace.iterated.some(({ sheet, row, column }) => {
        const chunk = sheet.tracked.store.chunkAt(row, column);
        return !chunk.formula(row & OFFSET_MASK) || chunk.kinds[row & OFFSET_MASK] & DIRTY;
      })
    );
  }

  *#calculate(): Steps {
    const { propagation, evaluator, sheets } = this.#workspace;
    propagation.run();
    while (propagation.dirtySheets.size) {
      for (const sheet of sheets) {
        const { invalidation } = sheet.tracked;
        if (!propagation.dirtySheets.has(invalidation)) continue;
        for (const chunk of invalidation.takeDirtyChunks()) while (!evaluator.runChunk(sheet, chunk)) yield;
      }
    }
  }

  *#iterate(): Steps {
    const workspace = this.#workspace;
    const { evaluator, loopSolver, clock, sheets, iterated } = workspace;
    const { iteration } = workspace.outline;
    const rowOf = ({ chunk, offset }: FormulaCell): number => chunk.top + offset;
    let cells: FormulaCell[] = [];
    // With numbers in place of errors, a formula may take another branch and close another loop.
    while (iteration && cells.length < evaluator.looped.size) {
      cells = [...evaluator.looped.values()].sort(
        (first, second) =>
          sheets.indexOf(first.sheet) - sheets.indexOf(second.sheet) ||
          rowOf(first) - rowOf(second) ||
          first.chunk.column - second.chunk.column,
      );
      for (const _ of loopSolver.iterate(cells, iteration)) if (clock.isDue) yield;
      yield* this.#calculate();
    }
    loopSolver.release(cells);
    workspace.iterated = cells.map((cell) => ({
      sheet: cell.sheet,
      row: rowOf(cell),
      column: cell.chunk.column,
    }));
    workspace.rollback.note(() => (workspace.iterated = iterated));
  }
}
