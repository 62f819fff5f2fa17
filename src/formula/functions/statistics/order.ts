import { denoise } from '../../coerce.js';
import { countLeading } from '../../count-leading.js';
import type { Definition } from '../../declaration.js';
import { type Grid, Matrix, type Operand } from '../../grid.js';
import { withAlias } from '../alias.js';
import { ensure, within } from '../domain.js';
import { round } from '../math/round.js';
import { fromNumbers, numbersOf } from '../numbers.js';
import { atLeastOne } from './totals.js';

function sortedOf(...operands: Operand[]): Float64Array {
  return fromNumbers(operands, 'sorted numbers', (numbers) => new Float64Array(numbers).sort());
}

/** How many of the numbers are below a bound, or at most that bound. */
function countBelow(sorted: Float64Array, bound: number, orEqual: boolean): number {
  return countLeading(sorted.length, (index) => (orEqual ? sorted[index] <= bound : sorted[index] < bound));
}

export function kth(fromTop: boolean): (array: Operand, k: number) => number {
  return (array, k) => {
    const sorted = sortedOf(array);
    within(denoise(k), 1, atLeastOne(sorted.length, '#NUM!'), 'position');
    // Either way, Excel takes a fractional position to the smaller number.
    return sorted[fromTop ? sorted.length - round(k, 0, Math.ceil) : round(k, 0, Math.floor) - 1];
  };
}

function interpolate(sorted: Float64Array, fraction: number, exclusive: boolean): number {
  const count = atLeastOne(sorted.length, '#NUM!');
  within(fraction, 0, 1, 'fraction');
  const exact = fraction * (count + (exclusive ? 1 : -1));
  // A position that is whole but for noise gives that very number.
  const position = (denoise(exact) % 1 ? exact : denoise(exact)) - +exclusive;
  ensure(position >= 0 && position <= count - 1, 'There are too few numbers for a point so near the end.');
  const index = Math.floor(position);
  const weight = position - index;
  return weight ? sorted[index] + weight * (sorted[index + 1] - sorted[index]) : sorted[index];
}

export function percentile(exclusive: boolean): (array: Operand, fraction: number) => number {
  return (array, fraction) => interpolate(sortedOf(array), fraction, exclusive);
}

export function quartile(exclusive: boolean): (array: Operand, quarter: number) => number {
  return (array, quarter) =>
    interpolate(sortedOf(array), within(Math.floor(quarter), 0, 4, 'quarter') / 4, exclusive);
}

function rank(averagesTies: boolean): (number: number, range: Grid, ascending?: boolean) => number {
  return (number, range, ascending) => {
    const sorted = sortedOf(range);
    const below = countBelow(sorted, number, false);
    const ties = countBelow(sorted, number, true) - below;
    ensure(ties > 0, 'The number is not in the range.', '#N/A');
    return (ascending ? below : sorted.length - below - ties) + (averagesTies ? (ties + 1) / 2 : 1);
  };
}

export function median(...operands: Operand[]): number {
  return interpolate(sortedOf(...operands), 0.5, false);
}

export function mode(...operands: Operand[]): number {
  const counts = new Map<number, number>();
  for (const number of numbersOf(operands)) counts.set(number, (counts.get(number) ?? 0) + 1);
  let best = [0, 1];
  for (const entry of counts) if (entry[1] > best[1]) best = entry;
  ensure(best[1] > 1, 'No number occurs twice.', '#N/A');
  return best[0];
}

function frequency(data: Grid, bins: Grid): Matrix {
  const sorted = sortedOf(data);
  const sortedBounds = sortedOf(bins);
  const bounds = [...numbersOf([bins]), Infinity];
  const seen = new Set<number>();
  return Matrix.build(bounds.length, 1, (row) => {
    const bound = bounds[row];
    // Of equal bounds, the first takes all the numbers.
    if (seen.has(bound)) return 0;
    seen.add(bound);
    const previous = sortedBounds[countBelow(sortedBounds, bound, false) - 1] ?? -Infinity;
    return countBelow(sorted, bound, true) - countBelow(sorted, previous, true);
  });
}

export const ORDER: Definition[] = [
  ['MEDIAN(number:raw, ...)', 'The middle of the numbers.', median],
  ...withAlias('MODE', ['MODE.SNGL(number:raw, ...)', 'The most common of the numbers.', mode]),
  ['LARGE(array:raw, k)', 'The k-th largest of the numbers.', kth(true)],
  ['SMALL(array:raw, k)', 'The k-th smallest of the numbers.', kth(false)],
  ...withAlias('PERCENTILE', [
    'PERCENTILE.INC(array:raw, fraction)',
    'The percentile at a fraction from 0 to 1.',
    percentile(false),
  ]),
  [
    'PERCENTILE.EXC(array:raw, fraction)',
    'The percentile at a fraction above 0 and below 1.',
    percentile(true),
  ],
  ...withAlias('QUARTILE', [
    'QUARTILE.INC(array:raw, quarter)',
    'The quartile, from 0 to 4.',
    quartile(false),
  ]),
  ['QUARTILE.EXC(array:raw, quarter)', 'The quartile, from 1 to 3.', quartile(true)],
  ...withAlias('RANK', [
    'RANK.EQ(number, range:grid, [ascending:boolean])',
    'The rank of a number, largest first; ties share the best.',
    rank(false),
  ]),
  [
    'RANK.AVG(number, range:grid, [ascending:boolean])',
    'The rank of a number, largest first; ties share the mean.',
    rank(true),
  ],
  ['FREQUENCY(data:grid, bins:grid)', 'Counts the numbers up to each bound, then the rest.', frequency],
];
