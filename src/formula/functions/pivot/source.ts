// The table that GROUPBY and PIVOTBY read: its rows of data, its headers, and what is to be calculated of it.
import { toBoolean } from '../../coerce.js';
import { toLambda } from '../../evaluation/coercions.js';
import type { Lambda } from '../../lambda.js';
import { checkArraySize, Matrix, type Operand, toGrid, type ValueGrid } from '../../value-grid.js';
import type { Value } from '../../value.js';
import { upTo, valuesOf } from '../arrays/lines.js';
import { bounded } from '../bounded.js';
import { ensure } from '../domain.js';
import { taking, toElement } from '../lambda/call.js';

export interface Source {
  /** The rows of data that pass the filter. */
  rows: number[];
  showsHeaders: boolean;
  /** The headers of a grid's columns; where the table has none, a word and a number. */
  headersOf(grid: ValueGrid | undefined, word: string): Value[];
}

// `field_headers` is 0 to 3, the sum of these.
const HAS_HEADERS = 1;
const SHOWS_HEADERS = 2;

/** Unless told, the table has headers if its values begin with a text and go on with a number. */
function guessHeaders(values: ValueGrid): number {
  return values.rows > 1 && typeof values.at(0, 0) === 'string' && typeof values.at(1, 0) === 'number'
    ? HAS_HEADERS
    : 0;
}

export function readSource(
  fields: ValueGrid[],
  values: ValueGrid,
  headers: number = guessHeaders(values),
  filter?: ValueGrid,
): Source {
  const grids = [...fields, values];
  ensure(
    grids.every((grid) => grid.rows === values.rows),
    'The fields and the values must have the same number of rows.',
    '#VALUE!',
  );
  const first = bounded('option for headers', headers, 0, 3) & HAS_HEADERS;
  // A filter may leave out the row of headers.
  const unfiltered = filter ? values.rows - filter.rows : 0;
  ensure(
    !filter || (filter.columns === 1 && (unfiltered === 0 || unfiltered === first)),
    'The filter must be one column, with a value for each row.',
    '#VALUE!',
  );
  for (const grid of grids) checkArraySize(grid.rows, grid.columns);
  const rows = upTo(values.rows).filter(
    (row) => row >= first && (!filter || toBoolean(filter.at(row - unfiltered, 0))),
  );
  ensure(rows.length > 0, 'There are no rows to group.', '#CALC!');
  return {
    rows,
    showsHeaders: (headers & SHOWS_HEADERS) !== 0,
    headersOf: (grid, word) =>
      upTo(grid?.columns ?? 0).map((column) =>
        first ? (grid!.at(0, column) ?? '') : `${word} ${column + 1}`,
      ),
  };
}

/** One function of one column of the values. */
export interface Measure {
  functionName: string;
  header: Value;
  /** `whole` is what a function of two arguments, such as PERCENTOF, sets the rows against. */
  calculate(rows: readonly number[], whole: readonly number[]): Value;
}

export interface Measures {
  /** One list for each line that a group takes, with a measure for each column that it takes. */
  lines: Measure[][];
  /** Where the functions are named, if there are several. */
  named: 'above' | 'beside' | undefined;
}

function measureOf(lambda: Lambda, values: ValueGrid, column: number, header: Value): Measure {
  const takesWhole = lambda.arity === 2 || !lambda.accepts(1);
  taking(takesWhole ? 2 : 1, lambda);
  const arrayOf = (rows: readonly number[]): Matrix =>
    Matrix.build(rows.length, 1, (index) => values.at(rows[index], column));
  const wholes = new Map<readonly number[], Matrix>();
  return {
    functionName: lambda.name ?? 'CUSTOM',
    header,
    calculate(rows, whole) {
      if (!takesWhole) return toElement(lambda.call(arrayOf(rows)));
      if (!wholes.has(whole)) wholes.set(whole, arrayOf(whole));
      return toElement(lambda.call(arrayOf(rows), wholes.get(whole)));
    },
  };
}

/** Functions in a column each get a line. Those in a row each get a column, and its values if there are as many. */
export function readMeasures(functions: Operand, values: ValueGrid, source: Source): Measures {
  const grid = toGrid(functions);
  ensure(grid.rows === 1 || grid.columns === 1, 'The functions must be one row or one column.', '#VALUE!');
  const lambdas = valuesOf(grid).map(toLambda);
  const headers = source.headersOf(values, 'Value');
  if (grid.columns === 1) {
    const lines = lambdas.map((lambda) =>
      headers.map((header, column) => measureOf(lambda, values, column, header)),
    );
    return { lines, named: lambdas.length > 1 ? 'beside' : undefined };
  }
  ensure(
    values.columns === 1 || values.columns === lambdas.length,
    'A row of functions needs one column of values, or one for each function.',
    '#VALUE!',
  );
  const line = lambdas.map((lambda, index) => {
    const column = values.columns === 1 ? 0 : index;
    return measureOf(lambda, values, column, headers[column]);
  });
  return { lines: [line], named: 'above' };
}
