import type { Summary } from '../../arithmetic/summary.js';
import { toNumber } from '../../coerce.js';
import type { Context } from '../../context.js';
import type { Definition } from '../../declaration.js';
import { broadcast } from '../../evaluation/broadcast.js';
import { Union } from '../../union.js';
import { type Operand, Reference, toGrid, type ValueGrid } from '../../value-grid.js';
import { CellError } from '../../value.js';
import { columnOf, valuesOf } from '../arrays/lines.js';
import { checkBounds } from '../check-bounds.js';
import { ensure } from '../domain.js';
import { markedSum, markMember, PASSES_DATES } from '../passes-dates.js';
import { mode } from '../statistics/frequency.js';
import { kth, median, percentile, quartile } from '../statistics/order.js';
import {
  populationDeviation,
  populationVariance,
  sampleDeviation,
  sampleVariance,
} from '../statistics/spread.js';
import { extremeIn, meanIn } from '../statistics/totals.js';
import { type Exclusions, includedSummary, includedValues } from './exclusions.js';
import { product } from './sums.js';

type Total =
  | { count: 'count' | 'filled' }
  | { ofSummary: (context: Context, summary: Summary) => number }
  | { ofValues: (this: Context, ...values: Operand[]) => number; isMember?: true };

/** In the order that SUBTOTAL and AGGREGATE number them, from 1. */
const TOTALS: readonly Total[] = [
  { ofSummary: meanIn },
  { count: 'count' },
  { count: 'filled' },
  { ofSummary: (context, summary) => extremeIn(context, summary, 'max') },
  { ofSummary: (context, summary) => extremeIn(context, summary, 'min') },
  { ofValues: product },
  { ofValues: sampleDeviation },
  { ofValues: populationDeviation },
  { ofSummary: (context, summary) => markedSum(context, summary) },
  { ofValues: sampleVariance },
  { ofValues: populationVariance },
  { ofValues: median, isMember: true },
  { ofValues: mode, isMember: true },
];
const SUBTOTAL_COUNT = 11;
/** Added to SUBTOTAL's function number, this also excludes rows hidden by hand. */
const ONLY_SHOWN = 100;

/** AGGREGATE's functions 14 to 19. */
const ORDER_STATISTICS: ((this: Context, values: ValueGrid, k: number) => number)[] = [
  kth(true),
  kth(false),
  percentile(false),
  quartile(false),
  percentile(true),
  quartile(true),
];

/** Returns `member`, marked as a date or duration if the included values are. */
function markResult(context: Context, ranges: Reference[], exclude: Exclusions, member: number): number {
  return markMember(context, includedSummary(ranges, exclude, context.arithmetic), member);
}

function totalOf(context: Context, number: number, ranges: Reference[], exclude: Exclusions): number {
  const total = TOTALS[number - 1];
  if ('ofValues' in total) {
    const result = total.ofValues.apply(
      context,
      ranges.map((range) => includedValues(range, exclude)),
    );
    return total.isMember ? markResult(context, ranges, exclude, result) : result;
  }
  const summary = includedSummary(ranges, exclude, context.arithmetic);
  if ('count' in total) return summary[total.count];
  if (summary.error) throw summary.error;
  return total.ofSummary(context, summary);
}

function subtotal(this: Context, code: number, ...ranges: Reference[]): number {
  const hidden = code > ONLY_SHOWN;
  const number = hidden ? code - ONLY_SHOWN : code;
  ensure(
    number >= 1 && number <= SUBTOTAL_COUNT,
    'The function must be from 1 to 11, or from 101 to 111.',
    '#VALUE!',
  );
  const exclude: Exclusions = { subtotals: true, filtered: true, hidden, errors: false };
  return totalOf(this, number, ranges, exclude);
}

function unionParts(operand: Operand): readonly Operand[] {
  return operand instanceof Union ? operand.parts : [operand];
}

function aggregate(this: Context, code: number, options: number, ...operands: Operand[]): Operand {
  checkBounds('function', code, 1, TOTALS.length + ORDER_STATISTICS.length);
  const hidden = checkBounds('options', options, 0, 7) % 2 === 1;
  const exclude: Exclusions = { subtotals: options < 4, filtered: hidden, hidden, errors: options % 4 >= 2 };
  if (code <= TOTALS.length) {
    const ranges = operands.flatMap(unionParts);
    for (const range of ranges) if (range instanceof CellError) return range;
    ensure(
      ranges.every((range) => range instanceof Reference),
      'The functions 1 to 13 need ranges of cells; only 14 to 19 take arrays.',
      '#VALUE!',
    );
    return totalOf(this, code, ranges, exclude);
  }
  ensure(operands.length === 2, 'The functions 14 to 19 need one array and then k.', '#VALUE!');
  const [array, positions] = operands;
  const columns = unionParts(array).map((part) => includedValues(toGrid(part), exclude));
  const values = columns.length === 1 ? columns[0] : columnOf(columns.flatMap(valuesOf));
  return broadcast([positions], ([k]) => {
    const member = ORDER_STATISTICS[code - TOTALS.length - 1].call(this, values, toNumber(k));
    return array instanceof Reference ? markResult(this, [array], exclude, member) : member;
  });
}

export const SUBTOTALS: Definition[] = [
  [
    'SUBTOTAL(function:integer, range:reference, ...)',
    'A total that skips filtered rows and other subtotals: 1 average, 2 count, 4 max, 5 min, 9 sum.',
    subtotal,
    PASSES_DATES,
  ],
  [
    'AGGREGATE(function:integer, options:integer, array:wholeArray, [range_or_k:raw], ...)',
    'A total or a ranked value that can skip hidden rows (options 5), errors (6) or both (7).',
    aggregate,
    PASSES_DATES,
  ],
];
