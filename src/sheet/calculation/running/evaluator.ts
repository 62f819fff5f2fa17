import { stringifyAddress } from '../../../formula/address.js';
import { toCellValue } from '../../../formula/result.js';
import { stringifyPrefix } from '../../../formula/syntax/names.js';
import { Matrix, ValueGrid } from '../../../formula/value-grid.js';
import { CellError, type Temporal, type Value } from '../../../formula/value.js';
import type { WorkbookStructure } from '../../../formula/workbook-structure.js';
import { BUSY, type Chunk, DIRTY, OFFSET_MASK, STALE } from '../../storage/chunk.js';
import { CalculationTimeout, type Clock } from '../clock.js';
import type { CellEvaluator } from './calculating-reader.js';
import { type FormulaCell, idOf, isSameCell } from './formula-cell.js';
import type { RunningFormula, TrackedReader } from './running-formula.js';
import { findObstacle, placeSpill, readResult, spillArea } from './spill.js';

/** Unwinds the formulas that are running. They then start again from the top of the stack. */
const SUSPEND = Symbol();

/** How many closures deep formulas may wait for one another on the call stack. */
const DEPTH_BUDGET = 300;

/** Anything unforeseen, such as running out of memory, must not leave the sheet half calculated. */
export function failureOf(thrown: unknown): CellError {
  if (thrown instanceof CalculationTimeout) throw thrown;
  return new CellError('#CALC!', `The calculation failed: ${String(thrown)}`);
}

/**
 * Runs dirty formulas. A formula that reads a dirty cell has it calculated first, so only cells that are really
 * read can form a cycle. The cells that wait are on an explicit stack: a chain of any length needs no deep calls.
 */
export class Evaluator implements CellEvaluator {
  /** The array formulas found to depend on the cells they spill into. */
  readonly circularSpills = new Set<number>();

  readonly #running: RunningFormula;
  readonly #clock: Clock;
  readonly #structure: () => WorkbookStructure;
  /** The cells whose calculation has begun. */
  readonly #stack: FormulaCell[] = [];
  #cycle: FormulaCell[] = [];
  /** How often each array has spilled. */
  readonly #placements = new Map<number, number>();

  constructor(running: RunningFormula, clock: Clock, structure: () => WorkbookStructure) {
    this.#running = running;
    this.#clock = clock;
    this.#structure = structure;
  }

  /** Forgets what it has found. */
  reset(): void {
    this.circularSpills.clear();
    this.#cycle = [];
    this.#placements.clear();
    this.#stack.length = 0;
  }

