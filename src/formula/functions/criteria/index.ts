import type { Context } from '../../context.js';
import type { Definition, Implementation } from '../../declaration.js';
import { type Grid, Reference } from '../../grid.js';
import type { Summary } from '../../arithmetic/summary.js';
import { fail, type Value } from '../../value.js';
import { resize } from '../lookup/references.js';
import { markMember, PASSES_DATES } from '../passes-dates.js';
import { type Criterion, parseCriterion } from './criterion.js';
import { countMatches, tally } from './tally.js';

/** Ranges and criteria in turn. */
type Pairs = (Grid | Value)[];
type Total = (summary: Summary) => number;

function readPairs(pairs: Pairs, { rows, columns }: Grid): [Grid[], Criterion[]] {
  const ranges = pairs.filter((_item, index) => index % 2 === 0) as Grid[];
  if (ranges.some((range) => range.rows !== rows || range.columns !== columns)) {
    fail('#VALUE!', 'The ranges must all have the same size.');
  }
  return [ranges, ranges.map((_range, index) => parseCriterion(pairs[2 * index + 1] as Value))];
}

function countIfs(...pairs: Pairs): number {
  return countMatches(...readPairs(pairs, pairs[0] as Grid));
}

function totalIfs(total: Total, values: Grid, pairs: Pairs): Value {
  const [ranges, criteria] = readPairs(pairs, values);
  const summary = tally([...ranges, values], criteria);
  return summary.error ?? total(summary);
}

function withPairs(total: Total): Implementation {
  return (values: Grid, ...pairs: Pairs) => totalIfs(total, values, pairs);
}

/** As in Excel, only the top left cell of the values matters: they take the size of the tested range. */
function withOneRange(total: Total): Implementation {
  return (range: Grid, criterion: Value, values: Grid = range) => {
    if (values instanceof Reference && (values.rows !== range.rows || values.columns !== range.columns)) {
      values = resize(values, range.rows, range.columns);
      range = range.slice(0, 0, values.rows, values.columns);
    }
    return totalIfs(total, values, [range, criterion]);
  };
}

function extreme(which: 'min' | 'max'): Implementation {
  return function (this: Context, values: Grid, ...pairs: Pairs) {
    const total: Total = (summary) => {
      return summary.count && markMember(this, summary, summary[which]);
    };
    return totalIfs(total, values, pairs);
  };
}

const sum: Total = (summary) => summary.sum;
const average: Total = ({ sum, count }) =>
  count ? sum / count : fail('#DIV/0!', 'No number meets the criteria, so there is no average.');

export const CRITERIA: Definition[] = [
  [
    'AVERAGEIF(range:grid, criterion:any, [values:grid=])',
    'The average of the values that meet a criterion.',
    withOneRange(average),
  ],
  [
    'AVERAGEIFS(values:grid, range:grid, criterion:any, ...2)',
    'The average of the values that meet every criterion.',
    withPairs(average),
  ],
  ['COUNTIF(range:grid, criterion:any)', 'The number of cells that meet a criterion.', countIfs],
  ['COUNTIFS(range:grid, criterion:any, ...2)', 'The number of cells that meet every criterion.', countIfs],
  [
    'MAXIFS(values:grid, range:grid, criterion:any, ...2)',
    'The largest of the values that meet every criterion.',
    extreme('max'),
    PASSES_DATES,
  ],
  [
    'MINIFS(values:grid, range:grid, criterion:any, ...2)',
    'The smallest of the values that meet every criterion.',
    extreme('min'),
    PASSES_DATES,
  ],
  [
    'SUMIF(range:grid, criterion:any, [values:grid=])',
    'The sum of the values that meet a criterion.',
    withOneRange(sum),
  ],
  [
    'SUMIFS(values:grid, range:grid, criterion:any, ...2)',
    'The sum of the values that meet every criterion.',
    withPairs(sum),
  ],
];
