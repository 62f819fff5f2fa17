import { Summary } from '../arithmetic/summary.js';
import { type ValueGrid, Reference } from '../value-grid.js';
import type { Arithmetic } from '../workbook-structure.js';
import { type Accumulator, runningTotal } from './running-total.js';

/** Fewer cells than this are scanned as fast as an index is found. */
const BLOCK: number = 64;
/** An index costs several scans, so a range gets one only after that many. */
const SCANS_BEFORE_INDEX: number = 4;

/** What the formulas that search one range share. Each piece is built when it is first asked for. */
export class RangeIndex {
  uses: number = 0;
  #kept: Map<string, object> | undefined;
  #joints: WeakMap<RangeIndex, RangeIndex> | undefined;

  cached<T extends object>(key: string, build: () => T): T {
    const kept = (this.#kept ??= new Map());
    let piece = kept.get(key) as T | undefined;
    if (!piece) kept.set(key, (piece = build()));
    return piece;
  }

  /** A place for what rests on both ranges. A range that changes gets a new index, and this goes with the old. */
  joinedWith(other: RangeIndex): RangeIndex {
    const joints = (this.#joints ??= new WeakMap());
    let joint = joints.get(other);
    if (!joint) joints.set(other, (joint = new RangeIndex()));
    return joint;
  }
}

export function joinIndexes(indexes: readonly RangeIndex[]): RangeIndex {
  return indexes.reduce((chain, index) => chain.joinedWith(index));
}

/**
 * The index of a range, once it has been used often enough to pay for one. All of a range that is searched gets
 * calculated, indexed or not. One that only supplies values is left to be read cell by cell.
 */
export function rangeIndexOf(range: ValueGrid, isSearched: boolean = true): RangeIndex | undefined {
  if (range.rows * range.columns < BLOCK) return undefined;
  const index = range.cached(isSearched ? 'index' : 'values', () => new RangeIndex(), isSearched);
  return index.uses++ < SCANS_BEFORE_INDEX ? undefined : index;
}

/** The totals of a grid in binary arithmetic, for what they tell of its contents. Do not change them. */
export function cachedSummary(grid: ValueGrid): Summary {
  return grid.rows * grid.columns < BLOCK ? grid.summarize() : grid.cached('summary', () => grid.summarize());
}

/** What `build` makes of the values of some grids. Formulas that keep asking about the same ones share it. */
export function cachedOver<T extends object>(grids: readonly ValueGrid[], key: string, build: () => T): T {
  const indexes = indexesOf(grids, grids.length);
  return indexes ? joinIndexes(indexes).cached(key, build) : build();
}

function canBeCut(range: ValueGrid): range is Reference {
  return range.rows >= 2 * BLOCK && range instanceof Reference;
}

/**
 * Cuts a range into blocks of 64, 128, 256… rows aligned to the sheet, and what is left at its ends. It has those
 * blocks in common with its neighbours when it grows or slides down a column, as `A$1:A9` does.
 */
function eachBlock(range: Reference, visit: (top: number, rows: number) => void): void {
  for (let top = 0, rows = 0; top < range.rows; top += rows) {
    rows = rowsOfBlockAt(range.top + top, range.rows - top);
    visit(top, rows);
  }
}

/** The rows of the largest aligned block that starts at a row and fits; or else those up to the next block. */
function rowsOfBlockAt(row: number, remaining: number): number {
  if (row % BLOCK || remaining < BLOCK) return Math.min(BLOCK - (row % BLOCK), remaining);
  const lowestBitOfRow = row & -row || Infinity;
  const highestBitOfRemaining = 2 ** (31 - Math.clz32(remaining));
  return Math.min(lowestBitOfRow, highestBitOfRemaining);
}

type PartVisitor = (parts: ValueGrid[], indexes: RangeIndex[] | undefined, top: number) => void;

function indexesOf(parts: readonly ValueGrid[], searchedCount: number): RangeIndex[] | undefined {
  const indexes = parts.map((part, position) => rangeIndexOf(part, position < searchedCount));
  return indexes.includes(undefined) ? undefined : (indexes as RangeIndex[]);
}

/**
 * Visits ranges of one size from the top, in parts, with their indexes if they all have one. Ranges that keep
 * being searched are one part, and any others are cut into blocks.
 */
export function eachPart(ranges: ValueGrid[], searchedCount: number, visit: PartVisitor): void {
  const indexes = indexesOf(ranges, searchedCount);
  if (indexes) visit(ranges, indexes, 0);
  else eachPartWithoutIndex(ranges, searchedCount, visit);
}

/** Like `eachPart`, for ranges that have just been found to have no index as a whole. */
export function eachPartWithoutIndex(ranges: ValueGrid[], searchedCount: number, visit: PartVisitor): void {
  if (!ranges.every(canBeCut)) return visit(ranges, undefined, 0);
  eachBlock(ranges[0], (top, rows) => {
    const parts = ranges.map((range) => range.slice(top, 0, rows, range.columns));
    visit(parts, rows < BLOCK ? undefined : indexesOf(parts, searchedCount), top);
  });
}

/** The total of ranges of one size, carried on or else merged from those of their parts. It must be read at once. */
export function totalOfParts<T extends { merge(other: T): unknown }>(
  ranges: ValueGrid[],
  accumulation: Accumulator<T>,
): T {
  const carried = runningTotal(ranges, accumulation);
  if (carried) return carried;
  const total = accumulation.create();
  eachPart(ranges, ranges.length, (parts, indexes, top) => {
    const build = (): T => {
      const subtotal = accumulation.create();
      accumulation.add(subtotal, parts, top);
      return subtotal;
    };
    total.merge(indexes ? joinIndexes(indexes).cached(accumulation.name, build) : build());
  });
  return total;
}

/** What `build` makes of each block of a grid, shared between formulas; or of the whole, once that is in demand. */
export function sharedByPart<T>(grid: ValueGrid, key: string, build: (part: ValueGrid) => T): readonly T[] {
  if (grid.rows * grid.columns < BLOCK) return [build(grid)];
  const shared = grid.cached(key, (): { uses: number; whole?: T[] } => ({ uses: 0 }));
  // Putting blocks together costs each formula about what building from one block's rows does.
  if (!canBeCut(grid) || shared.uses++ > grid.rows / BLOCK) return (shared.whole ??= [build(grid)]);
  const results: T[] = [];
  eachBlock(grid, (top, rows) => {
    const part = grid.slice(top, 0, rows, grid.columns);
    results.push(rows < BLOCK ? build(part) : part.cached(`block of ${key}`, () => build(part)));
  });
  return results;
}

/** Totals that are put together from those of a grid's parts. They must be read at once, and not changed. */
export function sharedTotals(
  grid: ValueGrid,
  key: string,
  arithmetic: Arithmetic,
  add: (summary: Summary, part: ValueGrid) => void,
): Summary {
  const name = `${arithmetic} ${key}`;
  const create = (): Summary => new Summary(arithmetic);
  const summarize = (part: ValueGrid): Summary => {
    const summary = create();
    add(summary, part);
    return summary;
  };
  return (
    runningTotal([grid], { name, create, add: (summary, [part]) => add(summary, part) }) ??
    sharedByPart(grid, name, summarize).reduce((total, summary) => total.merge(summary), create())
  );
}
