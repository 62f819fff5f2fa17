import { toCellValue } from '../../../formula/result.js';
import { Matrix } from '../../../formula/value-grid.js';
import { CellError, type Temporal, type Value } from '../../../formula/value.js';
import { HELD } from '../../storage/chunk.js';
import type { Propagation } from '../dependencies/invalidation.js';
import type { Evaluator } from '../running/evaluator.js';
import type { FormulaCell } from '../running/formula-cell.js';
import type { RunningFormula } from '../running/running-formula.js';
import type { WorkTimer } from '../work-timer.js';

const ARRAY_IN_CYCLE = new CellError(
  '#CYCLE!',
  'An array cannot depend on its own result, even with iteration.',
);

/** Thrown by a round that has run into another cycle, whose cells the evaluator's stack then holds. */
export const OTHER_CYCLE: unique symbol = Symbol();

export interface CycleServices {
  readonly evaluator: Evaluator;
  readonly runtime: RunningFormula;
  readonly propagation: Propagation;
  readonly timer: WorkTimer;
}

/** A cycle while it is iterated. Its cells are `HELD`, never dirty, so each formula reads the others' last results. */
export class HeldCycle {
  readonly #cells: readonly FormulaCell[];
  readonly #services: CycleServices;
  /** For each cell, how many formulas had been calculated when its dependents were last marked. */
  readonly #spreadAt: number[] = [];

  /** A round calculates `cells` in their order. */
  constructor(cells: readonly FormulaCell[], services: CycleServices) {
    this.#cells = cells;
    this.#services = services;
    this.#markDirty();
    for (const { sheet, chunk, offset } of cells) {
      sheet.tracked.invalidation.finish(chunk, offset, 0);
      chunk.kinds[offset] |= HELD;
    }
  }

  get values(): Value[] {
    return this.#cells.map(({ chunk, offset }) => chunk.value(offset));
  }

  set values(values: readonly Value[]) {
    this.#cells.forEach((cell, index) => this.#store(index, values[index], cell.chunk.temporal(cell.offset)));
  }

  /** Calculates each formula once, and returns the results. Yields when the time slice is over. */
  *round(): Generator<void, Value[]> {
    const { evaluator, runtime, timer } = this.#services;
    for (let index = 0; index < this.#cells.length; index++) {
      const result = evaluator.rerun(this.#cells[index]);
      if (result === undefined) throw OTHER_CYCLE;
      const value = result instanceof Matrix ? ARRAY_IN_CYCLE : toCellValue(result);
      this.#store(index, value, runtime.dates?.get(value as number));
      if (timer.isSliceOver) yield;
    }
    return this.values;
  }

  /** Makes the cells ordinary formulas again. Unless the cycle is solved, they become dirty. */
  release(isSolved: boolean): void {
    for (const { chunk, offset } of this.#cells) chunk.kinds[offset] &= ~HELD;
    if (!isSolved) this.#markDirty();
  }

  #markDirty(): void {
    for (const { sheet, chunk, offset } of this.#cells) {
      sheet.tracked.invalidation.markDirty(chunk.column, chunk.top + offset, chunk.top + offset);
    }
    this.#services.propagation.run();
  }

  #store(index: number, value: Value, temporal: Temporal | undefined): void {
    const { sheet, chunk, offset } = this.#cells[index];
    const { propagation, runtime } = this.#services;
    const { invalidation } = sheet.tracked;
    const row = chunk.top + offset;
    chunk.setValue(offset, value, temporal);
    chunk.kinds[offset] |= HELD;
    // What depends on the cell is still dirty from the last time, unless something has been calculated since.
    if (this.#spreadAt[index] === propagation.finished) {
      invalidation.invalidateCaches(chunk.column, row, row);
      return runtime.scratch.clear();
    }
    this.#spreadAt[index] = propagation.finished;
    invalidation.markChanged(chunk.column, row, row);
    propagation.run();
  }
}
