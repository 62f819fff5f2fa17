import type { Summary } from '../arithmetic/summary.js';
import { type Grid, Reference } from '../grid.js';

/** Fewer cells than this are scanned as fast as an index is found. */
const BLOCK: number = 64;
/** An index costs several scans, so a range gets one only after that many. */
const SCANS_BEFORE_INDEX: number = 4;

/** What the formulas that search one range share. Each piece is built when it is first asked for. */
export class RangeIndex {
  uses: number = 0;
  #kept: Map<string, object> | undefined;
  #joints: WeakMap<RangeIndex, RangeIndex> | undefined;

  keep<T extends object>(key: string, build: () => T): T {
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

export function jointOf(indexes: readonly RangeIndex[]): RangeIndex {
  return indexes.reduce((chain, index) => chain.joinedWith(index));
}

/**
 * The index of a range, once it has been used often enough to pay for one. All of a range that is searched gets
 * calculated, indexed or not. One that only supplies values is left to be read cell by cell.
 */
export function indexOf(range: Grid, isSearched: boolean = true): RangeIndex | undefined {
  if (range.rows * range.columns < BLOCK) return undefined;
  const index = range.memo(isSearched ? 'index' : 'values', () => new RangeIndex(), isSearched);
  return index.uses++ < SCANS_BEFORE_INDEX ? undefined : index;
}

/** The totals of a grid in binary arithmetic, for what they tell of its contents. Do not change them. */
export function sharedSummary(grid: Grid): Summary {
  return grid.rows * grid.columns < BLOCK ? grid.summarize() : grid.memo('summary', () => grid.summarize());
}

/** What `build` makes of the values of some grids. Formulas that keep asking about the same ones share it. */
export function sharedOver<T extends object>(grids: readonly Grid[], key: string, build: () => T): T {
  const indexes = grids.map((grid) => indexOf(grid));
  if (indexes.includes(undefined)) return build();
  return jointOf(indexes as RangeIndex[]).keep(key, build);
}

/**
 * Visits ranges of one size from the top, in parts, with their indexes if they all have one. A range that
 * keeps being searched is one part. Any other is cut into blocks of 64, 128, 256… rows aligned to the sheet,
 * which it has in common with its neighbours when it grows or slides down a column, as `A$1:A9` does.
 */
export function eachPart(
  ranges: Grid[],
  searchedCount: number,
  visit: (parts: Grid[], indexes: RangeIndex[] | undefined, top: number) => void,
): void {
  const indexesOf = (parts: Grid[]): RangeIndex[] | undefined => {
    const indexes = parts.map((part, position) => indexOf(part, position < searchedCount));
    return indexes.includes(undefined) ? undefined : (indexes as RangeIndex[]);
  };
  const indexes = indexesOf(ranges);
  const [first] = ranges;
  if (indexes || first.rows < 2 * BLOCK || !ranges.every((range) => range instanceof Reference)) {
    return visit(ranges, indexes, 0);
  }
  for (let top = 0, rows = 0; top < first.rows; top += rows) {
    rows = blockAt((first as Reference).top + top, first.rows - top);
    const parts = ranges.map((range) => range.slice(top, 0, rows, range.columns));
    visit(parts, rows < BLOCK ? undefined : indexesOf(parts), top);
  }
}

/** The rows of the largest aligned block that starts at a row and fits; or else those up to the next block. */
function blockAt(row: number, remaining: number): number {
  if (row % BLOCK || remaining < BLOCK) return Math.min(BLOCK - (row % BLOCK), remaining);
  const lowestBitOfRow = row & -row || Infinity;
  const highestBitOfRemaining = 2 ** (31 - Math.clz32(remaining));
  return Math.min(lowestBitOfRow, highestBitOfRemaining);
}

/** What `build` makes of each part of a grid, as `eachPart` cuts it. It is shared for all but the smallest parts. */
export function sharedByPart<T>(grid: Grid, key: string, build: (part: Grid) => T): T[] {
  const results: T[] = [];
  eachPart([grid], 1, ([part]) => {
    results.push(part.rows * part.columns < BLOCK ? build(part) : part.memo(key, () => build(part)));
  });
  return results;
}
