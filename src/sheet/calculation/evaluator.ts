import { stringifyAddress } from '../../formula/address.js';
import { type Area, areaOf, heightOf, widthOf } from '../../formula/area.js';
import { compile, type Program } from '../../formula/evaluation/compile.js';
import type { Context, Visitor } from '../../formula/context.js';
import type { Declaration } from '../../formula/declaration.js';
import { Grid, type Matrix, unwrap } from '../../formula/grid.js';
import type { Arithmetic, Outline } from '../../formula/outline.js';
import type { RowVisibility, SheetHost } from '../../formula/sheet-reader.js';
import { checkResult } from '../../formula/result.js';
import { Summary } from '../../formula/arithmetic/summary.js';
import { caught, CellError, type Temporal, type Value } from '../../formula/value.js';
import { BUSY, type Chunk, DIRTY, NUMBER, OFFSET_MASK, STALE } from '../storage/chunk.js';
import type { Dependencies } from './dependencies.js';
import type { Invalidation } from './invalidation.js';
import type { Memos } from './memos.js';
import { findObstacle, placeSpill, readSpill, spillArea } from './spill.js';
import { columnOfKey, firstOffset, keyOf, lastOffset, rowOfKey, type Store } from '../storage/store.js';

/** Unwinds the formulas that are running. The loop in `#drive` then starts again from the top of the stack. */
const SUSPEND = Symbol();

/** How many closures deep formulas may wait for one another on the call stack. */
const DEPTH_BUDGET = 300;
/** Totals of smaller areas are not worth remembering. */
const LEAST_SHARED_CELLS = 32;

/**
 * Runs dirty formulas. A formula that reads a dirty cell has it calculated first, so only cells that are really
 * read can form a cycle. The cells that wait are on an explicit stack: a chain of any length needs no deep calls.
 */
export class Evaluator implements Context {
  row: number = 0;
  column: number = 0;
  dates: Map<number, Temporal> | undefined;
  readonly sheet = this;
  id: number = 0;
  host!: SheetHost;
  outline!: Outline;
  arithmetic: Arithmetic = 'binary';
  resolve = (): undefined => undefined;
  waitForSpecialist = (): void => {};
  rowVisibility = (row: number): RowVisibility => this.host?.rowVisibility(row) ?? 'shown';
  hasHiddenRows = (): boolean => this.host?.hasHiddenRows();
  format = (row: number, column: number): string | undefined => this.host?.format(row, column);
  columnWidth = (column: number): number => this.host?.columnWidth(column);
  temporalAt = (row: number, column: number): Temporal | undefined =>
    this.#store.chunkAt(row, column).temporal(row & OFFSET_MASK);
  formulaText = (row: number, column: number): string | undefined =>
    this.#store
      .chunkAt(row, column)
      .formula(row & OFFSET_MASK)
      ?.textAt(row, column);
  customFunctions: ReadonlyMap<string, Declaration> = new Map();
  /** The array formulas found, in this run, to depend on the cells they spill into. */
  readonly circularSpills = new Set<number>();

  readonly #store: Store;
  readonly #dependencies: Dependencies;
  readonly #invalidation: Invalidation;
  readonly #memos: Memos;
  /** The keys of the cells whose calculation has begun. */
  readonly #stack: number[] = [];
  #depth: number = 0;
  /** How often each array has spilled in this run. */
  readonly #placements = new Map<number, number>();

  constructor(store: Store, dependencies: Dependencies, invalidation: Invalidation, memos: Memos) {
    this.#store = store;
    this.#dependencies = dependencies;
    this.#invalidation = invalidation;
    this.#memos = memos;
  }

  readonly programAt = (chunk: Chunk, offset: number): Program => {
    const formula = chunk.formula(offset)!;
    if (formula.program?.customFunctions === this.customFunctions) return formula.program;
    return (formula.program = compile(formula, chunk.top + offset, chunk.column, this));
  };

