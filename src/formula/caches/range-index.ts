// Adaptive indexing: a range is scanned at first, and gets an index once enough formulas have searched it.
import type { Summary } from '../arithmetic/summary.js';
import { Reference, type ValueGrid } from '../value-grid.js';
import { pieceHeight } from './aligned-blocks.js';

/** The rows of the smallest block. Fewer cells than this are scanned as fast as a cached result is found. */
export const BLOCK: number = 64;
/** An index costs several scans, so a range gets one only after that many. */
const SCANS_BEFORE_INDEX: number = 4;

/** Holds the lookup tables of one range, each built at its first request. A range that changes gets a new one. */
export class RangeIndex {
  uses: number = 0;
  #entries: Map<string, object> | undefined;
  #joins: WeakMap<RangeIndex, RangeIndex> | undefined;

  cached<T extends object>(key: string, build: () => T): T {
    const entries = (this.#entries ??= new Map());
    let entry = entries.get(key) as T | undefined;
    if (!entry) entries.set(key, (entry = build()));
    return entry;
  }

  /** The index for what rests on both ranges. It is dropped with either of theirs. */
  joinedWith(other: RangeIndex): RangeIndex {
    const joins = (this.#joins ??= new WeakMap());
    let joined = joins.get(other);
    if (!joined) joins.set(other, (joined = new RangeIndex()));
    return joined;
  }
}

export function joinIndexes(indexes: readonly RangeIndex[]): RangeIndex {
  return indexes.reduce((joined, index) => joined.joinedWith(index));
}

export function isSmall(grid: ValueGrid): boolean {
  return grid.rows * grid.columns < BLOCK;
}

/** A range's `RangeIndex`, however little it has been used. */
export function indexHolderOf(range: ValueGrid, isSearched: boolean): RangeIndex {
  return range.cached(isSearched ? 'index' : 'values', () => new RangeIndex(), isSearched);
}

/**
 * The index of a range, once it has been used often enough to pay for one. All of a range that is searched gets
 * calculated, indexed or not. A range that only supplies values is left to be read cell by cell.
 */
export function rangeIndexOf(range: ValueGrid, isSearched: boolean = true): RangeIndex | undefined {
  if (isSmall(range)) return undefined;
  const index = indexHolderOf(range, isSearched);
  return index.uses++ < SCANS_BEFORE_INDEX ? undefined : index;
}

/** The indexes of all the ranges, or none if one lacks its own. The first `searchedCount` ranges are searched. */
function indexesOf(ranges: readonly ValueGrid[], searchedCount: number): RangeIndex[] | undefined {
  const indexes = ranges.map((range, position) => rangeIndexOf(range, position < searchedCount));
  return indexes.includes(undefined) ? undefined : (indexes as RangeIndex[]);
}

/** A grid's summary in binary arithmetic, for what it tells of the contents. It is shared: do not change it. */
export function cachedSummary(grid: ValueGrid): Summary {
  return isSmall(grid) ? grid.summarize() : grid.cached('summary', () => grid.summarize());
}

/** What `build` makes of the values of some grids, cached once formulas keep asking about the same ones. */
export function cachedOver<T extends object>(grids: readonly ValueGrid[], key: string, build: () => T): T {
  const indexes = indexesOf(grids, grids.length);
  return indexes ? joinIndexes(indexes).cached(key, build) : build();
}

export function hasBlocks(range: ValueGrid): range is Reference {
  return range.rows >= 2 * BLOCK && range instanceof Reference;
}

/** Cuts ranges of one height where the first has its aligned blocks. `top` counts from the ranges' first row. */
export function eachSlice(
  ranges: readonly Reference[],
  visit: (parts: ValueGrid[], top: number, isBlock: boolean) => void,
): void {
  const [first] = ranges;
  for (let top = 0, rows = 0; top < first.rows; top += rows) {
    rows = pieceHeight(first.top + top, first.bottom + 1, BLOCK);
    const parts: ValueGrid[] = [];
    for (const range of ranges) parts.push(range.slice(top, 0, rows, range.columns));
    visit(parts, top, rows >= BLOCK);
  }
}

type PartVisitor = (parts: ValueGrid[], indexes: RangeIndex[] | undefined, top: number) => void;

/**
 * Visits ranges of one size from the top, in parts, with the parts' indexes if each has one. Ranges that keep being
 * searched are one part, and any others are cut into blocks.
 */
export function eachPart(ranges: ValueGrid[], searchedCount: number, visit: PartVisitor): void {
  const indexes = indexesOf(ranges, searchedCount);
  if (indexes) visit(ranges, indexes, 0);
  else eachPartWithoutIndex(ranges, searchedCount, visit);
}

/** Like `eachPart`, for ranges that have just been found to have no index as a whole. */
export function eachPartWithoutIndex(ranges: ValueGrid[], searchedCount: number, visit: PartVisitor): void {
  if (!ranges.every(hasBlocks)) return visit(ranges, undefined, 0);
  eachSlice(ranges, (parts, top, isBlock) =>
    visit(parts, isBlock ? indexesOf(parts, searchedCount) : undefined, top),
  );
}
