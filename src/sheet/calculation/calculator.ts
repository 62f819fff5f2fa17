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

export { CalculationTimeout } from './clock.js';

const NOT_NOW = new CellError(
  '#CALC!',
  'A formula cannot be evaluated while the cells are being calculated.',
);

function hasNewWrites({ tracked }: TrackedReader): boolean {
  return tracked.newWrites.size > 0;
}

/** Keeps the values of a workbook's formulas up to date. Writers only write to the stores; it finds what changed. */
export class Calculator {
  /** True while formulas run. */
  busy: boolean = false;
  readonly #workspace: Workspace;
  /** What the next recalculation has to take into account. */
  #causes: Causes | undefined;

  /** `waiter` is told when functions load that a formula has been waiting for. */
  constructor(loadSubscriber?: LoadSubscriber) {
    this.#workspace = new Workspace(loadSubscriber);
  }

  get customFunctions(): ReadonlyMap<string, Declaration> {
    return this.#workspace.customFunctions;
  }

  /** The function that formulas get for a name in upper case. */
  declarationOf(name: string): Declaration | undefined {
    return this.#workspace.declarationOf(name);
  }

  /** Once for each sheet, while its store is empty and before any outline has it. */
  attach(sheetId: number, content: SheetContent): void {
    this.#workspace.attach(sheetId, content);
  }

  /** Takes effect with the next recalculation. A sheet that the outline lacks is deleted, and must be empty. */
  setStructure(structure: WorkbookStructure): void {
    this.#addCauses({ structure: structure === this.#workspace.structure ? undefined : structure });
  }

  /** Notes that a sheet's host now answers otherwise. */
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

  /** The spilled array that covers a cell. */
  spillAt(sheetId: number, row: number, column: number): Area | undefined {
    const { store, invalidation } = this.#workspace.tracked(sheetId);
    const source = store.sourceAt(row, column);
    return isSpill(source) ? source : invalidation.spills.get(keyOf(row, column));
  }

  /** Recalculates what depends on the changes since the last time. */
  recalculate(): void {
    if (this.#isOutOfDate && !this.busy) this.#runToEnd({});
  }

  recalculateWithVolatile(): void {
    this.#runToEnd({ volatile: true });
  }

  /**
   * Like `settle`, but pauses every few milliseconds to yield the share that is done. Nothing may read or write the
   * sheets meanwhile. Ending it early, with `return`, leaves the changes unsettled.
   */
  *recalculateInSlices(): Generator<number, void> {
    const { clock } = this.#workspace;
    try {
      clock.startSlice();
      for (const progress of this.#steps({})) {
        yield progress;
        clock.startSlice();
      }
    } finally {
      clock.endSlices();
    }
  }

  /**
   * Runs an action whose recalculations must end within some milliseconds from now. One that does not is abandoned
   * with a `CalculationTimeout`, as if it had never begun: taking back the writes then leaves nothing to calculate.
   */
  withDeadline<T>(milliseconds: number, action: () => T): T {
    return this.#workspace.clock.withDeadline(milliseconds, action);
  }

  /**
   * Lets `move` put cells in other places, and change the outline and the layouts to match. It has to leave each
   * formula either pending or with the result that it has there: those that read moved cells are not calculated again.
   */
  moveCells(move: () => void): void {
    this.recalculate();
    for (const { tracked } of this.#workspace.sheets) prepareMove(tracked);
    move();
    this.#runToEnd({ moved: true });
  }

  /** The value or grid of a formula that is in no cell. It is written for `origin`, and shifted to `at` as in a copy. */
  evaluate(sheetId: number, text: string, origin: Position, at: Position): Operand {
    return unwrap(this.evaluateAsReference(sheetId, text, origin, at));
  }

  /** Like `evaluate`, but a reference to one cell stays a reference. */
  evaluateAsReference(sheetId: number, text: string, origin: Position, at: Position): Operand {
    if (this.busy) return NOT_NOW;
    this.recalculate();
    this.busy = true;
    try {
      return this.#workspace.detachedFormulas.evaluate(this.#workspace.sheetById(sheetId), text, origin, at);
    } finally {
      this.busy = false;
    }
  }

  /** Whether any formula that reads a cell passes a test. The area is at least what the formula reads there. */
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

  /** Tells the cells whose values move with the clock or with chance, however indirectly. */
  dependentsOfVolatile(): CellTest {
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
