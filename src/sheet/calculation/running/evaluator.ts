// Demand-driven evaluation. A formula that reads a dirty cell has it calculated on the spot, by recursion, so only
// cells that are really read can form a cycle. The formulas that wait are also on an explicit `CellStack`.
//
// A compiled formula cannot be paused halfway. When the recursion gets too deep, the time slice ends or a cycle shows,
// `pull` throws `SUSPEND` to unwind it, and `#attempt` catches that. The stack is then worked off from its top. Each
// formula starts again, and finds a value in the cell that it waited for. So no chain of formulas is too long.
import { Matrix, ValueGrid } from '../../../formula/value-grid.js';
import { CellError, type Value } from '../../../formula/value.js';
import type { WorkbookStructure } from '../../../formula/workbook-structure.js';
import { BUSY, type Chunk, DIRTY, OFFSET_MASK, STALE } from '../../storage/chunk.js';
import { CalculationTimeout, type WorkTimer } from '../work-timer.js';
import type { CellEvaluator } from './calculating-reader.js';
import { CellStack } from './cell-stack.js';
import type { FormulaCell } from './formula-cell.js';
import type { RunningFormula, TrackedReader } from './running-formula.js';
import { Spiller, toValueOrArray } from './spill.js';

const SUSPEND = Symbol();

/** How many closures deep the recursion may go before it is unwound. */
const MAX_DEPTH = 300;

/** Turns an unforeseen exception into a value, so that the recalculation goes on. Only its deadline aborts that. */
export function failureOf(thrown: unknown): CellError {
  if (thrown instanceof CalculationTimeout) throw thrown;
  return new CellError('#CALC!', `The calculation failed: ${String(thrown)}`);
}

/** Calculates a workbook's dirty formulas, and stores their results. */
export class Evaluator implements CellEvaluator {
  readonly spiller: Spiller = new Spiller();
  readonly stack: CellStack;
  readonly #running: RunningFormula;
  readonly #timer: WorkTimer;

  constructor(running: RunningFormula, timer: WorkTimer, structure: () => WorkbookStructure) {
    this.#running = running;
    this.stack = new CellStack(structure);
    this.#timer = timer;
  }

  reset(): void {
    this.spiller.reset();
    this.stack.reset();
  }

  /** Calculates a chunk's dirty cells. Returns false if a cycle or the end of the time slice interrupts it. */
  runChunk(sheet: TrackedReader, chunk: Chunk): boolean {
    if (!this.#runStack()) return false;
    // One object serves all the cells, since it is off the stack before it changes.
    const cell = { sheet, chunk, offset: 0 };
    const { kinds } = chunk;
    // A spill can make a cell dirty again after its turn, so the offset wraps round until none is dirty.
    for (let offset = 0; chunk.dirtyCount; offset = (offset + 1) & OFFSET_MASK) {
      if (!(kinds[offset] & DIRTY)) continue;
      cell.offset = offset;
      this.stack.push(cell);
      if (!this.#runStack()) return false;
    }
    return true;
  }

  /**
   * Evaluates a formula of a cycle that is being iterated. The cell is not dirty, so it stays off the stack, and the
   * caller stores its result. Gives `undefined` if it meets another cycle. It does not pause for the time slice, and a
   * failure in any cell that it pulls is its result too.
   */
  rerun(cell: FormulaCell): Value | Matrix | undefined {
    for (;;) {
      let result: Value | Matrix | undefined;
      const interruption = this.#attempt(() => (result = this.#evaluate(cell)));
      if (!interruption) return result;
      while (!this.stack.isEmpty) this.#runTop();
      if (this.stack.hasCycle) return undefined;
      if (interruption !== SUSPEND) return interruption;
    }
  }

  /** Calculates a dirty cell that the running formula reads, or suspends that formula. */
  pull(sheet: TrackedReader, chunk: Chunk, offset: number): void {
    const cell: FormulaCell = { sheet, chunk, offset };
    if (chunk.kinds[offset] & BUSY) {
      this.stack.unwindCycle(cell);
      throw SUSPEND;
    }
    this.stack.push(cell);
    if (this.#running.calls.depth > MAX_DEPTH || this.#timer.isSliceOver) throw SUSPEND;
    const caller = this.#running.save();
    this.#calculateTop();
    this.#running.restore(caller);
  }

  /** Works off the stack. Returns false if a cycle or the end of the slice stops it. */
  #runStack(): boolean {
    while (!this.stack.isEmpty) {
      this.#runTop();
      if (this.#timer.isSliceOver) return false;
    }
    return !this.stack.hasCycle;
  }

  /** A failure becomes the result of the innermost formula, which is the one on top of the stack by then. */
  #runTop(): void {
    const interruption = this.#attempt(this.#calculateTop);
    if (interruption && interruption !== SUSPEND && !this.stack.isEmpty) this.stack.finish(interruption);
  }

  /** Runs `work` as the root of a recursion. Returns what interrupted it, if anything did. */
  #attempt(work: () => void): typeof SUSPEND | CellError | undefined {
    this.#running.calls.depth = 0;
    try {
      work();
      return undefined;
    } catch (thrown) {
      return thrown === SUSPEND ? SUSPEND : failureOf(thrown);
    }
  }

  /** Calculates the cell on top of the stack, stores its result and pops it. */
  readonly #calculateTop = (): void => {
    const cell = this.stack.top;
    const { kinds } = cell.chunk;
    let result: Value | Matrix;
    // The cell turns stale if an array spills into something that it has already read.
    do {
      kinds[cell.offset] &= ~STALE;
      result = this.#evaluate(cell);
    } while (kinds[cell.offset] & STALE);
    const { dates } = this.#running;
    // Testing `typeof` first, here and below, spares numbers the slower `instanceof`.
    if (typeof result === 'object' && result instanceof Matrix)
      this.spiller.finishWithArray(result, dates, this.stack);
    else this.stack.finish(result, dates);
  };

  /** Runs a cell's program. The running formula's `dates` then list the numbers to be shown as dates or durations. */
  #evaluate({ sheet, chunk, offset }: FormulaCell): Value | Matrix {
    const running = this.#running;
    const { programs, dependencies, store } = sheet.tracked;
    const { column } = chunk;
    const row = chunk.top + offset;
    const formula = chunk.formula(offset)!;
    const program = programs.get(formula, row, column);
    this.#timer.tick();
    running.begin(sheet, row, column, formula, program);
    dependencies.clearDynamic(row, column);
    running.calls.depth += program.depth + 1;
    const operand = program.evaluate();
    const result =
      typeof operand === 'object' && operand instanceof ValueGrid
        ? toValueOrArray(operand, row, column, store)
        : operand;
    running.calls.depth -= program.depth + 1;
    if (!program.givesDates) running.dates = undefined;
    return result;
  }
}
