import { toNumber } from '../../coerce.js';
import type { Definition, Lazy, Traits } from '../../declaration.js';
import { broadcast } from '../../evaluation/broadcast.js';
import { type Operand, unwrap, ValueGrid } from '../../value-grid.js';
import type { Value } from '../../value.js';
import { checkBounds } from '../check-bounds.js';
import { PASSES_DATES } from '../passes-dates.js';
import { address, indirect } from './address.js';
import { lookup, match, tableLookup, xlookup, xmatch } from './lookups.js';
import { columnNumbers, index, offset, rowNumbers } from './references.js';

const READS_POSITIONS: Traits = { readsPositions: true };
const GIVES_CELLS: Traits = { ...PASSES_DATES, gives: 'reference' };

function choose(operand: Operand, ...choices: Lazy[]): Operand {
  const positionOf = (value: Value): number =>
    checkBounds('index', Math.trunc(toNumber(value)), 1, choices.length);
  operand = unwrap(operand);
  if (!(operand instanceof ValueGrid)) return choices[positionOf(operand) - 1]();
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
  ['CHOOSE(index:single, value:lazy, ...)', 'The value at a position in a list.', choose, PASSES_DATES],
  [
    'COLUMN([reference:place])',
    'The column number of a reference, or of this cell.',
    columnNumbers,
    READS_POSITIONS,
  ],
  ['COLUMNS(array:shape)', 'The number of columns of an array.', (grid: ValueGrid): number => grid.columns],
  [
    'HLOOKUP(value:value, table:whole, row:integer, [sorted:boolean])',
    'Finds a value in the first row of a table and gives that of another row.',
    tableLookup('row'),
    PASSES_DATES,
  ],
  [
    'INDEX(array:wholeArray, row:integer, [column:integer], [area:integer=])',
    'The cell at a position in an array; 0 takes a whole row or column.',
    index,
    GIVES_CELLS,
  ],
  [
    'INDIRECT(text:text, [a1:boolean])',
    'The cells that a text names.',
    indirect,
    { ...GIVES_CELLS, ...READS_POSITIONS },
  ],
  [
    'LOOKUP(value:value, array:array, [results:array=])',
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
    { ...GIVES_CELLS, ...READS_POSITIONS },
  ],
  ['ROW([reference:place])', 'The row number of a reference, or of this cell.', rowNumbers, READS_POSITIONS],
  ['ROWS(array:shape)', 'The number of rows of an array.', (grid: ValueGrid): number => grid.rows],
  [
    'VLOOKUP(value:value, table:whole, column:integer, [sorted:boolean])',
    'Finds a value in the first column of a table and gives that of another column.',
    tableLookup('column'),
    PASSES_DATES,
  ],
  [
    'XLOOKUP(value:value, array:array, results:array, [if_not_found:lazy=], [match_mode:integer], [search_mode:integer=])',
    'Finds a value in an array and gives the result at its position.',
    xlookup,
    GIVES_CELLS,
  ],
  [
    'XMATCH(value:value, array:array, [match_mode:integer], [search_mode:integer=])',
    'The position of a value in an array.',
    xmatch,
  ],
];
