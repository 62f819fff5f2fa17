// Iterative calculation of circular references: each strongly connected component is solved by Gauss-Seidel
// iteration, with Anderson acceleration.
import { CellError } from '../../../formula/value.js';
import type { Iteration } from '../../../formula/workbook-structure.js';
import { type FormulaCell, idOf } from '../running/formula-cell.js';
import type { TrackedReader } from '../running/running-formula.js';
import { Components } from './components.js';
import { type CycleServices, HeldCycle, OTHER_CYCLE } from './held-cycle.js';
import { iterate } from './iterate.js';

/** An array that spills into a cycle's inputs has the cycle solved again, and the cycle may in turn move the array. */
const MAX_SOLUTIONS = 32;
const NEVER_SOLVED = new CellError('#CYCLE!', 'The loop keeps changing the cells that it starts from.');

export interface CycleWorkspace extends CycleServices {
  /** In the order of their tabs. */
  readonly sheets: readonly TrackedReader[];
  sheetById(id: number): TrackedReader;
}

/** Solves the cycles that one recalculation runs into, each by itself and after the cycles that it reads. */
export class CycleSolver {
  readonly #workspace: CycleWorkspace;
  readonly #iteration: Iteration;
  readonly #components: Components;
  /** How often a cycle has been solved, under the id of its first cell. Every cell met in a cycle has an entry. */
  readonly #solutions = new Map<number, number>();

  constructor(workspace: CycleWorkspace, iteration: Iteration) {
    this.#workspace = workspace;
    this.#iteration = iteration;
    this.#components = new Components((id) => workspace.sheetById(id));
  }

  /** Solves the cycle that the evaluator has stopped at. Yields when the time slice is over. */
  *solve(): Generator<void, void> {
    const waiting = [this.#takeFound()];
    for (let cells; (cells = waiting.pop());) {
      for (const cell of cells) if (!this.#solutions.has(idOf(cell))) this.#solutions.set(idOf(cell), 0);
      if (yield* this.#attempt(cells)) continue;
      const found = this.#takeFound();
      // A cycle that is met again is tied to this one by a dynamic dependency, so the two are solved as one.
      if (found.some((cell) => this.#solutions.has(idOf(cell))))
        waiting.push(this.#inReadingOrder([...cells, ...found]));
      else waiting.push(cells, found);
    }
  }

  /** Returns false if the cycle runs into another. */
  *#attempt(cells: readonly FormulaCell[]): Generator<void, boolean> {
    const cycle = new HeldCycle(cells, this.#workspace);
    const solutions = this.#solutions.get(idOf(cells[0]))!;
    try {
      if (solutions < MAX_SOLUTIONS) yield* iterate(cycle, this.#iteration);
      else cycle.values = cells.map(() => NEVER_SOLVED);
    } catch (thrown) {
      if (thrown !== OTHER_CYCLE) throw thrown;
      cycle.release(false);
      return false;
    }
    cycle.release(true);
    this.#solutions.set(idOf(cells[0]), solutions + 1);
    return true;
  }

  #takeFound(): FormulaCell[] {
    const components = new Set(
      this.#workspace.evaluator.stack.takeCycle().map((cell) => this.#components.of(cell)),
    );
    return this.#inReadingOrder([...components].flat());
  }

  /** Sorts cells sheet by sheet and row by row, as Excel iterates, and drops duplicates. */
  #inReadingOrder(cells: readonly FormulaCell[]): FormulaCell[] {
    const { sheets } = this.#workspace;
    return [...new Map(cells.map((cell) => [idOf(cell), cell])).values()].sort(
      (first, second) =>
        (first.sheet === second.sheet ? 0 : sheets.indexOf(first.sheet) - sheets.indexOf(second.sheet)) ||
        first.chunk.top + first.offset - (second.chunk.top + second.offset) ||
        first.chunk.column - second.chunk.column,
    );
  }
}
