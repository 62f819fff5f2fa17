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
  /** Functions have changed: `some` concerns the formulas that call them, and `all` any formula. */
  functions?: 'some' | 'all';
  /** The ids of the sheets whose hidden rows, formats or widths have changed. */
  rangeStates?: ReadonlySet<number>;
  /** NOW, RAND and their kin are to be calculated again. */
  volatile?: boolean;
  /** The writes only moved cells. */
  moved?: boolean;
}

/** Work that yields when the time slice is over. */
type Steps = Generator<void, void>;

/** One pass from what has changed to up-to-date values. Until it has ended, it can be abandoned without a trace. */
export class Recalculation {
  readonly #workspace: Workspace;
  readonly #causes: Causes;
  readonly #sheets: readonly TrackedSheet[];
  /** For each sheet, the old copies of the chunks that this recalculation has written to. */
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

  /** The fraction that is calculated, of the formulas marked dirty so far. */
  get progress(): number {
    const { propagation } = this.#workspace;
    return (propagation.finished - this.#finishedBefore) / (propagation.marked - this.#markedBefore + 1);
  }

  writtenChunkKeys(sheetId: number): number[] {
    return [...this.#overwritten[this.#sheets.findIndex(({ id }) => id === sheetId)].keys()];
  }

  *steps(): Steps {
    const { evaluator } = this.#workspace;
    yield* this.mark();
    yield* this.#calculate();
    if (!evaluator.spiller.circular.size) return;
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

  /** Leaves the cells as they were written, and those writes to the next recalculation. */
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

  /** The first phase: marks every formula dirty that the writes and the causes reach. */
  *mark(): Steps {
    const { timer, propagation } = this.#workspace;
    const { moved, volatile } = this.#causes;
    // Comparing chunks recompiles programs, so the outdated ones have to be found first.
    const outdated = this.#findOutdated();
    if (moved) this.#workspace.clearCaches();
    for (const [index, sheet] of this.#sheets.entries()) {
      const { newWrites, dependencies } = sheet;
      if (moved) finishMove(sheet);
      if (newWrites.size) {
        const changes = new ChangeMarker(sheet);
        // Down each column in turn, the changes of many chunks join into one run.
        const keys = [...newWrites.keys()].sort((first, second) => first - second);
        for (let place = 0; place < keys.length; place++) {
          const key = keys[place];
          if (moved) changes.compareMoved(key, newWrites.get(key)!);
          else changes.compare(key, newWrites.get(key)!);
          timer.tick();
          if (timer.isSliceOver) yield;
        }
        changes.finish();
      }
      if (outdated) markFormulas(sheet, outdated[index]);
      if (volatile) dependencies.markVolatile();
    }
    propagation.run();
  }

  /** Applies the new structure, and finds each sheet's formulas that are outdated by anything but a changed cell. */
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
      iterationKeyOf(structure) !== iterationKeyOf(before);
    const isOutdated = (program: CachedProgram): boolean =>
      (!!moved && program.readsPositions) ||
      (isRelinked && (program.readsStructure || !program.isCurrent())) ||
      [...(program.rangeStatesRead ?? [])].some((sheet) => rangeStates?.has(sheet));
    return this.#sheets.map((sheet) => {
      const outdatedByTemplate = new Map<FormulaTemplate, boolean>();
      return findFormulas(sheet, ({ template }) => {
        let outdated = outdatedByTemplate.get(template);
        if (outdated === undefined) {
          const program = sheet.programs.peek(template);
          // A template without a program is in cells that were just written, which only a move does not mark.
          outdated = program ? concernsAll || isOutdated(program) : !!moved;
          outdatedByTemplate.set(template, outdated);
        }
        return outdated;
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
            if (evaluator.stack.hasCycle)
              yield* (cycleSolver ??= new CycleSolver(workspace, workspace.structure.iteration!)).solve();
            else yield;
          }
        }
      }
    }
  }
}

/** A key for what the values of cycles depend on besides their cells: the settings and the order of the sheets. */
function iterationKeyOf({ iteration, sheets }: WorkbookStructure): string {
  return iteration ? JSON.stringify([iteration, sheets.map(({ id }) => id)]) : '';
}
