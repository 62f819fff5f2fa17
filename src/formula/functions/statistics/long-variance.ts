// The variance of a long range, from exact sums over its blocks. Exact sums do not cancel, whatever the mean, and
// ranges that grow or slide down a column have most of their blocks in common.
import { ExactSum, UNITS_IN_ONE } from '../../arithmetic/exact-sum.js';
import { nearestDouble } from '../../arithmetic/nearest-double.js';
import type { Grid } from '../../grid.js';
import { numbersOf } from '../numbers.js';
import { sharedByPart } from '../range-index.js';
import { atLeastOne } from './totals.js';

/** Cuts a double into two halves, whose products with each other are exact. */
const SPLITTER = 2 ** 27 + 1;
/** Within this and its reciprocal, those products neither overflow nor underflow. */
const LARGEST_SIZE = 1e120;

class PowerSums {
  count: number = 0;
  isExact: boolean = true;
  readonly numbers = new ExactSum();
  readonly squares = new ExactSum();

  add(number: number): void {
    const size = Math.abs(number);
    const high = size * SPLITTER - (size * SPLITTER - size);
    const low = size - high;
    const square = size * size;
    this.count++;
    this.isExact &&= size < LARGEST_SIZE && (size > 1 / LARGEST_SIZE || size === 0);
    this.numbers.add(number);
    this.squares.add(square);
    this.squares.add(high * high - square + 2 * high * low + low * low);
  }

  merge(other: PowerSums): this {
    this.count += other.count;
    this.isExact &&= other.isExact;
    this.numbers.merge(other.numbers);
    this.squares.merge(other.squares);
    return this;
  }
}

function powerSumsOf(grid: Grid): PowerSums {
  const sums = new PowerSums();
  for (const number of numbersOf([grid])) sums.add(number);
  return sums;
}

/** The nearest double; or nothing, if some number is too large or too small to square exactly. */
export function longVariance(range: Grid, lostDegrees: number): number | undefined {
  const sums = sharedByPart(range, 'power sums', powerSumsOf).reduce(
    (all, part) => all.merge(part),
    new PowerSums(),
  );
  if (!sums.isExact) return undefined;
  const degrees = BigInt(atLeastOne(sums.count - lostDegrees));
  const count = BigInt(sums.count);
  return nearestDouble(
    count * sums.squares.units * UNITS_IN_ONE - sums.numbers.units ** 2n,
    count * degrees * UNITS_IN_ONE ** 2n,
  );
}
