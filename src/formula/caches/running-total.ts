// Prefix sums: where a range grows from formula to formula, as `A$1:A9` does when it is filled down, each formula
// adds only the new cells to the total of the formula before it. The totals are in the scratch cache, which a change
// to any cell empties.
import { sameArea } from '../area.js';
import { Reference, type ValueGrid } from '../value-grid.js';

/** A total made without a running one, from cached blocks of rows, costs about as much as scanning this many rows. */
const BREAK_EVEN_ROWS = 64;
/** Bounds the running totals that are kept under one name. */
const SLOT_MASK = 0x7fff;

/** Fills a mutable total a few rows at a time. It must come to the same, however the rows are split. */
export interface Accumulator<T> {
  /** The cache key, which tells this total from all others over the same ranges. */
  readonly name: string;
  create(): T;
  /** Adds the next rows of each range. `total` already has the `rowsBefore` rows above them. */
  add(total: T, parts: readonly ValueGrid[], rowsBefore: number): void;
}

const createSlots = <T>(): Map<number, RunningTotal<T>> => new Map();

/** The last formula's ranges, and their total if known. `SummaryCache` also uses it, for growth to the right too. */
export class RunningTotal<T> {
  ranges: readonly Reference[] = [];
  total: T | undefined = undefined;
  /** How many formulas in succession have made the ranges grow. */
  streak: number = 0;

  /** The running total that `ranges` may continue. Unrelated ranges can share one, and then only miss the cache. */
  static find<T>(ranges: readonly Reference[], name: string): RunningTotal<T> {
    const slots = ranges[0].sheet.scratch.get(name, createSlots<T>);
    let slot = 0;
    // A range of one row is hashed by that row, with `~` to tell it from a column, and any other by its left column.
    for (const { sheet, top, left, bottom } of ranges)
      slot = (slot * 1021 + sheet.id * 97 + (top === bottom ? ~top : left)) & SLOT_MASK;
    let running = slots.get(slot);
    if (!running) slots.set(slot, (running = new RunningTotal()));
    return running;
  }

  isFor(ranges: readonly Reference[]): boolean {
    if (ranges.length !== this.ranges.length) return false;
    for (let index = 0; index < ranges.length; index++) {
      const last = this.ranges[index];
      if (last.sheet !== ranges[index].sheet || !sameArea(last, ranges[index])) return false;
    }
    return true;
  }

  /** The part that each range has gained since the last formula, if all have grown down or to the right. */
  gainsIn(ranges: readonly Reference[]): Reference[] | undefined {
    if (ranges.length !== this.ranges.length) return undefined;
    const gains: Reference[] = [];
    for (const range of ranges) {
      const gain = gainOver(this.ranges[gains.length], range);
      if (!gain) return undefined;
      gains.push(gain);
    }
    return gains;
  }
}

function gainOver(before: Reference, range: Reference): Reference | undefined {
  if (before.sheet !== range.sheet || before.top !== range.top || before.left !== range.left)
    return undefined;
  const gainedRows = range.bottom - before.bottom;
  const gainedColumns = range.right - before.right;
  if (gainedRows > 0 && !gainedColumns) return range.slice(before.rows, 0, gainedRows, range.columns);
  if (gainedColumns > 0 && !gainedRows) return range.slice(0, before.columns, range.rows, gainedColumns);
  return undefined;
}

function areLongRanges(grids: readonly ValueGrid[]): grids is readonly Reference[] {
  const { rows } = grids[0];
  for (const grid of grids) if (!(grid instanceof Reference) || grid.rows !== rows) return false;
  return rows >= BREAK_EVEN_ROWS;
}

/**
 * The total of equally long ranges, once they have grown downwards often enough to pay for one full scan; until
 * then `undefined`. The next formula changes the total in place, so it must be read at once.
 */
export function runningTotal<T>(grids: readonly ValueGrid[], accumulator: Accumulator<T>): T | undefined {
  if (!areLongRanges(grids)) return undefined;
  const running = RunningTotal.find<T>(grids, accumulator.name);
  if (running.isFor(grids)) return running.total;

  const { rows } = grids[0];
  const gains = running.gainsIn(grids);
  const gainedRows = gains ? rows - running.ranges[0].rows : 0;
  const isGrowing = gainedRows > 0 && gainedRows <= BREAK_EVEN_ROWS;
  const streak = isGrowing ? running.streak + 1 : 0;
  let total = isGrowing ? running.total : undefined;
  // Reading cells may fail, or run other formulas that come here, so no half-added total is left for them to find.
  running.ranges = [];
  if (total) accumulator.add(total, gains!, rows - gainedRows);
  else if (streak > rows / BREAK_EVEN_ROWS) accumulator.add((total = accumulator.create()), grids, 0);
  running.ranges = grids;
  running.streak = streak;
  return (running.total = total);
}
