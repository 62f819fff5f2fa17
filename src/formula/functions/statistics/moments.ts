import { Expansion } from '../../arithmetic/expansion.js';
import { cachedTotal } from '../../caches/block-results.js';
import { cachedOver } from '../../caches/range-index.js';
import type { Accumulator } from '../../caches/running-total.js';
import type { ValueGrid } from '../../value-grid.js';
import { ensure } from '../domain.js';
import { checkedSummary } from '../numbers.js';
import { isLong, PairSums } from './power-sums.js';
import { deviationsOf, dotProduct } from './spread.js';
import { atLeastOne, meanOf } from './totals.js';

function checkPairs(first: ValueGrid, second: ValueGrid): void {
  checkedSummary(first);
  checkedSummary(second);
  ensure(
    first.rows * first.columns === second.rows * second.columns,
    'The arrays must be the same size.',
    '#N/A',
  );
}

function eachPair(first: ValueGrid, second: ValueGrid, visit: (first: number, second: number) => void): void {
  first.each((value, row, column) => {
    const index = row * first.columns + column;
    const other = second.at(Math.floor(index / second.columns), index % second.columns);
    if (typeof value === 'number' && typeof other === 'number') visit(value, other);
  });
}

/** Pairs the cells of two grids in row-major order, and drops the pairs that are not both numbers. */
export function pairsOf(first: ValueGrid, second: ValueGrid): [number[], number[]] {
  checkPairs(first, second);
  const firsts: number[] = [];
  const seconds: number[] = [];
  eachPair(first, second, (value, other) => {
    firsts.push(value);
    seconds.push(other);
  });
  atLeastOne(firsts.length);
  return [firsts, seconds];
}

/** The inputs of covariance, correlation and linear regression. */
export interface Moments {
  count: number;
  meanOfYs: number;
  meanOfXs: number;
  /** The rounding error of `meanOfXs`. */
  meanError: number;
  /** Sums of products of the deviations from the means. */
  yy: number;
  xy: number;
  xx: number;
}

function byDeviations(first: ValueGrid, second: ValueGrid): Moments {
  const pairs = pairsOf(first, second);
  const [meanOfYs, meanOfXs] = pairs.map(meanOf);
  const meanError = meanOf(pairs[1].map((x) => x - meanOfXs));
  const [ys, xs] = pairs.map(deviationsOf);
  return {
    count: xs.length,
    meanOfYs,
    meanOfXs,
    meanError,
    yy: dotProduct(ys),
    xy: dotProduct(xs, ys),
    xx: dotProduct(xs),
  };
}

function bySums({ ys, xs, jointSpread }: PairSums): Moments {
  const count = atLeastOne(xs.count);
  const meanOfXs = xs.numbers.value / count;
  const rest = new Expansion().merge(xs.numbers);
  rest.addProduct(-meanOfXs, count);
  return {
    count,
    meanOfYs: ys.numbers.value / count,
    meanOfXs,
    meanError: rest.value / count,
    yy: ys.spread(),
    xy: jointSpread,
    xx: xs.spread(),
  };
}

const PAIR_SUMS: Accumulator<PairSums> = {
  name: 'pair sums',
  create: () => new PairSums(),
  add: (sums, [first, second]) => eachPair(first, second, (y, x) => sums.add(y, x)),
};

export function momentsOf(first: ValueGrid, second: ValueGrid): Moments {
  const ranges = [first, second];
  return cachedOver(ranges, 'moments', () => {
    if (!isLong(first) || !isLong(second) || first.rows !== second.rows) return byDeviations(first, second);
    checkPairs(first, second);
    const sums = cachedTotal(ranges, PAIR_SUMS);
    return sums.isExact ? bySums(sums) : byDeviations(first, second);
  });
}
