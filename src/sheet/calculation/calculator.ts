// Incremental recalculation by mark and evaluate: changes are pushed through a dependency index to mark formulas
// dirty (`dependencies/`), and dirty formulas then pull the cells that they read (`running/`).
import type { Area, Position } from '../../formula/area.js';
import type { Declaration } from '../../formula/declaration.js';
import type { LoadSubscriber } from '../../formula/specialist/registry.js';
import type { Formula } from '../../formula/syntax/formula.js';
import { type Operand, unwrap } from '../../formula/value-grid.js';
import { CellError } from '../../formula/value.js';
import type { WorkbookStructure } from '../../formula/workbook-structure.js';
import { isSpill } from '../storage/chunk.js';
import { keyOf } from '../storage/store.js';
import { prepareMove } from './prepare-move.js';
import { type Causes, Recalculation } from './recalculation.js';
import type { TrackedReader } from './running/running-formula.js';
import type { SheetContent } from './tracked-sheet.js';
import { type CellTest, findVolatileDependents } from './volatile-dependents.js';
import { Workspace } from './workspace.js';

export { CalculationTimeout } from './work-timer.js';

const NOT_NOW = new CellError(
  '#CALC!',
  'A formula cannot be evaluated while the cells are being calculated.',
);

function hasNewWrites({ tracked }: TrackedReader): boolean {
  return tracked.newWrites.size > 0;
}

/** Keeps a workbook's formula results up to date. It finds what has changed from the stores' journals of writes. */
export class Calculator {
  /** True while formulas run. */
  busy: boolean = false;
  readonly #workspace: Workspace;
  #causes: Causes | undefined;

  /** `loadSubscriber` is notified when the specialist functions load, if a formula has been waiting for them. */
  constructor(loadSubscriber?: LoadSubscriber) {
    this.#workspace = new Workspace(loadSubscriber);
  }

  get customFunctions(): ReadonlyMap<string, Declaration> {
    return this.#workspace.customFunctions;
  }

  /** `name` is in upper case. A custom function comes before a built-in one. */
  declarationOf(name: string): Declaration | undefined {
    return this.#workspace.declarationOf(name);
  }

  /** Registers a sheet, once: while its store is empty, and before any structure lists it. */
  attach(sheetId: number, content: SheetContent): void {
    this.#workspace.attach(sheetId, content);
  }

  /** Takes effect with the next recalculation. A sheet that the structure lacks is deleted, and must be empty. */
  setStructure(structure: WorkbookStructure): void {
    this.#addCauses({ structure: structure === this.#workspace.structure ? undefined : structure });
  }

  /** Invalidates the formulas that have read a sheet's hidden rows, formats or widths. */
  markRangeStateChanged(sheetId: number): void {
    const { isRangeStateRead, rangeCache } = this.#workspace.tracked(sheetId);
    if (!isRangeStateRead) return;
    rangeCache.clear();
    this.#addCauses({ rangeStates: new Set(this.#causes?.rangeStates).add(sheetId) });
  }

  define(declaration: Declaration): void {
    this.#workspace.customFunctions = new Map(this.customFunctions).set(declaration.name, declaration);
    this.#addCauses({ functions: this.#causes?.functions ?? 'some' });
    this.recalculate();
  }

  /** Recalculates everything, for functions that have loaded or gained a mode. */
  functionsChanged(): void {
    this.#addCauses({ functions: 'all' });
    this.recalculate();
  }

  spillAt(sheetId: number, row: number, column: number): Area | undefined {
    const { store, invalidation } = this.#workspace.tracked(sheetId);
    const source = store.sourceAt(row, column);
    return isSpill(source) ? source : invalidation.spills.get(keyOf(row, column));
  }

  /** Recalculates what depends on the changes since the last call. It does nothing while formulas run. */
  recalculate(): void {
    if (this.#isOutOfDate && !this.busy) this.#runToEnd({});
  }

  recalculateWithVolatile(): void {
    this.#runToEnd({ volatile: true });
  }

  /**
   * Like `recalculate`, but pauses every few milliseconds to yield the fraction that is done. Nothing may read or write
   * the sheets meanwhile. Ending it early, with `return`, leaves the changes for the next recalculation.
   */
  *recalculateInSlices(): Generator<number, void> {
    const { timer } = this.#workspace;
    try {
      timer.startSlice();
      for (const progress of this.#steps({})) {
        yield progress;
        timer.startSlice();
      }
    } finally {
      timer.endSlices();
    }
  }

  /**
   * Runs an action whose recalculations must end within some milliseconds from now. One that does not is abandoned
   * with a `CalculationTimeout`, as if it had never begun: taking back the writes then leaves nothing to calculate.
   */
  withDeadline<T>(milliseconds: number, action: () => T): T {
    return this.#workspace.timer.withDeadline(milliseconds, action);
  }

  /**
   * Lets `move` give cells other addresses, and change the structure and range state to match. `move` has to leave
   * each formula pending or with its right result, since reading a moved cell does not make a formula dirty.
   */
  moveCells(move: () => void): void {
    this.recalculate();
    for (const { tracked } of this.#workspace.sheets) prepareMove(tracked);
    move();
    this.#runToEnd({ moved: true });
  }

  /** Evaluates a formula that is in no cell. It is written for `origin`, and shifted to `at` as in a copy. */
  evaluate(sheetId: number, text: string, origin: Position, at: Position): Operand {
    return unwrap(this.evaluateAsReference(sheetId, text, origin, at));
  }

  /** Like `evaluate`, but a reference to one cell stays a reference. */
  evaluateAsReference(sheetId: number, text: string, origin: Position, at: Position): Operand {
    if (this.busy) return NOT_NOW;
    this.recalculate();
    this.busy = true;
    try {
      return this.#workspace.adHocFormulas.evaluate(this.#workspace.sheetById(sheetId), text, origin, at);
    } finally {
      this.busy = false;
    }
  }

  /** Whether any formula that reads a cell passes `test`. The area covers at least the range that it reads there. */
  someDependent(
    sheetId: number,
    row: number,
    column: number,
    test: (formula: Formula, area: Area) => boolean,
  ): boolean {
    this.recalculate();
    return (
      !this.busy && this.#workspace.tracked(sheetId).invalidation.dependents.someDependent(row, column, test)
    );
  }

  /** Gives a test for the cells that depend on NOW, RAND and their kin, however indirectly. */
  volatilityTest(): CellTest {
    this.recalculate();
    return findVolatileDependents(this.#workspace);
  }

  get #isOutOfDate(): boolean {
    return !!this.#causes || this.#workspace.sheets.some(hasNewWrites);
  }

  #addCauses(causes: Causes): void {
    this.#causes = { ...this.#causes, ...causes };
  }

  #runToEnd(causes: Causes): void {
    // With no slice to end, the first step is the last.
    this.#steps(causes).next();
  }

  *#steps(causes: Causes): Generator<number, void> {
    const recalculation = new Recalculation(this.#workspace, { ...this.#causes, ...causes });
    let isDone = false;
    this.busy = true;
    try {
      for (const steps = recalculation.steps(); !steps.next().done;) yield recalculation.progress;
      isDone = true;
    } finally {
      this.busy = false;
      if (isDone) {
        recalculation.commit();
        this.#causes = undefined;
      } else {
        recalculation.abandon();
      }
    }
  }
}
