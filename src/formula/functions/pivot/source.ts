// The input of GROUPBY and PIVOTBY: data rows, headers, and the measures to calculate.
import { toBoolean } from '../../coerce.js';
import { toLambda } from '../../evaluation/coercions.js';
import type { Lambda } from '../../lambda.js';
import { checkArraySize, Matrix, type Operand, toGrid, type ValueGrid } from '../../value-grid.js';
import type { Value } from '../../value.js';
import { upTo, valuesOf } from '../arrays/lines.js';
import { checkBounds } from '../check-bounds.js';
import { ensure } from '../domain.js';
import { checkArity, toElement } from '../lambda/call.js';

export interface PivotSource {
  /** The data rows that pass the filter. */
  rows: number[];
  showsHeaders: boolean;
  /** The headers of a grid's columns. If the data has none, `prefix` and the column's number. */
  headersOf(grid: ValueGrid | undefined, prefix: string): Value[];
}

// The bit flags of `field_headers`.
const HAS_HEADERS = 1;
const SHOWS_HEADERS = 2;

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
): PivotSource {
  const grids = [...fields, values];
  ensure(
    grids.every((grid) => grid.rows === values.rows),
    'The fields and the values must have the same number of rows.',
    '#VALUE!',
  );
  const first = checkBounds('option for headers', headers, 0, 3) & HAS_HEADERS;
  // The filter may omit the header row.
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
    headersOf: (grid, prefix) =>
      upTo(grid?.columns ?? 0).map((column) =>
        first ? (grid!.at(0, column) ?? '') : `${prefix} ${column + 1}`,
      ),
  };
}

/** One function applied to one column of the values. */
export interface PivotMeasure {
  functionName: string;
  header: Value;
  /** `whole` is the second argument of a function such as PERCENTOF. */
  calculate(rows: readonly number[], whole: readonly number[]): Value;
}

export interface MeasureBlock {
  /** Each group's block of cells: a list for each output row, with a measure for each column. */
  lines: PivotMeasure[][];
  /** Where the function names are shown, if there are several. */
  named: 'above' | 'beside' | undefined;
}

function measureOf(lambda: Lambda, values: ValueGrid, column: number, header: Value): PivotMeasure {
  const takesWhole = lambda.arity === 2 || !lambda.accepts(1);
  checkArity(takesWhole ? 2 : 1, lambda);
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

/** A column of functions gives an output row each. A row of them gives a column each, paired with the value columns. */
export function readMeasures(functions: Operand, values: ValueGrid, source: PivotSource): MeasureBlock {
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
