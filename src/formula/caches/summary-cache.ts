import { type Area, areaOf, heightOf, sizeOf } from '../area.js';
import { Summary } from '../arithmetic/summary.js';
import type { Reference } from '../value-grid.js';
import type { Arithmetic } from '../workbook-structure.js';
import { log2, pieceHeight } from './aligned-blocks.js';
import { RunningTotal } from './running-total.js';

/** A sheet's stored values, which are read without calculating any. */
export interface SummarySource {
  readonly columnCount: number;
  rowCount(column: number): number;
  /** Adds an area's values to `summary`, and returns it. */
  summarize(area: Area, summary: Summary): Summary;
}

/** Calculates the dirty cells of an area, and tells whether there were any. */
export type Calculate = (area: Area) => boolean;

const MIN_BLOCK_ROWS = 16;
/** Fewer cells or rows than this are added up faster than their blocks are found. */
const MIN_CACHED = 2 * MIN_BLOCK_ROWS;
/** Blocks from this level up, of 256 rows or more, outlast a recalculation. */
const LASTING_LEVEL = 8;

/** The summaries of one column's blocks: by level, which is `log2` of their height, then by number from the top. */
type Levels = (Map<number, Summary> | undefined)[];

/**
 * Answers SUM, COUNT, MIN and their kin for any range of one sheet, from a lazy segment tree for each column. A block
 * is summarized when it is first needed, and kept until one of its cells changes, so a kept block has no dirty cell.
 */
export class SummaryCache {
  readonly #source: SummarySource;
  #arithmetic: Arithmetic = 'binary';
  #columns: (Levels | undefined)[] = [];
  /** The columns that `trim` has to visit. */
  readonly #withSmallBlocks = new Set<Levels>();

  constructor(source: SummarySource) {
    this.#source = source;
  }

  summarize(range: Reference, calculate: Calculate): Summary {
    // Calculating can spill into cells that were already looked at, so both paths start again after it.
    if (sizeOf(range) < MIN_CACHED) {
      while (calculate(range));
      return this.#source.summarize(range, new Summary(this.#arithmetic));
    }
    const ranges = [range];
    for (;;) {
      const running = RunningTotal.find<Summary>(ranges, 'summary');
      if (running.isFor(ranges)) return running.total!;
      const gain = running.gainsIn(ranges)?.[0];
      if (this.#calculateUncached(gain ?? range, calculate)) continue;
      // Callers may keep a summary, so the last one is copied and not added to.
      const summary = new Summary(this.#arithmetic);
      if (gain) summary.merge(running.total!);
      this.#add(gain ?? range, summary);
      running.ranges = ranges;
      return (running.total = summary);
    }
  }

  invalidate(column: number, top: number, bottom: number): void {
    this.#columns[column]?.forEach((blocks, level) => {
      for (let number = top >> level; blocks?.size && number <= bottom >> level; number++)
        blocks.delete(number);
    });
  }

  /** Evicts the small blocks, at the end of a recalculation. */
  trim(): void {
    for (const levels of this.#withSmallBlocks) levels.fill(undefined, 0, LASTING_LEVEL);
    this.#withSmallBlocks.clear();
  }

  clear(arithmetic: Arithmetic = this.#arithmetic): void {
    this.#withSmallBlocks.clear();
    this.#arithmetic = arithmetic;
    this.#columns = [];
  }

  /** Visits the blocks and the loose rows of each column, as far as it has cells. */
  #eachPiece(area: Area, visit: (column: number, top: number, rows: number) => void): void {
    const right = Math.min(area.right, this.#source.columnCount - 1);
    for (let column = area.left; column <= right; column++) {
      const end = Math.min(area.bottom + 1, this.#source.rowCount(column));
      for (let top = area.top, rows; top < end; top += rows) {
        rows = pieceHeight(top, end, MIN_BLOCK_ROWS);
        visit(column, top, rows);
      }
    }
  }

  /** Calculates the cells that no kept block covers, and tells whether any was dirty. */
  #calculateUncached(area: Area, calculate: Calculate): boolean {
    if (heightOf(area) < MIN_CACHED) return calculate(area);
    let wasDirty = false;
    this.#eachPiece(area, (column, top, rows) => {
      const level = log2(rows);
      if (rows >= MIN_BLOCK_ROWS && this.#columns[column]?.[level]?.has(top >> level)) return;
      if (calculate(areaOf(top, column, top + rows - 1, column))) wasDirty = true;
    });
    return wasDirty;
  }

  #add(area: Area, summary: Summary): void {
    if (heightOf(area) < MIN_CACHED) return void this.#source.summarize(area, summary);
    this.#eachPiece(area, (column, top, rows) => {
      if (rows >= MIN_BLOCK_ROWS) summary.merge(this.#block(column, top, log2(rows)));
      else this.#source.summarize(areaOf(top, column, top + rows - 1, column), summary);
    });
  }

  #block(column: number, top: number, level: number): Summary {
    const levels = (this.#columns[column] ??= []);
    let summary = levels[level]?.get(top >> level);
    if (summary) return summary;
    summary = new Summary(this.#arithmetic);
    const rows = 1 << level;
    if (level > LASTING_LEVEL) {
      summary
        .merge(this.#block(column, top, level - 1))
        .merge(this.#block(column, top + rows / 2, level - 1));
    } else {
      this.#source.summarize(areaOf(top, column, top + rows - 1, column), summary);
    }
    if (level < LASTING_LEVEL) this.#withSmallBlocks.add(levels);
    (levels[level] ??= new Map()).set(top >> level, summary);
    return summary;
  }
}