  /** Calculates every dirty cell. */
  run(): void {
    this.circularSpills.clear();
    for (let chunks; (chunks = this.#invalidation.takeDirtyChunks()).length;) {
      for (const chunk of chunks) {
        // A spill can make a cell dirty again after its turn, so this goes round until none is.
        for (let offset = 0; chunk.dirty; offset = (offset + 1) & OFFSET_MASK) {
          if (chunk.kinds[offset] & DIRTY) this.#drive(chunk, offset);
        }
      }
    }
    this.#memos.clear();
    this.#placements.clear();
  }

  read(row: number, column: number): Value {
    const chunk = this.#store.chunkAt(row, column);
    const offset = row & OFFSET_MASK;
    if (chunk.kinds[offset] === NUMBER) return chunk.numbers[offset];
    while (chunk.kinds[offset] & DIRTY) this.#pull(chunk, offset);
    if (chunk.isDate(offset)) this.markDate(chunk.numbers[offset], chunk.temporal(offset));
    return chunk.value(offset);
  }

  each(area: Area, visit: Visitor): void {
    this.#pullArea(area);
    this.#store.each(area, visit);
  }

  summarize(area: Area): Summary {
    const { left, bottom, right } = area;
    if (heightOf(area) * widthOf(area) < LEAST_SHARED_CELLS) {
      this.#pullArea(area);
      return this.#store.summarize(area, new Summary());
    }
    const { totals } = this.#memos;
    for (;;) {
      const cursor = totals.find(area) ?? totals.start(area);
      const rest: Area = { top: cursor.bottom + 1, left, bottom, right };
      // Calculating the remaining cells can move or drop the cursor.
      if (this.#pullArea(rest)) continue;
      cursor.bottom = bottom;
      return new Summary().merge(this.#store.summarize(rest, cursor.summary));
    }
  }

  extent(area: Area): [number, number] {
    return this.#store.extent(area);
  }

  memo<T>(area: Area, key: string, build: () => T, calculates: boolean = true): T {
    const known = this.#memos.at<T>(area, key).result;
    if (known !== undefined) return known;
    // Arrays spill, and dates are met, only for the formula that happens to come first. Neither may show.
    if (calculates) this.#pullArea(area);
    const { dates } = this;
    this.dates = undefined;
    try {
      const result = build();
      return (this.#memos.at<T>(area, key).result = result);
    } finally {
      this.dates = dates;
    }
  }

  watch(area: Area): void {
    this.#dependencies.discover(this.row, this.column, area);
  }

  isFormula(row: number, column: number): boolean {
    return !!this.#store.chunkAt(row, column).formula(row & OFFSET_MASK);
  }

  calls(row: number, column: number, name: string): boolean {
    const formula = this.#store.chunkAt(row, column).formula(row & OFFSET_MASK);
    return !!formula?.functions.includes(name);
  }

  spillOf(row: number, column: number): Area | undefined {
    if (!this.isFormula(row, column)) return undefined;
    this.read(row, column);
    return this.#invalidation.spills.get(keyOf(row, column)) ?? areaOf(row, column);
  }

  markDate(serial: number, kind: Temporal = 'date'): void {
    (this.dates ??= new Map()).set(serial, kind);
  }

  #drive(chunk: Chunk, offset: number): void {
    const stack = this.#stack;
    this.#begin(chunk, offset);
    for (;;) {
      this.#depth = 0;
      try {
        this.#calculate(chunk, offset);
      } catch (thrown) {
        // Anything else, such as running out of memory, must not leave the sheet half calculated.
        if (thrown !== SUSPEND) this.#abandon(new CellError('#CALC!', `The calculation failed: ${thrown}`));
      }
      if (!stack.length) return;
      chunk = this.#store.chunkOfKey(stack.at(-1)!);
      offset = rowOfKey(stack.at(-1)!) & OFFSET_MASK;
    }
  }

  #begin(chunk: Chunk, offset: number): void {
    chunk.kinds[offset] |= BUSY;
    this.#stack.push(keyOf(chunk.top + offset, chunk.column));
  }

  /** Ends the calculation of the cell on top of the stack. */
  #finish(chunk: Chunk, offset: number, value: Value, dates?: ReadonlyMap<number, Temporal>): void {
    this.#stack.pop();
    chunk.setValue(offset, checkResult(value ?? 0), dates?.get(value as number));
    chunk.dirty--;
    this.#invalidation.dirtyInColumn[chunk.column]--;
  }

  #abandon(error: CellError): void {
    const key = this.#stack.at(-1);
    if (key !== undefined) this.#finish(this.#store.chunkOfKey(key), rowOfKey(key) & OFFSET_MASK, error);
  }

