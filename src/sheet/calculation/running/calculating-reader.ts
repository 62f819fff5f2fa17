import { type Area, areaOf, sizeOf } from '../../../formula/area.js';
import type { Summary } from '../../../formula/arithmetic/summary.js';
import { valueKey } from '../../../formula/caches/expression-cache.js';
import type { ScratchCache } from '../../../formula/caches/scratch-cache.js';
import type { RowVisibility, SheetHost, Visitor } from '../../../formula/sheet-reader.js';
import { Reference } from '../../../formula/value-grid.js';
import type { Temporal, Value } from '../../../formula/value.js';
import { type Chunk, CHUNK_SIZE, DIRTY, NUMBER, OFFSET_MASK } from '../../storage/chunk.js';
import { firstOffset, keyOf, lastOffset, type Store } from '../../storage/store.js';
import type { TrackedSheet } from '../tracked-sheet.js';
import type { RunningFormula, TrackedReader } from './running-formula.js';

export interface CellEvaluator {
  /** Calculates a dirty cell for the running formula, or throws the signal that suspends that formula. */
  pull(sheet: TrackedReader, chunk: Chunk, offset: number): void;
}

/** Gives formulas the cells of one sheet, calculating those that are dirty on the way. */
export class CalculatingReader implements TrackedReader {
  readonly id: number;
  readonly tracked: TrackedSheet;
  readonly scratch: ScratchCache;
  readonly #store: Store;
  readonly #running: RunningFormula;
  readonly #evaluator: CellEvaluator;

  constructor(tracked: TrackedSheet, running: RunningFormula, evaluator: CellEvaluator) {
    this.id = tracked.id;
    this.tracked = tracked;
    this.scratch = running.scratch;
    this.#store = tracked.store;
    this.#running = running;
    this.#evaluator = evaluator;
  }

  read(row: number, column: number): Value {
    const chunk = this.#store.chunkAt(row, column);
    const offset = row & OFFSET_MASK;
    this.#running.work++;
    if (chunk.kinds[offset] === NUMBER) return chunk.numbers[offset];
    while (chunk.kinds[offset] & DIRTY) this.#evaluator.pull(this, chunk, offset);
    const temporal = chunk.temporal(offset);
    if (temporal) this.#running.markDate(chunk.numbers[offset], temporal);
    return chunk.value(offset);
  }

  peek(row: number, column: number): string | undefined {
    const chunk = this.#store.chunkAt(row, column);
    const offset = row & OFFSET_MASK;
    return chunk.kinds[offset] & DIRTY ? undefined : valueKey(chunk.value(offset), chunk.temporal(offset));
  }

  temporalAt(row: number, column: number): Temporal | undefined {
    return this.#store.chunkAt(row, column).temporal(row & OFFSET_MASK);
  }

  each(area: Area, visit: Visitor): void {
    this.#prepareScan(area);
    this.#store.each(area, visit);
  }

  listNumbers(area: Area, numbers: number[]): void {
    this.#prepareScan(area);
    for (const chunk of this.#store.chunksIn(area))
      chunk.listNumbers(firstOffset(chunk, area), lastOffset(chunk, area), numbers);
  }

  summarize(area: Area): Summary {
    return this.tracked.summaryCache.summarize(new Reference(this, area), this.#calculate);
  }

  extent(area: Area): [number, number] {
    return this.#store.extent(area);
  }

  cached<T>(area: Area, key: string, build: () => T, calculates: boolean = true): T {
    const { rangeCache } = this.tracked;
    const known = rangeCache.get(area, key);
    if (known !== undefined) return known as T;
    // Only the first formula to ask runs `build`, and its result must not differ for that. So any array spills
    // beforehand, and the dates that `build` meets are not credited to the formula.
    if (calculates && this.#calculate(area)) return this.cached(area, key, build);
    const running = this.#running;
    const { dates } = running;
    running.dates = undefined;
    try {
      const result = build();
      if (result !== undefined) rangeCache.set(area, key, result);
      return result;
    } finally {
      running.dates = dates;
    }
  }

  addDependency(area: Area): void {
    this.#running.addDependency(this.id, area);
  }

  isFormula(row: number, column: number): boolean {
    return !!this.#store.formulaAt(row, column);
  }

  formulaText(row: number, column: number): string | undefined {
    return this.#store.formulaAt(row, column)?.textAt(row, column);
  }

  calls(row: number, column: number, name: string): boolean {
    return !!this.#store.formulaAt(row, column)?.functions.includes(name);
  }

  spillOf(row: number, column: number): Area | undefined {
    if (!this.isFormula(row, column)) return undefined;
    this.read(row, column);
    return this.tracked.invalidation.spills.get(keyOf(row, column)) ?? areaOf(row, column);
  }

  rowVisibility(row: number): RowVisibility {
    return this.#host.rowVisibility(row);
  }

  hasHiddenRows(): boolean {
    return this.#host.hasHiddenRows();
  }

  format(row: number, column: number): string | undefined {
    return this.#host.format(row, column);
  }

  style(row: number, column: number): ReturnType<SheetHost['style']> {
    return this.#host.style(row, column);
  }

  columnWidth(column: number): number {
    return this.#host.columnWidth(column);
  }

  get #host(): SheetHost {
    this.#running.dependOnRangeState(this.tracked);
    return this.tracked.host;
  }

  #prepareScan(area: Area): void {
    const cells = Math.min(sizeOf(area), this.#store.filled);
    this.#running.checkTime(cells);
    this.#running.work += cells;
    this.#calculate(area);
  }

  /** Calculates the dirty cells of an area. Returns whether there were any. */
  readonly #calculate = (area: Area): boolean => {
    const store = this.#store;
    const { dirtyInColumn } = this.tracked.invalidation;
    let pulled = false;
    for (let column = area.left; column <= area.right && column < dirtyInColumn.length; column++) {
      const end = Math.min(area.bottom + 1, store.rowCount(column));
      for (let top = area.top & ~OFFSET_MASK; top < end && dirtyInColumn[column]; top += CHUNK_SIZE) {
        const chunk = store.chunkAt(top, column);
        const last = lastOffset(chunk, area);
        for (let offset = firstOffset(chunk, area); chunk.dirtyCount && offset <= last; offset++) {
          for (; chunk.kinds[offset] & DIRTY; pulled = true) this.#evaluator.pull(this, chunk, offset);
        }
      }
    }
    return pulled;
  };
}
