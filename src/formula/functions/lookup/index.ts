import { broadcast } from '../../evaluation/broadcast.js';
import { toNumber } from '../../coerce.js';
import type { Definition, Lazy, Traits } from '../../declaration.js';
import { Grid, type Operand, unwrap } from '../../grid.js';
import type { Value } from '../../value.js';
import { PASSES_DATES } from '../passes-dates.js';
import { bounded } from '../bounded.js';
import { lookup, match, tableLookup, xlookup, xmatch } from './lookups.js';
import { address, columnNumbers, index, indirect, offset, rowNumbers } from './references.js';

const READS_PLACES: Traits = { readsPlaces: true };

function choose(operand: Operand, ...choices: Lazy[]): Operand {
  const positionOf = (value: Value): number =>
    bounded('index', Math.trunc(toNumber(value)), 1, choices.length);
  operand = unwrap(operand);
  if (!(operand instanceof Grid)) return choices[positionOf(operand) - 1]();
  return broadcast(
    [operand, ...choices.map((choice) => choice())],
    (values) => values[positionOf(values[0])],
  );
}

export const LOOKUP: Definition[] = [
  [
    'ADDRESS(row:integer, column:integer, [kind:integer=], [a1:boolean=], [sheet:text=])',
    'The address of a cell, as text.',
    address,
  ],
  ['CHOOSE(index:raw, value:lazy, ...)', 'The value at a position in a list.', choose, PASSES_DATES],
  [
    'COLUMN([reference:place])',
    'The column number of a reference, or of this cell.',
    columnNumbers,
    READS_PLACES,
  ],
  ['COLUMNS(array:place)', 'The number of columns of an array.', (place: Grid): number => place.columns],
  [
    'HLOOKUP(value:value, table:raw, row:integer, [sorted:boolean])',
    'Finds a value in the first row of a table and gives that of another row.',
    tableLookup('row'),
    PASSES_DATES,
  ],
  [
    'INDEX(array:grid, row:integer, [column:integer], [area:integer=])',
    'The cell at a position in an array; 0 takes a whole row or column.',
    index,
    PASSES_DATES,
  ],
  [
    'INDIRECT(text:text, [a1:boolean])',
    'The cells that a text names.',
    indirect,
    { ...PASSES_DATES, ...READS_PLACES },
  ],
  [
    'LOOKUP(value:value, array:grid, [results:grid=])',
    'Finds a value in a sorted array and gives the result at its position.',
    lookup,
    PASSES_DATES,
  ],
  [
    'MATCH(value:value, array:grid, [type])',
    'The position of a value in an array; type 0 finds an exact match.',
    match,
  ],
  [
    'OFFSET(reference:place, rows:integer, columns:integer, [height=], [width=])',
    'The cells some rows and columns away from a reference.',
    offset,
    { ...PASSES_DATES, ...READS_PLACES },
  ],
  ['ROW([reference:place])', 'The row number of a reference, or of this cell.', rowNumbers, READS_PLACES],
  ['ROWS(array:place)', 'The number of rows of an array.', (place: Grid): number => place.rows],
  [
    'VLOOKUP(value:value, table:raw, column:integer, [sorted:boolean])',
    'Finds a value in the first column of a table and gives that of another column.',
    tableLookup('column'),
    PASSES_DATES,
  ],
  [
    'XLOOKUP(value:value, array:grid, results:grid, [if_not_found:lazy=], [match_mode:integer], [search_mode:integer=])',
    'Finds a value in an array and gives the result at its position.',
    xlookup,
    PASSES_DATES,
  ],
  [
    'XMATCH(value:value, array:grid, [match_mode:integer], [search_mode:integer=])',
    'The position of a value in an array.',
    xmatch,
  ],
];
