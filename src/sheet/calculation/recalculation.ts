import type { CachedProgram } from '../../formula/caches/program-cache.js';
import type { FormulaTemplate } from '../../formula/syntax/formula-template.js';
import type { WorkbookStructure } from '../../formula/workbook-structure.js';
import { columnOfKey, type Journal, rowOfKey } from '../storage/store.js';
import { CycleSolver } from './cycles/cycle-solver.js';
import { ChangeMarker, findFormulas, markFormulas, type RowRun } from './mark-changes.js';
import { finishMove } from './prepare-move.js';
import type { TrackedSheet } from './tracked-sheet.js';
import type { Workspace } from './workspace.js';

/** What has happened since the last recalculation, besides writes to the stores. */
export interface Causes {
  structure?: WorkbookStructure;
  /** The functions have changed: some that programs will know of, or in a way that may concern any formula. */
  functions?: 'some' | 'all';
  /** The ids of the sheets whose hosts now answer otherwise. */
  rangeStates?: ReadonlySet<number>;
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
    this.#overwritten = this.#sheets.map(({ store, newWrites }) => {
      store.closeJournal(newWrites);
      return store.openJournal();
    });
    this.#markedBefore = workspace.propagation.marked;
    this.#finishedBefore = workspace.propagation.finished;
    workspace.rollback.start();
  }

  /** The share of the formulas known to need calculating that are done. */
  get progress(): number {
    const { propagation } = this.#workspace;
    return (propagation.finished - this.#finishedBefore) / (propagation.marked - this.#markedBefore + 1);
  }

  /** The keys of the chunks that it has written to. */
  writtenKeys(sheetId: number): number[] {
    return [...this.#overwritten[this.#sheets.findIndex(({ id }) => id === sheetId)].keys()];
  }

  *steps(): Steps {
    const { evaluator } = this.#workspace;
    yield* this.mark();
    yield* this.#calculate();
    if (!evaluator.circularSpills.size) return;
    // Which of several arrays that feed one another gets the error depends on the order they run in. Starting
    // over gives the order that opening the document would.
    evaluator.reset();
    for (const sheet of this.#sheets)
      markFormulas(
        sheet,
        findFormulas(sheet, () => true),
      );
    yield* this.#calculate();
  }

  commit(): void {
    this.#workspace.rollback.commit();
    for (const sheet of this.#sheets) {
      sheet.newWrites.clear();
      sheet.rangeCache.trim();
      sheet.summaryCache.trim();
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
    this.#workspace.runtime.scratch.clear();
    this.#sheets.forEach(({ store, newWrites }, index) => {
      store.closeJournal(this.#overwritten[index]);
      store.openJournal(newWrites);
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
      const { newWrites, dependencies } = sheet;
      if (moved) finishMove(sheet);
      if (newWrites.size) {
        const changes = new ChangeMarker(sheet);
        // Down each column in turn, the changes of many chunks join into one stretch.
        const keys = [...newWrites.keys()].sort((first, second) => first - second);
        for (let place = 0; place < keys.length; place++) {
          const key = keys[place];
          if (moved) changes.compareMoved(key, newWrites.get(key)!);
          else changes.compare(key, newWrites.get(key)!);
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
  #findOutdated(): RowRun[][] | undefined {
    const workspace = this.#workspace;
    const before = workspace.structure;
    const { structure = before, functions, rangeStates, moved } = this.#causes;
    const isRelinked = structure !== before || !!functions;
    if (!isRelinked && !rangeStates && !moved) return undefined;
    if (isRelinked) {
      workspace.setStructure(structure);
      workspace.rollback.onUndo(() => workspace.setStructure(before));
    }
    const concernsAll =
      functions === 'all' ||
      structure.arithmetic !== before.arithmetic ||
      cycleTermsOf(structure) !== cycleTermsOf(before);
    const isOutdated = (program: CachedProgram): boolean =>
      (!!moved && program.readsPlaces) ||
      (isRelinked && (program.readsStructure || !program.isCurrent())) ||
      [...(program.rangeStatesRead ?? [])].some((sheet) => rangeStates?.has(sheet));
    return this.#sheets.map((sheet) => {
      const verdicts = new Map<FormulaTemplate, boolean>();
      return findFormulas(sheet, ({ template }) => {
        let verdict = verdicts.get(template);
        if (verdict === undefined) {
          const program = sheet.programs.peek(template);
          // A shape without a program is in cells that were just written, which only a move does not mark.
          verdict = program ? concernsAll || isOutdated(program) : !!moved;
          verdicts.set(template, verdict);
        }
        return verdict;
      });
    });
  }

  *#calculate(): Steps {
    const workspace = this.#workspace;
    const { propagation, evaluator, sheets } = workspace;
    let cycleSolver: CycleSolver | undefined;
    propagation.run();
    while (propagation.dirtySheets.size) {
      for (const sheet of sheets) {
        const { invalidation } = sheet.tracked;
        if (!propagation.dirtySheets.has(invalidation)) continue;
        for (const chunk of invalidation.takeDirtyChunks()) {
          while (!evaluator.runChunk(sheet, chunk)) {
            if (evaluator.hasCycle)
              yield* (cycleSolver ??= new CycleSolver(workspace, workspace.structure.iteration!)).solve();
            else yield;
          }
        }
      }
    }
  }
}

/** What the values of loops depend on, besides their cells. */
function cycleTermsOf({ iteration, sheets }: WorkbookStructure): string {
  return iteration ? JSON.stringify([iteration, sheets.map(({ id }) => id)]) : '';
}
