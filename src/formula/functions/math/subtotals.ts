import { toNumber } from '../../coerce.js';
import type { Context } from '../../context.js';
import type { Definition } from '../../declaration.js';
import { broadcast } from '../../evaluation/broadcast.js';
import { type Grid, Matrix, type Operand, Reference, toGrid } from '../../grid.js';
import { CellError, type Value } from '../../value.js';
import { bounded } from '../bounded.js';
import { ensure } from '../domain.js';
import { PASSES_DATES } from '../passes-dates.js';
import { kth, median, mode, percentile, quartile } from '../statistics/order.js';
import {
  populationDeviation,
  populationVariance,
  sampleDeviation,
  sampleVariance,
} from '../statistics/spread.js';
import { average, count, countFilled, maximum, minimum } from '../statistics/totals.js';
import { product, sum } from './sums.js';

/** In the order that SUBTOTAL and AGGREGATE number them, from 1. */
const TOTALS: ((this: Context, ...values: Operand[]) => number)[] = [
  average,
  count,
  countFilled,
  maximum,
  minimum,
  product,
  sampleDeviation,
  populationDeviation,
  sum,
  sampleVariance,
  populationVariance,
  median,
  mode,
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

/** The values that count, as a column. */
function valuesThatCount(context: Context, grid: Grid, skips: Skips): Grid {
  const values: Value[] = [];
  grid.each((value, row, column) => {
    if (skips.errors && value instanceof CellError) return;
    if (grid instanceof Reference) {
      if (isSkipped(grid, grid.top + row, grid.left + column, skips)) return;
      const kind = grid.sheet.temporalAt(grid.top + row, grid.left + column);
      if (kind) context.markDate(value as number, kind);
    }
    values.push(value);
  });
  return values.length ? new Matrix(values.length, 1, values) : toGrid(null);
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
  return TOTALS[number - 1].apply(
    this,
    ranges.map((range) => valuesThatCount(this, range, skips)),
  );
}

function aggregate(this: Context, kind: number, options: number, ...operands: Operand[]): Operand {
  bounded('function', kind, 1, TOTALS.length + SELECTIONS.length);
  const hidden = bounded('options', options, 0, 7) % 2 === 1;
  const skips: Skips = { subtotals: options < 4, filtered: hidden, hidden, errors: options % 4 >= 2 };
  const valuesOf = (operand: Operand): Grid => valuesThatCount(this, toGrid(operand), skips);
  if (kind <= TOTALS.length) {
    for (const operand of operands) if (operand instanceof CellError) return operand;
    ensure(
      operands.every((operand) => operand instanceof Reference),
      'The functions 1 to 13 need ranges of cells; only 14 to 19 take arrays.',
      '#VALUE!',
    );
    return TOTALS[kind - 1].apply(this, operands.map(valuesOf));
  }
  ensure(operands.length === 2, 'The functions 14 to 19 need one array and then k.', '#VALUE!');
  const values = valuesOf(operands[0]);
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