  #pull(chunk: Chunk, offset: number): void {
    if (chunk.kinds[offset] & BUSY) {
      this.#endCycle(keyOf(chunk.top + offset, chunk.column));
      throw SUSPEND;
    }
    this.#begin(chunk, offset);
    if (this.#depth > DEPTH_BUDGET) throw SUSPEND;
    const { row, column, dates } = this;
    this.#calculate(chunk, offset);
    this.row = row;
    this.column = column;
    this.dates = dates;
  }

  /** Returns whether there was anything to calculate. */
  #pullArea(area: Area): boolean {
    const { dirtyInColumn } = this.#invalidation;
    let pulled = false;
    for (let column = area.left; column <= area.right && column < dirtyInColumn.length; column++) {
      if (!dirtyInColumn[column]) continue;
      for (const chunk of this.#store.chunksIn({
        top: area.top,
        left: column,
        bottom: area.bottom,
        right: column,
      })) {
        const last = lastOffset(chunk, area);
        for (let offset = firstOffset(chunk, area); chunk.dirty && offset <= last; offset++) {
          for (; chunk.kinds[offset] & DIRTY; pulled = true) this.#pull(chunk, offset);
        }
      }
    }
    return pulled;
  }

  /** Gives `#CYCLE!` to the cells on the stack from the top down to the one that was read again. */
  #endCycle(start: number): void {
    let next = start;
    do {
      const through = stringifyAddress(rowOfKey(next), columnOfKey(next));
      next = this.#stack.at(-1)!;
      this.#abandon(new CellError('#CYCLE!', `A formula depends on its own result, through ${through}.`));
    } while (next !== start);
  }

  #calculate(chunk: Chunk, offset: number): void {
    const program = this.programAt(chunk, offset);
    const row = chunk.top + offset;
    const { column, kinds } = chunk;
    let result: Value | Matrix;
    this.#depth += program.depth + 1;
    do {
      kinds[offset] &= ~STALE;
      this.row = row;
      this.column = column;
      this.dates = undefined;
      this.#dependencies.forgetDiscovered(row, column);
      const operand = program.evaluate();
      result = typeof operand === 'object' && operand instanceof Grid ? this.#readGrid(operand) : operand;
    } while (kinds[offset] & STALE);
    this.#depth -= program.depth + 1;
    const dates = program.givesDates ? this.dates : undefined;
    if (typeof result === 'object' && result instanceof Grid) this.#spill(chunk, offset, result, dates);
    else this.#finish(chunk, offset, result, dates);
  }

  #readGrid(grid: Grid): Value | Matrix {
    const operand = unwrap(grid);
    try {
      return operand instanceof Grid ? readSpill(operand, this.row, this.column, this.#store) : operand;
    } catch (thrown) {
      return caught(thrown);
    }
  }

  #spill(
    chunk: Chunk,
    offset: number,
    array: Matrix,
    dates: ReadonlyMap<number, Temporal> | undefined,
  ): void {
    const key = keyOf(this.row, this.column);
    const area = spillArea(array, this.row, this.column);
    const obstacle =
      findObstacle(area, this.#store) ??
      (this.circularSpills.has(key) &&
        new CellError('#CYCLE!', 'The array depends on the cells it spills into.'));
    if (obstacle) {
      this.watch(area);
      return this.#finish(chunk, offset, obstacle);
    }
    this.#finish(chunk, offset, array.at(0, 0), dates);
    placeSpill(array, area, dates, this.#store, this.#invalidation);
    // Arrays that feed one another in a line settle within one round for each of them.
    const placements = (this.#placements.get(key) ?? 0) + 1;
    this.#placements.set(key, placements);
    if (chunk.kinds[offset] & DIRTY || placements > 2 * this.#placements.size + 8)
      this.circularSpills.add(key);
  }
}
