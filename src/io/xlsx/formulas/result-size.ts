// How large a result can be, as far as the formula's text tells.
import { widthOf } from '../../../formula/area.js';
import type { Arguments, Expression } from '../../../formula/syntax/expression.js';
import type { TableReference } from '../../../formula/syntax/table-reference.js';
import type { Table } from '../../../formula/workbook-structure.js';
import { literalNumber } from './parsed-formula.js';

export interface ResultSize {
  /** Only a `range` can be intersected. A single cell counts as a `value`. */
  readonly kind: 'value' | 'range' | 'array';
  readonly rows: number;
  readonly columns: number;
  /** Whether the result is nearly always one value, as for an INDEX whose row is calculated and so could be 0. */
  readonly isLikelySingle?: boolean;
}

export const UNKNOWN: number = Infinity;
export const SINGLE: ResultSize = { kind: 'value', rows: 1, columns: 1 };
export const ANY_ARRAY: ResultSize = { kind: 'array', rows: UNKNOWN, columns: UNKNOWN };
export const ANY_RANGE: ResultSize = { ...ANY_ARRAY, kind: 'range' };

export function resultSize(kind: ResultSize['kind'], rows: number, columns: number): ResultSize {
  return rows === 1 && columns === 1 ? SINGLE : { kind, rows, columns };
}

/** The size of a result that is calculated element by element from operands of these sizes. */
export function broadcast(sizes: readonly ResultSize[]): ResultSize {
  const several = sizes.filter(({ kind }) => kind !== 'value');
  if (several.length < 2) return several[0] ?? SINGLE;
  return {
    kind: several.every(({ kind }) => kind === 'range') ? 'range' : 'array',
    rows: Math.max(...several.map(({ rows }) => rows)),
    columns: Math.max(...several.map(({ columns }) => columns)),
    isLikelySingle: several.every(({ isLikelySingle }) => isLikelySingle),
  };
}

/** The size of a result that is one of several branches. A length in which they differ is unknown. */
export function eitherOf(sizes: readonly ResultSize[]): ResultSize {
  const size = broadcast(sizes);
  const areAlike = sizes.every(({ rows, columns }) => rows === size.rows && columns === size.columns);
  return areAlike
    ? size
    : { ...size, rows: size.rows > 1 ? UNKNOWN : 1, columns: size.columns > 1 ? UNKNOWN : 1 };
}

/** The data of a table has no fixed height, since tables grow. */
export function tableSize({ specifiers, columns }: TableReference, table: Table | undefined): ResultSize {
  const isOneRow = specifiers.length === 1 && specifiers[0] !== '#All' && specifiers[0] !== '#Data';
  const isOneColumn = columns.length === 1 || (!!table && widthOf(table.area) === 1);
  return resultSize('range', isOneRow ? 1 : UNKNOWN, isOneColumn ? 1 : UNKNOWN);
}

const COUNTS_FROM_ONE: ReadonlySet<string> = new Set(['MATCH', 'XMATCH', 'ROW', 'COLUMN', 'ROWS', 'COLUMNS']);

/** To INDEX, 0 means all rows or columns. */
function isNeverZero(index: Expression | undefined): boolean {
  if (index?.type === 'call') return COUNTS_FROM_ONE.has(index.name);
  if (index?.type === 'chain')
    return index.operators.every((each) => each === '+') && index.operands.every(isNeverZero);
  return literalNumber(index)! >= 1;
}

function indexSize([source = SINGLE]: ResultSize[], [, row, column]: Arguments): ResultSize {
  const hasOneIndex = !column && !!row;
  if (hasOneIndex && (source.rows === 1 || source.columns === 1) && isNeverZero(row)) return SINGLE;
  const size = resultSize(
    source.kind,
    isNeverZero(row) ? 1 : source.rows,
    isNeverZero(column) ? 1 : source.columns,
  );
  const takesAll = !row || literalNumber(row) === 0 || literalNumber(column) === 0;
  return takesAll || size === SINGLE ? size : { ...ANY_ARRAY, kind: size.kind, isLikelySingle: true };
}

function offsetSize([base = SINGLE]: ResultSize[], [, , , height, width]: Arguments): ResultSize {
  const lengthOf = (given: Expression | undefined, otherwise: number): number =>
    given ? literalNumber(given) || UNKNOWN : otherwise;
  return resultSize('range', lengthOf(height, base.rows), lengthOf(width, base.columns));
}

function lookupSize([, keys = SINGLE, results = SINGLE]: ResultSize[]): ResultSize {
  return keys.columns === 1 && keys.kind !== 'value'
    ? resultSize(results.kind, 1, results.columns)
    : resultSize(results.kind, results.rows, keys.rows === 1 ? 1 : results.columns);
}

/**
 * The functions whose result has a size that follows from their arguments. Without an entry here, one that `gives`
 * an array or a reference may give one of any size, which is safe but leaves an `@` or TAKE that does nothing.
 */
export const RESULT_SIZES: ReadonlyMap<string, (sizes: ResultSize[], args: Arguments) => ResultSize> =
  new Map(
    Object.entries({
      INDEX: indexSize,
      OFFSET: offsetSize,
      XLOOKUP: lookupSize,
      INDIRECT: () => ({ ...ANY_RANGE, isLikelySingle: true }),
      // Outside an array these give only their first number, which is also what `@` takes of them.
      ROW: ([source = SINGLE]: ResultSize[]) => resultSize('range', source.rows, 1),
      COLUMN: ([source = SINGLE]: ResultSize[]) => resultSize('range', 1, source.columns),
      MMULT: ([left = SINGLE, right = SINGLE]: ResultSize[]) => resultSize('array', left.rows, right.columns),
      MINVERSE: ([source = SINGLE]: ResultSize[]) => resultSize('array', source.rows, source.columns),
      TRANSPOSE: ([source = SINGLE]: ResultSize[]) => resultSize('array', source.columns, source.rows),
    }),
  );
