import { Summary } from '../../arithmetic/summary.js';
import { cachedSummary } from '../../caches/range-index.js';
import { denoise } from '../../coerce.js';
import type { Context } from '../../context.js';
import type { Definition } from '../../declaration.js';
import { type Operand, Reference, type ValueGrid } from '../../value-grid.js';
import { withAlias } from '../alias.js';
import { ensure, within } from '../domain.js';
import { round } from '../math/round.js';
import { markMember, PASSES_DATES } from '../passes-dates.js';
import { SortedNumbers } from './sorted-numbers.js';
import { atLeastOne } from './totals.js';

type Statistic = (this: Context, array: Operand, number: number) => number;

/** Returns `member`, marked as a date or duration if the array's cells are. */
function markLike(context: Context, array: Operand, member: number): number {
  if (!(array instanceof Reference)) return member;
  if (array.rows * array.columns > 1) return markMember(context, cachedSummary(array), member);
  const kind = array.sheet.temporalAt(array.top, array.left);
  if (kind) context.markDate(member, kind);
  return member;
}

export function kth(fromTop: boolean): Statistic {
  return function (array, k) {
    const sorted = new SortedNumbers([array]);
    within(denoise(k), 1, atLeastOne(sorted.length, '#NUM!'), 'position');
    // In both LARGE and SMALL, Excel resolves a fractional position to the smaller number.
    const index = fromTop ? sorted.length - round(k, 0, Math.ceil) : round(k, 0, Math.floor) - 1;
    return markLike(this, array, sorted.at(index));
  };
}

function interpolate(
  { arithmetic }: Context,
  sorted: SortedNumbers,
  fraction: number,
  exclusive: boolean,
): number {
  const count = atLeastOne(sorted.length, '#NUM!');
  const exact = within(fraction, 0, 1, 'fraction') * (count + (exclusive ? 1 : -1));
  // A position that is whole except for rounding noise is not interpolated.
  const position = (denoise(exact) % 1 ? exact : denoise(exact)) - (exclusive ? 1 : 0);
  ensure(position >= 0 && position <= count - 1, 'There are too few numbers for a point so near the end.');
  const index = Math.floor(position);
  const weight = position - index;
  const lower = sorted.at(index);
  if (!weight) return lower;
  const upper = sorted.at(index + 1);
  if (weight !== 0.5 || arithmetic === 'binary') return lower + weight * (upper - lower);
  const pair = new Summary(arithmetic);
  pair.addNumbers([lower, upper], 0, 2);
  return pair.mean;
}

export function percentile(exclusive: boolean): Statistic {
  return function (array, fraction) {
    return markLike(this, array, interpolate(this, new SortedNumbers([array]), fraction, exclusive));
  };
}

export function quartile(exclusive: boolean): Statistic {
  return function (array, quarter) {
    const sorted = new SortedNumbers([array]);
    const fraction = within(Math.floor(quarter), 0, 4, 'quarter') / 4;
    return markLike(this, array, interpolate(this, sorted, fraction, exclusive));
  };
}

export function median(this: Context, ...operands: Operand[]): number {
  return markLike(this, operands[0], interpolate(this, new SortedNumbers(operands), 0.5, false));
}

function rank(averagesTies: boolean): (number: number, range: ValueGrid, ascending?: boolean) => number {
  return (number, range, ascending) => {
    const sorted = new SortedNumbers([range]);
    const below = sorted.countBelow(number, false);
    const ties = sorted.countBelow(number, true) - below;
    ensure(ties > 0, 'The number is not in the range.', '#N/A');
    return (ascending ? below : sorted.length - below - ties) + (averagesTies ? (ties + 1) / 2 : 1);
  };
}

/** A zero-based rank. A missing number is interpolated between its neighbours in sorted order. */
function positionAmong(sorted: SortedNumbers, number: number): number {
  const below = sorted.countBelow(number, false);
  const upper = below < sorted.length ? sorted.at(below) : undefined;
  if (upper === number) return below;
  ensure(below > 0 && upper !== undefined, 'The number is outside those of the array.', '#N/A');
  const lower = sorted.at(below - 1);
  return below - 1 + (number - lower) / (upper - lower);
}

function percentRank(exclusive: boolean): (array: Operand, number: number, digits?: number) => number {
  return (array, number, digits = 3) => {
    const sorted = new SortedNumbers([array]);
    ensure(digits >= 1, 'The digits must be 1 or more.');
    const count = atLeastOne(sorted.length, '#N/A');
    const position = positionAmong(sorted, number);
    if (count === 1) return 1;
    return round(exclusive ? (position + 1) / (count + 1) : position / (count - 1), digits, Math.floor);
  };
}

export const ORDER: Definition[] = [
  ['MEDIAN(number:raw, ...)', 'The middle of the numbers.', median, PASSES_DATES],
  ['LARGE(array:whole, k)', 'The k-th largest of the numbers.', kth(true), PASSES_DATES],
  ['SMALL(array:whole, k)', 'The k-th smallest of the numbers.', kth(false), PASSES_DATES],
  ...withAlias('PERCENTILE', [
    'PERCENTILE.INC(array:whole, fraction)',
    'The percentile at a fraction from 0 to 1.',
    percentile(false),
    PASSES_DATES,
  ]),
  [
    'PERCENTILE.EXC(array:whole, fraction)',
    'The percentile at a fraction above 0 and below 1.',
    percentile(true),
    PASSES_DATES,
  ],
  ...withAlias('QUARTILE', [
    'QUARTILE.INC(array:whole, quarter)',
    'The quartile, from 0 to 4.',
    quartile(false),
    PASSES_DATES,
  ]),
  ['QUARTILE.EXC(array:whole, quarter)', 'The quartile, from 1 to 3.', quartile(true), PASSES_DATES],
  ...withAlias('RANK', [
    'RANK.EQ(number, range:rangeList, [ascending:boolean])',
    'The rank of a number, largest first; ties share the best.',
    rank(false),
  ]),
  [
    'RANK.AVG(number, range:rangeList, [ascending:boolean])',
    'The rank of a number, largest first; ties share the mean.',
    rank(true),
  ],
  ...withAlias('PERCENTRANK', [
    'PERCENTRANK.INC(array:whole, number, [digits:integer=])',
    'The rank of a number as a fraction from 0 to 1, cut to 3 digits.',
    percentRank(false),
  ]),
  [
    'PERCENTRANK.EXC(array:whole, number, [digits:integer=])',
    'The rank of a number as a fraction between 0 and 1, cut to 3 digits.',
    percentRank(true),
  ],
];