  /** Calculates the dirty cells of a chunk. Returns false if it stops first, at a loop or at the end of the slice. */
  runChunk(sheet: TrackedReader, chunk: Chunk): boolean {
    if (!this.#drain(true)) return false;
    // One object serves them all, since it is off the stack before it changes.
    const cell = { sheet, chunk, offset: 0 };
    const { kinds } = chunk;
    // A spill can make a cell dirty again after its turn, so this goes round until none is.
    for (let offset = 0; chunk.dirty; offset = (offset + 1) & OFFSET_MASK) {
      if (!(kinds[offset] & DIRTY)) continue;
      cell.offset = offset;
      this.#begin(cell);
      if (!this.#drain(true)) return false;
    }
    return true;
  }

  /** Whether it has stopped at a loop, which is for iteration to solve. */
  get hasCycle(): boolean {
    return this.#cycle.length > 0;
  }

  /** The cells through which the loop was found. */
  takeCycle(): FormulaCell[] {
    return this.#cycle.splice(0);
  }

  /** The result of a formula that is held, or `undefined` if it runs into a loop. It is not stored. */
  rerun(cell: FormulaCell): Value | Matrix | undefined {
    for (;;) {
      let failure: CellError | undefined;
      this.#running.calls.depth = 0;
      try {
        return this.#evaluate(cell);
      } catch (thrown) {
        if (thrown !== SUSPEND) failure = failureOf(thrown);
      }
      if (!this.#drain(false)) return undefined;
      if (failure) return failure;
    }
  }

  pull(sheet: TrackedReader, chunk: Chunk, offset: number): void {
    const cell: FormulaCell = { sheet, chunk, offset };
    if (chunk.kinds[offset] & BUSY) {
      if (this.#structure().iteration) this.#stopAtCycle(cell);
      else this.#endCycle(cell);
      throw SUSPEND;
    }
    this.#begin(cell);
    const running = this.#running;
    const { calls } = running;
    if (calls.depth > DEPTH_BUDGET || this.#clock.isDue) throw SUSPEND;
    const { sheet: waiting, row, column, formula, program, scope, dates, indirections, work } = running;
    const { current } = calls;
    this.#calculate(cell);
    running.begin(waiting, row, column, formula, program);
    running.scope = scope;
    running.dates = dates;
    running.indirections = indirections;
    running.work = work;
    calls.current = current;
  }

  /** Calculates the cells on the stack. Returns false if it stops first. */
  #drain(mayPause: boolean): boolean {
    const stack = this.#stack;
    while (stack.length) {
      this.#running.calls.depth = 0;
      try {
        this.#calculate(stack[stack.length - 1]);
      } catch (thrown) {
        if (thrown !== SUSPEND) this.#abandon(failureOf(thrown));
      }
      if (mayPause && this.#clock.isDue) return false;
    }
    return !this.hasCycle;
  }

  #begin(cell: FormulaCell): void {
    cell.chunk.kinds[cell.offset] |= BUSY;
    this.#stack.push(cell);
  }

  /** Ends the calculation of the cell on top of the stack. */
  #finish(value: Value, dates?: ReadonlyMap<number, Temporal>): void {
    const { sheet, chunk, offset } = this.#stack.pop()!;
    sheet.tracked.invalidation.finish(chunk, offset, toCellValue(value), dates?.get(value as number));
  }

  #abandon(error: CellError): void {
    if (this.#stack.length) this.#finish(error);
  }

  /** Leaves all the cells on the stack dirty. Those down to the one that was read again are the loop. */
  #stopAtCycle(start: FormulaCell): void {
    const cells = this.#stack.splice(0);
    for (const { chunk, offset } of cells) chunk.kinds[offset] &= ~(BUSY | STALE);
    this.#cycle = cells.slice(cells.findLastIndex((cell) => isSameCell(cell, start)));
  }

  /** Gives `#CYCLE!` to the cells on the stack from the top down to the one that was read again. */
  #endCycle(start: FormulaCell): void {
    let next = start;
    do {
      const cell = this.#stack.at(-1)!;
      const { name } = this.#structure().sheets.find(({ id }) => id === next.sheet.id)!;
      const prefix = next.sheet === cell.sheet ? '' : stringifyPrefix(name);
      const through = prefix + stringifyAddress(next.chunk.top + next.offset, next.chunk.column);
      this.#finish(new CellError('#CYCLE!', `A formula depends on its own result, through ${through}.`));
      next = cell;
    } while (!isSameCell(next, start));
  }

  /** Leaves in the running formula the dates that the result may be among. */
  #evaluate({ sheet, chunk, offset }: FormulaCell): Value | Matrix {
    const running = this.#running;
    const { programs, dependencies, store } = sheet.tracked;
    const { column } = chunk;
    const row = chunk.top + offset;
    const formula = chunk.formula(offset)!;
    const program = programs.get(formula, row, column);
    this.#clock.tick();
    running.begin(sheet, row, column, formula, program);
    dependencies.clearDynamic(row, column);
    running.calls.depth += program.depth + 1;
    const operand = program.evaluate();
    const result =
      typeof operand === 'object' && operand instanceof ValueGrid
        ? readResult(operand, row, column, store)
        : operand;
    running.calls.depth -= program.depth + 1;
    if (!program.givesDates) running.dates = undefined;
    return result;
  }

  #calculate(cell: FormulaCell): void {
    const { kinds } = cell.chunk;
    let result: Value | Matrix;
    do {
      kinds[cell.offset] &= ~STALE;
      result = this.#evaluate(cell);
    } while (kinds[cell.offset] & STALE);
    if (typeof result === 'object' && result instanceof Matrix) this.#spill(cell, result);
    else this.#finish(result, this.#running.dates);
  }

  #spill(cell: FormulaCell, array: Matrix): void {
    const { sheet, row, column, dates } = this.#running;
    const id = idOf(cell);
    const area = spillArea(array, row, column);
    const obstacle =
      findObstacle(area, sheet.tracked.store) ??
      (this.circularSpills.has(id) &&
        new CellError('#CYCLE!', 'The array depends on the cells it spills into.'));
    if (obstacle) {
      sheet.addDependency(area);
      return this.#finish(obstacle);
    }
    this.#finish(array.at(0, 0), dates);
    placeSpill(array, area, dates, sheet.tracked);
    // Arrays that feed one another in a line settle within one round for each of them.
    const placements = (this.#placements.get(id) ?? 0) + 1;
    this.#placements.set(id, placements);
    if (cell.chunk.kinds[cell.offset] & DIRTY || placements > 2 * this.#placements.size + 8) {
      this.circularSpills.add(id);
    }
  }
}
