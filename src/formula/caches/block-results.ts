import { Summary } from '../arithmetic/summary.js';
import type { ValueGrid } from '../value-grid.js';
import type { Arithmetic } from '../workbook-structure.js';
import { BLOCK, eachSlice, hasBlocks, indexHolderOf, isSmall, joinIndexes } from './range-index.js';
import { type Accumulator, runningTotal } from './running-total.js';

/** Unlike `cachedOver`, this caches from the first request, which suits results that cost only one scan. */
function cachedAtOnce<T extends object>(grids: readonly ValueGrid[], key: string, build: () => T): T {
  if (grids.length === 1) return grids[0].cached(key, build);
  return joinIndexes(grids.map((grid) => indexHolderOf(grid, true))).cached(key, build);
}

/**
 * What `build` makes of each slice of some equally long grids, from the top. The results of whole blocks are cached.
 * Grids that keep being asked about get one result for all their rows.
 */
export function resultsByBlock<T extends object>(
  grids: readonly ValueGrid[],
  key: string,
  build: (parts: readonly ValueGrid[]) => T,
): readonly T[] {
  if (grids.some(isSmall)) return [build(grids)];
  const whole = cachedAtOnce(grids, key, (): { uses: number; results?: T[] } => ({ uses: 0 }));
  // Putting the blocks together costs each formula about as much as building one small block.
  if (!grids.every(hasBlocks) || whole.uses++ > grids[0].rows / BLOCK)
    return (whole.results ??= [build(grids)]);
  const results: T[] = [];
  const blockKey = `block of ${key}`;
  eachSlice(grids, (parts, _top, isBlock) => {
    results.push(isBlock ? cachedAtOnce(parts, blockKey, () => build(parts)) : build(parts));
  });
  return results;
}

export interface Mergeable<T> {
  merge(other: T): unknown;
}

/** The total of equally long grids, merged from those of their blocks. */
export function blockTotal<T extends Mergeable<T>>(
  grids: readonly ValueGrid[],
  accumulator: Accumulator<T>,
): T {
  const subtotals = resultsByBlock(grids, accumulator.name, (parts) => {
    const subtotal = accumulator.create();
    accumulator.add(subtotal, parts, 0);
    return subtotal;
  });
  const total = accumulator.create();
  for (const subtotal of subtotals) total.merge(subtotal);
  return total;
}

/** The running total where there is one, and else the blocks'. It must be read at once, and not changed. */
export function cachedTotal<T extends Mergeable<T>>(
  grids: readonly ValueGrid[],
  accumulator: Accumulator<T>,
): T {
  return runningTotal(grids, accumulator) ?? blockTotal(grids, accumulator);
}

/** Accumulates into a `Summary`. The arithmetic is part of the cache key, since the sum depends on it. */
export function summing(
  name: string,
  arithmetic: Arithmetic,
  add: Accumulator<Summary>['add'],
): Accumulator<Summary> {
  return { name: `${arithmetic} ${name}`, create: () => new Summary(arithmetic), add };
}
