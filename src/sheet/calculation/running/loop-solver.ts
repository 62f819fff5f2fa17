import { Matrix } from '../../../formula/grid.js';
import type { Iteration } from '../../../formula/outline.js';
import { toCellValue } from '../../../formula/result.js';
import { CellError, type Temporal, type Value } from '../../../formula/value.js';
import { HELD, sameValue } from '../../storage/chunk.js';
import type { Propagation } from '../dependencies/invalidation.js';
import type { Evaluator } from './evaluator.js';
import type { FormulaCell } from './formula-cell.js';
import type { RunningFormula } from './running-formula.js';

const ARRAY_IN_LOOP = new CellError(
  '#CYCLE!',
  'An array cannot depend on its own result, even with iteration.',
);

function hasMoved(before: Value, after: Value, delta: number): boolean {
  if (typeof before === 'number' && typeof after === 'number') return Math.abs(after - before) > delta;
  return !sameValue(before, after);
}

/**
 * Calculates formulas that depend on their own results, round after round. They are held meanwhile: nothing marks
 * them as dirty, so each reads what the others last gave.
 */
export class LoopSolver {
  readonly #evaluator: Evaluator;
  readonly #running: RunningFormula;
  readonly #propagation: Propagation;

  constructor(evaluator: Evaluator, running: RunningFormula, propagation: Propagation) {
    this.#evaluator = evaluator;
    this.#running = running;
    this.#propagation = propagation;
  }

  /**
   * The cells start from 0, and not from their last results, so that a document always has the same values. They
   * stay held, and the formulas that depend on them may be left dirty. It yields after each cell.
   */
  *iterate(cells: readonly FormulaCell[], { count, delta }: Iteration): Generator<void, void> {
    for (const { chunk, offset } of cells) chunk.kinds[offset] |= HELD;
    for (const cell of cells) this.#store(cell, 0);
    for (let round = 0, isMoving = true; round < count && isMoving; round++) {
      isMoving = false;
      for (const cell of cells) {
        const before = cell.chunk.value(cell.offset);
        const result = this.#evaluator.rerun(cell);
        const value = result instanceof Matrix ? ARRAY_IN_LOOP : toCellValue(result);
        isMoving ||= hasMoved(before, value, delta);
        this.#store(cell, value, this.#running.dates?.get(value as number));
        yield;
      }
    }
  }

  release(cells: readonly FormulaCell[]): void {
    for (const { chunk, offset } of cells) chunk.kinds[offset] &= ~HELD;
  }

  #store({ sheet, chunk, offset }: FormulaCell, value: Value, temporal?: Temporal): void {
    chunk.setValue(offset, value, temporal);
    chunk.kinds[offset] |= HELD;
    sheet.tracked.invalidation.markChanged(chunk.column, chunk.top + offset, chunk.top + offset);
    this.#propagation.run();
  }
}
