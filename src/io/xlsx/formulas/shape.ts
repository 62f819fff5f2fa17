// How large a result can be, as far as the formula's text tells.
import { widthOf } from '../../../formula/area.js';
import type { Arguments, Expression } from '../../../formula/syntax/expression.js';
import type { TableReference } from '../../../formula/syntax/table-reference.js';
import type { Table } from '../../../formula/workbook-structure.js';
import { numberOf } from './parsed-formula.js';

export interface Shape {
  /** Only a `range` can be intersected. A single cell counts as a `value`. */
  readonly kind: 'value' | 'range' | 'array';
  readonly rows: number;
  readonly columns: number;
  /** Whether the result is nearly always one value, as for an INDEX whose row is calculated and so could be 0. */
  readonly isLikelySingle?: boolean;
}

export const UNKNOWN: number = Infinity;
export const SINGLE: Shape = { kind: 'value', rows: 1, columns: 1 };
export const ANY_ARRAY: Shape = { kind: 'array', rows: UNKNOWN, columns: UNKNOWN };
export const ANY_RANGE: Shape = { ...ANY_ARRAY, kind: 'range' };

export function shapeOf(kind: Shape['kind'], rows: number, columns: number): Shape {
  return rows === 1 && columns === 1 ? SINGLE : { kind, rows, columns };
}

/** The size of a result that is calculated element by element from operands of these sizes. */
export function widest(shapes: readonly Shape[]): Shape {
  const several = shapes.filter(({ kind }) => kind !== 'value');
  if (several.length < 2) return several[0] ?? SINGLE;
  return {
    kind: several.every(({ kind }) => kind === 'range') ? 'range' : 'array',
    rows: Math.max(...several.map(({ rows }) => rows)),
    columns: Math.max(...several.map(({ columns }) => columns)),
    isLikelySingle: several.every(({ isLikelySingle }) => isLikelySingle),
  };
}

/** The size of a result that is one of several branches. A length in which they differ is unknown. */
export function eitherOf(shapes: readonly Shape[]): Shape {
  const shape = widest(shapes);
  const areAlike = shapes.every(({ rows, columns }) => rows === shape.rows && columns === shape.columns);
  return areAlike
    ? shape
    : { ...shape, rows: shape.rows > 1 ? UNKNOWN : 1, columns: shape.columns > 1 ? UNKNOWN : 1 };
}

/** The data of a table has no fixed height, since tables grow. */
export function tableShape({ specifiers, columns }: TableReference, table: Table | undefined): Shape {
  const isOneRow = specifiers.length === 1 && specifiers[0] !== '#All' && specifiers[0] !== '#Data';
  const isOneColumn = columns.length === 1 || (!!table && widthOf(table.area) === 1);
  return shapeOf('range', isOneRow ? 1 : UNKNOWN, isOneColumn ? 1 : UNKNOWN);
}

const COUNTS_FROM_ONE: ReadonlySet<string> = new Set(['MATCH', 'XMATCH', 'ROW', 'COLUMN', 'ROWS', 'COLUMNS']);

/** To INDEX, 0 means all rows or columns. */
function isNeverZero(index: Expression | undefined): boolean {
  if (index?.type === 'call') return COUNTS_FROM_ONE.has(index.name);
  if (index?.type === 'chain')
    return index.operators.every((each) => each === '+') && index.operands.every(isNeverZero);
  return numberOf(index)! >= 1;
}

function indexShape([source = SINGLE]: Shape[], [, row, column]: Arguments): Shape {
  const hasOneIndex = !column && !!row;
  if (hasOneIndex && (source.rows === 1 || source.columns === 1) && isNeverZero(row)) return SINGLE;
  const shape = shapeOf(
    source.kind,
    isNeverZero(row) ? 1 : source.rows,
    isNeverZero(column) ? 1 : source.columns,
  );
  const takesAll = !row || numberOf(row) === 0 || numberOf(column) === 0;
  return takesAll || shape === SINGLE ? shape : { ...ANY_ARRAY, kind: shape.kind, isLikelySingle: true };
}

function offsetShape([base = SINGLE]: Shape[], [, , , height, width]: Arguments): Shape {
  const lengthOf = (given: Expression | undefined, otherwise: number): number =>
    given ? numberOf(given) || UNKNOWN : otherwise;
  return shapeOf('range', lengthOf(height, base.rows), lengthOf(width, base.columns));
}

function lookupShape([, keys = SINGLE, results = SINGLE]: Shape[]): Shape {
  return keys.columns === 1 && keys.kind !== 'value'
    ? shapeOf(results.kind, 1, results.columns)
    : shapeOf(results.kind, results.rows, keys.rows === 1 ? 1 : results.columns);
}

/**
 * The functions whose result has a size that follows from their arguments. Without an entry here, one that `gives`
 * an array or a reference may give one of any size, which is safe but leaves an `@` or TAKE that does nothing.
 */
export const RESULT_SHAPES: ReadonlyMap<string, (shapes: Shape[], args: Arguments) => Shape> = new Map(
  Object.entries({
    INDEX: indexShape,
    OFFSET: offsetShape,
    XLOOKUP: lookupShape,
    INDIRECT: () => ({ ...ANY_RANGE, isLikelySingle: true }),
    // Outside an array these give only their first number, which is also what `@` takes of them.
    ROW: ([source = SINGLE]: Shape[]) => shapeOf('range', source.rows, 1),
    COLUMN: ([source = SINGLE]: Shape[]) => shapeOf('range', 1, source.columns),
    MMULT: ([left = SINGLE, right = SINGLE]: Shape[]) => shapeOf('array', left.rows, right.columns),
    MINVERSE: ([source = SINGLE]: Shape[]) => shapeOf('array', source.rows, source.columns),
    TRANSPOSE: ([source = SINGLE]: Shape[]) => shapeOf('array', source.columns, source.rows),
  }),
);
