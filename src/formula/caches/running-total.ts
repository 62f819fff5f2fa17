// Carries a total from one formula to the next, down a column of ranges that grow as `A$1:A9` does.
import { type ValueGrid, Reference } from '../value-grid.js';

/** Working out a range afresh, from the blocks that it shares with others, costs about what adding this many rows does. */
const ROWS_A_TURN = 64;

/** The latest ranges of a column of formulas. */
class Carrier<T> {
  ranges: readonly Reference[] = [];
  /** How many times running they have grown. */
  turns: number = 0;
  total: T | undefined = undefined;
}

/** What can be worked out a few rows at a time. It must come to the same, however the rows are split. */
export interface Accumulator<T> {
  /** Tells it from all others over the same ranges. */
  readonly name: string;
  create(): T;
  /** Takes in the next rows of each range, of which `passed` came before. */
  add(total: T, parts: ValueGrid[], passed: number): void;
}

/** By a hash of their ranges' columns. */
const createCarriers = <T>(): Map<number, Carrier<T>> => new Map();

function carrierFor<T>(ranges: readonly Reference[], name: string): Carrier<T> {
  const carriers = ranges[0].sheet.note(name, createCarriers<T>);
  let hash = 0;
  for (const { sheet, left } of ranges) hash = (hash * 1021 + sheet.id * 97 + left) & 0xffff;
  if (!carriers.has(hash)) carriers.set(hash, new Carrier());
  return carriers.get(hash)!;
}

function areLong(grids: readonly ValueGrid[]): grids is readonly Reference[] {
  const { rows } = grids[0];
  for (const grid of grids) if (!(grid instanceof Reference) || grid.rows !== rows) return false;
  return rows >= ROWS_A_TURN;
}

/** By how many rows the ranges are longer than those before; negative if they differ in any other way. */
function growthOf(ranges: readonly Reference[], before: readonly Reference[]): number {
  if (ranges.length !== before.length) return -1;
  for (let index = 0; index < ranges.length; index++) {
    const { sheet, top, left, right } = ranges[index];
    const old = before[index];
    if (old.sheet !== sheet || old.top !== top || old.left !== left || old.right !== right) return -1;
  }
  return ranges[0].rows - before[0].rows;
}

/**
 * The total of some equally long ranges, once they have grown from formula to formula often enough to pay for a first
 * one. The next formula changes it, so it must be read at once.
 */
export function runningTotal<T>(grids: readonly ValueGrid[], accumulation: Accumulator<T>): T | undefined {
  if (!areLong(grids)) return undefined;
  const carrier = carrierFor<T>(grids, accumulation.name);
  const growth = growthOf(grids, carrier.ranges);
  if (growth === 0) return carrier.total;

  const { rows } = grids[0];
  const isGrowing = growth > 0 && growth <= ROWS_A_TURN;
  const turns = isGrowing ? carrier.turns + 1 : 0;
  let total = isGrowing ? carrier.total : undefined;
  if (total || turns > rows / ROWS_A_TURN) {
    const passed = total ? rows - growth : 0;
    // Reading cells may fail, or run other formulas that come here, so nothing half done is left meanwhile.
    carrier.ranges = [];
    total ??= accumulation.create();
    accumulation.add(total, restOf(grids, passed), passed);
  }
  carrier.ranges = grids;
  carrier.turns = turns;
  return (carrier.total = total);
}

function restOf(ranges: readonly Reference[], passed: number): Reference[] {
  return ranges.map((range) => range.slice(passed, 0, range.rows - passed, range.columns));
}
