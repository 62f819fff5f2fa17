import type { Summary } from '../../arithmetic/summary.js';
import type { Context } from '../../context.js';
import type { Definition, Implementation } from '../../declaration.js';
import { Reference, type ValueGrid } from '../../value-grid.js';
import { fail, type Value } from '../../value.js';
import { resize } from '../lookup/references.js';
import { markedMean, markedSum, PASSES_DATES } from '../passes-dates.js';
import type { Clause } from '../query/condition.js';
import { addValueOf, countMatches, type Summand, totalMatches } from '../query/matches.js';
import { extremeIn } from '../statistics/totals.js';
import { parseCriterion } from './criterion.js';

/** Alternating ranges and criteria. */
type Pairs = (ValueGrid | Value)[];
type Total = (summary: Summary, context: Context) => number;

function clausesOf(pairs: Pairs, { rows, columns }: ValueGrid): Clause[] {
  const clauses: Clause[] = [];
  for (let index = 0; index < pairs.length; index += 2) {
    const range = pairs[index] as ValueGrid;
    if (range.rows !== rows || range.columns !== columns)
      fail('#VALUE!', 'The ranges must all have the same size.');
    clauses.push({ range, condition: parseCriterion(pairs[index + 1] as Value) });
  }
  return clauses;
}

function countIfs(...pairs: Pairs): number {
  return countMatches(clausesOf(pairs, pairs[0] as ValueGrid));
}

function totalIfs(context: Context, total: Total, values: ValueGrid, pairs: Pairs): Value {
  const summand: Summand = {
    grids: [values],
    name: 'value',
    add: (summary, row, column) => addValueOf(summary, values, row, column, values.at(row, column)),
  };
  const summary = totalMatches(clausesOf(pairs, values), summand, context.arithmetic);
  return summary.error ?? total(summary, context);
}

function withPairs(total: Total): Implementation {
  return function (this: Context, values: ValueGrid, ...pairs: Pairs) {
    return totalIfs(this, total, values, pairs);
  };
}

/** As in Excel, only the top left cell of the values matters: they take the size of the tested range. */
function withOneRange(total: Total): Implementation {
  return function (this: Context, range: ValueGrid, criterion: Value, values: ValueGrid = range) {
    if (values instanceof Reference && (values.rows !== range.rows || values.columns !== range.columns)) {
      values = resize(values, range.rows, range.columns);
      range = range.slice(0, 0, values.rows, values.columns);
    }
    return totalIfs(this, total, values, [range, criterion]);
  };
}

function extreme(end: 'min' | 'max'): Implementation {
  return withPairs((summary, context) => extremeIn(context, summary, end));
}

const sum: Total = (summary, context) => markedSum(context, summary);
const average: Total = (summary, context) =>
  summary.count
    ? markedMean(context, summary)
    : fail('#DIV/0!', 'No number meets the criteria, so there is no average.');

export const CRITERIA: Definition[] = [
  [
    'AVERAGEIF(range:range, criterion:any, [values:range=])',
    'The average of the values that meet a criterion.',
    withOneRange(average),
    PASSES_DATES,
  ],
  [
    'AVERAGEIFS(values:range, range:range, criterion:any, ...2)',
    'The average of the values that meet every criterion.',
    withPairs(average),
    PASSES_DATES,
  ],
  ['COUNTIF(range:range, criterion:any)', 'The number of cells that meet a criterion.', countIfs],
  ['COUNTIFS(range:range, criterion:any, ...2)', 'The number of cells that meet every criterion.', countIfs],
  [
    'MAXIFS(values:range, range:range, criterion:any, ...2)',
    'The largest of the values that meet every criterion.',
    extreme('max'),
    PASSES_DATES,
  ],
  [
    'MINIFS(values:range, range:range, criterion:any, ...2)',
    'The smallest of the values that meet every criterion.',
    extreme('min'),
    PASSES_DATES,
  ],
  [
    'SUMIF(range:range, criterion:any, [values:range=])',
    'The sum of the values that meet a criterion.',
    withOneRange(sum),
    PASSES_DATES,
  ],
  [
    'SUMIFS(values:range, range:range, criterion:any, ...2)',
    'The sum of the values that meet every criterion.',
    withPairs(sum),
    PASSES_DATES,
  ],
];
