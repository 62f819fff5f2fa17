import { Summary } from '../../arithmetic/summary.js';
import { textToNumber } from '../../coerce.js';
import type { Context } from '../../context.js';
import type { Definition } from '../../declaration.js';
import { type Operand, ValueGrid } from '../../value-grid.js';
import { CellError, type ErrorCode, fail, type Value } from '../../value.js';
import { positive } from '../domain.js';
import { numbersOf, productOf, summaryOf, sumOf } from '../numbers.js';
import { markedMean, markMember, PASSES_DATES } from '../passes-dates.js';

export function atLeastOne(count: number, code: ErrorCode = '#DIV/0!'): number {
  return count > 0 ? count : fail(code, 'There are too few numbers.');
}

export function meanOf(numbers: readonly number[]): number {
  return sumOf(numbers) / numbers.length;
}

export function meanIn(context: Context, summary: Summary): number {
  atLeastOne(summary.count);
  return markedMean(context, summary);
}

export function extremeIn(context: Context, summary: Summary, end: 'min' | 'max'): number {
  return summary.count && markMember(context, summary, summary[end]);
}

export function average(this: Context, ...operands: Operand[]): number {
  return meanIn(this, summaryOf(operands, this.arithmetic));
}

function tally(
  operands: Operand[],
  ofGrid: (grid: ValueGrid) => number,
  counts: (value: Value) => boolean,
): number {
  let total = 0;
  for (const operand of operands) total += operand instanceof ValueGrid ? ofGrid(operand) : +counts(operand);
  return total;
}

export function count(...operands: Operand[]): number {
  return tally(
    operands,
    (grid) => grid.summarize().count,
    (value) =>
      typeof value === 'string' ? textToNumber(value) !== undefined : !(value instanceof CellError),
  );
}

function countFilled(...operands: Operand[]): number {
  return tally(
    operands,
    (grid) => grid.summarize().filled,
    () => true,
  );
}

/** `wanted` is "" or TRUE, so a grid of numbers alone needs no scan. */
function occurrences(grid: ValueGrid, wanted: string | boolean): number {
  const { filled, count } = grid.summarize();
  if (filled === count) return 0;
  return grid.cached(`occurrences of ${wanted}`, () => {
    let found = 0;
    grid.each((value) => {
      if (value === wanted) found++;
    });
    return found;
  });
}

/** For AVERAGEA, MINA and MAXA: in a range, TRUE is 1, and FALSE and text are 0. */
function summaryOfAll(operands: Operand[], { arithmetic }: Context): Summary {
  const summary = new Summary(arithmetic).merge(summaryOf(operands, arithmetic));
  const trues = tally(
    operands,
    (grid) => occurrences(grid, true),
    () => false,
  );
  summary.addCopies(0, summary.filled - summary.count - trues);
  summary.addCopies(1, trues);
  return summary;
}

function extreme(
  end: 'min' | 'max',
  summarize: (operands: Operand[], context: Context) => Summary = (operands) => summaryOf(operands),
): (this: Context, ...operands: Operand[]) => number {
  return function (...operands) {
    return extremeIn(this, summarize(operands, this), end);
  };
}

function positiveNumbersOf(operands: Operand[], codeIfNone: ErrorCode): number[] {
  const numbers = numbersOf(operands).map((number) => positive(number, 'numbers'));
  atLeastOne(numbers.length, codeIfNone);
  return numbers;
}

export const TOTALS: Definition[] = [
  ['AVERAGE(number:raw, ...)', 'The mean of the numbers.', average, PASSES_DATES],
  [
    'AVERAGEA(value:raw, ...)',
    'The mean, with text and FALSE as 0 and TRUE as 1.',
    function (this: Context, ...operands: Operand[]): number {
      const { count, mean } = summaryOfAll(operands, this);
      atLeastOne(count);
      return mean;
    },
  ],
  [
    'GEOMEAN(number:raw, ...)',
    'The geometric mean of the numbers.',
    (...operands: Operand[]): number => {
      const numbers = positiveNumbersOf(operands, '#NUM!');
      const estimate = Math.exp(meanOf(numbers.map(Math.log)));
      // Logarithms cannot overflow but lose digits, which the product of the ratios restores.
      const correction = productOf(numbers.map((number) => number / estimate)) - 1;
      return Math.abs(correction) < 1e-6 ? estimate + (estimate * correction) / numbers.length : estimate;
    },
  ],
  [
    'HARMEAN(number:raw, ...)',
    'The harmonic mean of the numbers.',
    (...operands: Operand[]): number => {
      const numbers = positiveNumbersOf(operands, '#N/A');
      return numbers.length / sumOf(numbers, (number) => 1 / number);
    },
  ],
  ['MIN(number:raw, ...)', 'The smallest of the numbers.', extreme('min'), PASSES_DATES],
  ['MAX(number:raw, ...)', 'The largest of the numbers.', extreme('max'), PASSES_DATES],
  [
    'MINA(value:raw, ...)',
    'The smallest, with text and FALSE as 0 and TRUE as 1.',
    extreme('min', summaryOfAll),
    PASSES_DATES,
  ],
  [
    'MAXA(value:raw, ...)',
    'The largest, with text and FALSE as 0 and TRUE as 1.',
    extreme('max', summaryOfAll),
    PASSES_DATES,
  ],
  ['COUNT(value:raw, ...)', 'Counts the numbers.', count],
  ['COUNTA(value:raw, ...)', 'Counts the cells that are not empty.', countFilled],
  [
    'COUNTBLANK(range:range)',
    'Counts the cells that are empty or hold "".',
    (grid: ValueGrid): number => grid.rows * grid.columns - grid.summarize().filled + occurrences(grid, ''),
  ],
];
