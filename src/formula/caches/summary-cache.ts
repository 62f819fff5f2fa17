import { type Area, heightOf, sameArea, sizeOf } from '../area.js';
import { Summary } from '../arithmetic/summary.js';
import type { Arithmetic } from '../workbook-structure.js';
import { CHUNK_BITS } from '../../sheet/storage/memory.js';
import type { Store } from '../../sheet/storage/store.js';

/** Calculates the dirty cells of an area, and tells whether there were any. */
export type Calculate = (area: Area) => boolean;

/** The smallest block has 2 to this power of rows. */
const MIN_BITS = 4;
const MIN_ROWS = 1 << MIN_BITS;
/** Fewer cells or rows than this are added up faster than their blocks are found. */
const FEW = 2 * MIN_ROWS;

/** The blocks of one column: by the power of two that is their height, then by their number from the top. */
type Blocks = (Map<number, Summary> | undefined)[];

interface Latest extends Area {
  readonly summary: Summary;
}

const MAX_LATEST = 32_768;

/** What an area has besides a smaller one, if it only goes on from that downwards or to the right. */
function restAfter(start: Area, { top, left, bottom, right }: Area): Area | undefined {
  if (start.top !== top || start.left !== left) return undefined;
  if (start.right === right && start.bottom < bottom) return { top: start.bottom + 1, left, bottom, right };
  return start.bottom === bottom && start.right < right
    ? { top, left: start.right + 1, bottom, right }
    : undefined;
}

/**
 * The totals of any range of one sheet, merged from those of aligned blocks of 16, 32, 64… rows. A block is
 * summed when it is first needed, and kept until one of its cells changes.
 */
export class SummaryCache {
  readonly #store: Store;
  #arithmetic: Arithmetic = 'binary';
  #columns: (Blocks | undefined)[] = [];
  /** By left column, the latest answer: the next range is often the same, or one row longer. */
  readonly #latest = new Map<number, Latest>();
  /** The same by row, for ranges of one row. */
  readonly #latestInRow = new Map<number, Latest>();
  /** The columns that have blocks smaller than a chunk. */
  readonly #withSmallBlocks = new Set<Blocks>();

  constructor(store: Store) {
    this.#store = store;
  }

  summarize(area: Area, calculate: Calculate): Summary {
    if (sizeOf(area) < FEW) {
      while (calculate(area));
      return this.#store.summarize(area, new Summary(this.#arithmetic));
    }
    const { top, left, bottom, right } = area;
    const isRow = top === bottom;
    const latestOnes = isRow ? this.#latestInRow : this.#latest;
    const key = isRow ? top : left;
    for (;;) {
      const latest = latestOnes.get(key);
      if (latest && sameArea(latest, area)) return latest.summary;
      const rest = latest && restAfter(latest, area);
      // Calculating can spill into cells that were already looked at.
      if (this.#prepare(rest ?? area, calculate)) continue;
      const summary = new Summary(this.#arithmetic);
      if (rest) summary.merge(latest.summary);
      this.#add(rest ?? area, summary);
      if (!latest && latestOnes.size === MAX_LATEST) latestOnes.clear();
      latestOnes.set(key, { top, left, bottom, right, summary });
      return summary;
    }
  }

  invalidate(column: number, top: number, bottom: number): void {
    if (this.#latestInRow.size) this.#latestInRow.clear();
    for (const latest of this.#latest.values()) {
      const meets =
        latest.top <= bottom && latest.bottom >= top && latest.left <= column && latest.right >= column;
      if (meets) this.#latest.delete(latest.left);
    }
    this.#columns[column]?.forEach((blocks, bits) => {
      for (let number = top >> bits; blocks?.size && number <= bottom >> bits; number++)
        blocks.delete(number);
    });
  }

  /** Keeps only what is worth keeping until the next edit: the blocks of a chunk or more. */
  trim(): void {
    this.#latest.clear();
    this.#latestInRow.clear();
    for (const blocks of this.#withSmallBlocks) blocks.fill(undefined, 0, CHUNK_BITS);
    this.#withSmallBlocks.clear();
  }

  clear(arithmetic: Arithmetic = this.#arithmetic): void {
    this.trim();
    this.#arithmetic = arithmetic;
    this.#columns = [];
  }

  /** Cuts an area into the largest blocks, with a few loose rows, whose `bits` are 0, at either end. */
  #eachPart(area: Area, visit: (column: number, top: number, bottom: number, bits: number) => void): void {
    const right = Math.min(area.right, this.#store.columnCount - 1);
    for (let column = area.left; column <= right; column++) {
      const end = Math.min(area.bottom + 1, this.#store.rowCount(column));
      for (let top = area.top, rows; top < end; top += rows) {
        const bits = Math.min(31 - Math.clz32(end - top), top ? 31 - Math.clz32(top & -top) : Infinity);
        rows = bits < MIN_BITS ? Math.min(MIN_ROWS - (top % MIN_ROWS), end - top) : 1 << bits;
        visit(column, top, top + rows - 1, bits < MIN_BITS ? 0 : bits);
      }
    }
  }

  /** Calculates the cells that no block covers. A block that is kept has no dirty cell. */
  #prepare(area: Area, calculate: Calculate): boolean {
    if (heightOf(area) < FEW) return calculate(area);
    let calculated = false;
    this.#eachPart(area, (column, top, bottom, bits) => {
      if (bits && this.#columns[column]?.[bits]?.has(top >> bits)) return;
      if (calculate({ top, left: column, bottom, right: column })) calculated = true;
    });
    return calculated;
  }

  #add(area: Area, summary: Summary): void {
    if (heightOf(area) < FEW) return void this.#store.summarize(area, summary);
    this.#eachPart(area, (column, top, bottom, bits) => {
      if (bits) summary.merge(this.#block(column, top, bits));
      else this.#store.summarize({ top, left: column, bottom, right: column }, summary);
    });
  }

  #block(column: number, top: number, bits: number): Summary {
    const blocks = (this.#columns[column] ??= []);
    let summary = blocks[bits]?.get(top >> bits);
    if (summary) return summary;
    summary = new Summary(this.#arithmetic);
    const rows = 1 << bits;
    if (bits > CHUNK_BITS) {
      summary.merge(this.#block(column, top, bits - 1)).merge(this.#block(column, top + rows / 2, bits - 1));
    } else {
      this.#store.summarize({ top, left: column, bottom: top + rows - 1, right: column }, summary);
    }
    if (bits < CHUNK_BITS) this.#withSmallBlocks.add(blocks);
    (blocks[bits] ??= new Map()).set(top >> bits, summary);
    return summary;
  }
}
