import { Summary } from '../../arithmetic/summary.js';
import { toNumber } from '../../coerce.js';
import type { Context } from '../../context.js';
import type { Definition } from '../../declaration.js';
import { broadcast } from '../../evaluation/broadcast.js';
import { type Grid, Matrix, type Operand, Reference, toGrid } from '../../grid.js';
import { CellError, type Temporal, type Value } from '../../value.js';
import { bounded } from '../bounded.js';
import { ensure } from '../domain.js';
import { markTotal, PASSES_DATES } from '../passes-dates.js';
import { sharedByPart } from '../range-index.js';
import { mode } from '../statistics/frequency.js';
import { kth, median, percentile, quartile } from '../statistics/order.js';
import {
  populationDeviation,
  populationVariance,
  sampleDeviation,
  sampleVariance,
} from '../statistics/spread.js';
import { extremeIn, meanIn } from '../statistics/totals.js';
import { product } from './sums.js';

type Total =
  | { count: 'count' | 'filled' }
  | { ofSummary: (context: Context, summary: Summary) => number }
  | { ofValues: (this: Context, ...values: Operand[]) => number };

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
  { ofSummary: (context, summary) => markTotal(context, summary, summary.sum) },
  { ofValues: sampleVariance },
  { ofValues: populationVariance },
  { ofValues: median },
  { ofValues: mode },
];
const SUBTOTAL_COUNT = 11;
/** Added to SUBTOTAL's function, it leaves out the rows that were hidden by hand too. */
const ONLY_SHOWN = 100;

/** AGGREGATE's further functions, which take one array and a number. */
const SELECTIONS: ((this: Context, values: Grid, k: number) => number)[] = [
  kth(true),
  kth(false),
  percentile(false),
  quartile(false),
  percentile(true),
  quartile(true),
];

/** What is left out. */
interface Skips {
  subtotals: boolean;
  filtered: boolean;
  hidden: boolean;
  errors: boolean;
}

function isSkipped({ sheet }: Reference, row: number, column: number, skips: Skips): boolean {
  const visibility = skips.filtered ? sheet.rowVisibility(row) : 'shown';
  if (visibility === 'filtered' || (visibility === 'hidden' && skips.hidden)) return true;
  return skips.subtotals && (sheet.calls(row, column, 'SUBTOTAL') || sheet.calls(row, column, 'AGGREGATE'));
}

/** Visits the values that count, with the kind of each that is a date or a duration. */
function eachThatCounts(grid: Grid, skips: Skips, visit: (value: Value, kind?: Temporal) => void): void {
  grid.each((value, row, column) => {
    if (skips.errors && value instanceof CellError) return;
    if (!(grid instanceof Reference)) return visit(value);
    row += grid.top;
    column += grid.left;
    if (!isSkipped(grid, row, column, skips)) visit(value, grid.sheet.temporalAt(row, column));
  });
}

/** The values that count, as a column. */
function valuesThatCount(context: Context, grid: Grid, skips: Skips): Grid {
  const values: Value[] = [];
  eachThatCounts(grid, skips, (value, kind) => {
    values.push(value);
    if (kind) context.markDate(value as number, kind);
  });
  return values.length ? new Matrix(values.length, 1, values) : toGrid(null);
}

/** By blocks, which a running subtotal has in common with those above it. */
function summaryOfWhatCounts({ arithmetic }: Context, ranges: Reference[], skips: Skips): Summary {
  const total = new Summary(arithmetic);
  for (const range of ranges) {
    // Asking is what makes the formula depend on the hiding, even where another has built the totals.
    const key = `subtotal ${arithmetic} ${Object.values(skips)} ${skips.filtered && range.sheet.hasHiddenRows()}`;
    const summaries = sharedByPart(range, key, (part) => {
      const summary = new Summary(arithmetic);
      eachThatCounts(part, skips, (value, kind) =>
        kind ? summary.addTemporal(value as number, kind) : summary.add(value),
      );
      return summary;
    });
    for (const summary of summaries) total.merge(summary);
  }
  return total;
}

function totalOf(context: Context, number: number, ranges: Reference[], skips: Skips): number {
  const total = TOTALS[number - 1];
  if ('ofValues' in total)
    return total.ofValues.apply(
      context,
      ranges.map((range) => valuesThatCount(context, range, skips)),
    );
  const summary = summaryOfWhatCounts(context, ranges, skips);
  if ('count' in total) return summary[total.count];
  if (summary.error) throw summary.error;
  return total.ofSummary(context, summary);
}

function subtotal(this: Context, kind: number, ...ranges: Reference[]): number {
  const hidden = kind > ONLY_SHOWN;
  const number = hidden ? kind - ONLY_SHOWN : kind;
  ensure(
    number >= 1 && number <= SUBTOTAL_COUNT,
    'The function must be from 1 to 11, or from 101 to 111.',
    '#VALUE!',
  );
  const skips: Skips = { subtotals: true, filtered: true, hidden, errors: false };
  return totalOf(this, number, ranges, skips);
}

function aggregate(this: Context, kind: number, options: number, ...operands: Operand[]): Operand {
  bounded('function', kind, 1, TOTALS.length + SELECTIONS.length);
  const hidden = bounded('options', options, 0, 7) % 2 === 1;
  const skips: Skips = { subtotals: options < 4, filtered: hidden, hidden, errors: options % 4 >= 2 };
  if (kind <= TOTALS.length) {
    for (const operand of operands) if (operand instanceof CellError) return operand;
    ensure(
      operands.every((operand) => operand instanceof Reference),
      'The functions 1 to 13 need ranges of cells; only 14 to 19 take arrays.',
      '#VALUE!',
    );
    return totalOf(this, kind, operands, skips);
  }
  ensure(operands.length === 2, 'The functions 14 to 19 need one array and then k.', '#VALUE!');
  const values = valuesThatCount(this, toGrid(operands[0]), skips);
  return broadcast([operands[1]], ([k]) =>
    SELECTIONS[kind - TOTALS.length - 1].call(this, values, toNumber(k)),
  );
}

export const SUBTOTALS: Definition[] = [
  [
    'SUBTOTAL(function:integer, range:reference, ...)',
    'A total that skips filtered rows and other subtotals: 1 average, 2 count, 4 max, 5 min, 9 sum.',
    subtotal,
    PASSES_DATES,
  ],
  [
    'AGGREGATE(function:integer, options:integer, array:rawArray, [range_or_k:raw], ...)',
    'A total or a ranked value that can skip hidden rows (options 5), errors (6) or both (7).',
    aggregate,
    PASSES_DATES,
  ],
];
