import type { Definition } from '../../declaration.js';
import { PASSES_DATES } from '../passes-dates.js';
import { groupBy, pivotBy } from '../pivot/index.js';
import { filter, sort, sortBy, unique } from './filter-sort.js';
import { randomArray, sequence } from './generate.js';
import { chooseLines, drop, expand, flatten, stack, take, transpose, trimRange, wrap } from './reshape.js';

const REARRANGERS: Definition[] = [
  ['CHOOSECOLS(array:array, column:array, ...)', 'The given columns of an array.', chooseLines(true)],
  ['CHOOSEROWS(array:array, row:array, ...)', 'The given rows of an array.', chooseLines(false)],
  [
    'DROP(array:array, rows:integer=, [columns:integer=])',
    'An array without its first rows and columns; negative counts from the end.',
    drop,
  ],
  [
    'EXPAND(array:array, rows:integer=, [columns:integer=], [pad_with:any=])',
    'An array padded to a larger size.',
    expand,
  ],
  [
    'GROUPBY(row_fields:array, values:array, function:rawArray, [field_headers:integer=], [total_depth:integer=], [sort_order:array=], [filter:array=], [field_relationship:integer=])',
    'A table of what a function, such as SUM, gives for each group of rows.',
    groupBy,
  ],
  [
    'PIVOTBY(row_fields:array=, column_fields:array=, values:array, function:rawArray, [field_headers:integer=], [row_total_depth:integer=], [row_sort_order:array=], [column_total_depth:integer=], [column_sort_order:array=], [filter:array=], [relative_to:integer=])',
    'As GROUPBY, with further groups across the top.',
    pivotBy,
  ],
  [
    'FILTER(array:array, include:array, [if_empty:lazy=])',
    'The rows or columns of an array where a condition is true.',
    filter,
  ],
  ['HSTACK(array:rawArray, ...)', 'Arrays side by side.', stack(true)],
  [
    'SORT(array:array, [index:array=], [order:array=], [by_column:boolean])',
    'An array sorted by one of its columns; order -1 descends.',
    sort,
  ],
  [
    'SORTBY(array:array, by:array, [order:array=], ...2)',
    'An array sorted by other arrays; order -1 descends.',
    sortBy,
  ],
  [
    'TAKE(array:array, rows:integer=, [columns:integer=])',
    'The first rows and columns of an array; negative counts from the end.',
    take,
  ],
  [
    'TOCOL(array:array, [ignore:integer], [by_column:boolean])',
    'An array as one column; ignore 1 drops blanks, 2 errors, 3 both.',
    flatten(false),
  ],
  [
    'TOROW(array:array, [ignore:integer], [by_column:boolean])',
    'An array as one row; ignore 1 drops blanks, 2 errors, 3 both.',
    flatten(true),
  ],
  ['TRANSPOSE(array:array)', 'An array with its rows as columns.', transpose],
  [
    'UNIQUE(array:array, [by_column:boolean], [exactly_once:boolean])',
    'The distinct rows of an array.',
    unique,
  ],
  ['VSTACK(array:rawArray, ...)', 'Arrays one below another.', stack(false)],
  [
    'WRAPCOLS(vector:array, count:integer, [pad_with:any=])',
    'A row or column cut into columns of a length.',
    wrap(true),
  ],
  [
    'WRAPROWS(vector:array, count:integer, [pad_with:any=])',
    'A row or column cut into rows of a length.',
    wrap(false),
  ],
];

export const ARRAYS: Definition[] = [
  [
    'SEQUENCE(rows:integer=, [columns:integer=], [start=], [step=])',
    'An array of evenly spaced numbers.',
    sequence,
    { gives: 'array' },
  ],
  [
    'RANDARRAY([rows:integer=], [columns:integer=], [min=], [max=], [whole:boolean])',
    'An array of random numbers.',
    randomArray,
    { volatile: true, gives: 'array' },
  ],
  [
    'TRIMRANGE(range:array, [trim_rows:integer=], [trim_columns:integer=])',
    'A range without the blank rows and columns at its edges; 1 trims the start only, 2 the end.',
    trimRange,
    { ...PASSES_DATES, gives: 'reference' },
  ],
  ...REARRANGERS.map(([signature, help, implementation]): Definition => [
    signature,
    help,
    implementation,
    { ...PASSES_DATES, gives: 'array' },
  ]),
];
