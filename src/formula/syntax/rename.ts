// Rewrites a formula when a sheet, name, table or column is renamed or deleted. The rest of the text stays as typed.
import { sameName } from '../workbook-structure.js';
import { readPrefix, stringifyPrefix } from './names.js';
import { parseTableReference, stringifyTableReference, type TableReference } from './table-reference.js';
import { bodyOf, type Token, tokenize } from './tokenize.js';
import { variablesIn } from './variables.js';

const DELETED = '#REF!';

/** `replace` returns `undefined` to keep a token. */
export function mapTokens(formula: string, replace: (token: Token) => string | undefined): string {
  let text = '';
  for (const token of tokenize(formula)) text += replace(token) ?? token.text;
  return text;
}

/** `replace` maps the one or two sheets of a prefix to new ones, or to none if they are deleted. */
function mapSheets(formula: string, named: string, replace: (ends: string[]) => string[]): string {
  return mapTokens(formula, (token) => {
    if (!token.prefix || token.type === 'foreign') return undefined;
    const { sheet, lastSheet } = readPrefix(token.prefix);
    const ends = lastSheet === undefined ? [sheet!] : [sheet!, lastSheet];
    if (!ends.some((end) => sameName(end, named))) return undefined;
    const [first, last] = replace(ends);
    if (first === undefined) return DELETED;
    return (
      stringifyPrefix(first, last !== undefined && !sameName(first, last) ? last : undefined) + bodyOf(token)
    );
  });
}

export function renameSheet(formula: string, from: string, to: string): string {
  return mapSheets(formula, from, (ends) => ends.map((end) => (sameName(end, from) ? to : end)));
}

/** The new ends of a range of sheets or columns after a delete. Empty if nothing is left, or an end is unknown. */
function remainingEnds(
  ends: readonly string[],
  order: readonly string[],
  isDeleted: (name: string) => boolean,
): string[] {
  const indexes = ends.map((end) => order.findIndex((name) => sameName(name, end)));
  if (indexes.includes(-1)) return [];
  const remaining = order
    .slice(Math.min(...indexes), Math.max(...indexes) + 1)
    .filter((name) => !isDeleted(name));
  return remaining.length ? [remaining[0], remaining.at(-1)!] : [];
}

/** `order` lists all the sheets, the deleted one included. A range of sheets that ends there shrinks. */
export function deleteSheet(formula: string, name: string, order: readonly string[]): string {
  return mapSheets(formula, name, (ends) => remainingEnds(ends, order, (sheet) => sameName(sheet, name)));
}

/** Replaces the mentions of a name, except where it is a LET or LAMBDA variable. */
function mapName(formula: string, name: string, replace: (token: Token) => string | undefined): string {
  let variables: ReadonlySet<number> | undefined;
  return mapTokens(formula, (token) => {
    if ((token.type !== 'name' && token.type !== 'function') || !sameName(bodyOf(token), name))
      return undefined;
    return (variables ??= variablesIn(formula)).has(token.start) ? undefined : replace(token);
  });
}

/** A sheet's own name or a built-in function may shadow the name, so `shouldRename` decides for each mention. */
export function renameName(
  formula: string,
  from: string,
  to: string,
  shouldRename: (sheet: string | undefined, isCalled: boolean) => boolean = () => true,
): string {
  return mapName(formula, from, ({ type, prefix }) =>
    shouldRename(readPrefix(prefix).sheet, type === 'function') ? prefix + to : undefined,
  );
}

function mapTableReferences(
  formula: string,
  table: string,
  isInTable: boolean,
  replace: (reference: TableReference, token: Token) => string | undefined,
): string {
  let variables: ReadonlySet<number> | undefined;
  return mapTokens(formula, (token) => {
    const reference = token.type === 'table' && parseTableReference(bodyOf(token));
    if (!reference) return undefined;
    // An optional parameter of a LAMBDA is written like a column.
    const isMatch = reference.table
      ? sameName(reference.table, table)
      : isInTable && !(variables ??= variablesIn(formula)).has(token.start);
    return isMatch ? replace(reference, token) : undefined;
  });
}

export function renameTable(formula: string, from: string, to: string): string {
  return mapTableReferences(
    renameName(formula, from, to, (_, isCalled) => !isCalled),
    from,
    false,
    ({ table }, token) => token.prefix + to + bodyOf(token).slice(table!.length),
  );
}

/** `isInTable`: the formula is in that table, so `[@Price]` refers to it too. */
export function deleteTable(formula: string, table: string, isInTable: boolean): string {
  const withoutName = mapName(formula, table, ({ type }) => (type === 'name' ? DELETED : undefined));
  return mapTableReferences(withoutName, table, isInTable, () => DELETED);
}

function withColumns(reference: TableReference, token: Token, columns: string[]): string | undefined {
  if (columns.every((column, index) => column === reference.columns[index])) return undefined;
  return token.prefix + stringifyTableReference({ ...reference, columns }, /#this row/i.test(token.text));
}

/** `renamed` returns a column's new name, or `undefined` to keep it. Several may change, or swap, at once. */
export function renameColumns(
  formula: string,
  table: string,
  isInTable: boolean,
  renamed: (column: string) => string | undefined,
): string {
  return mapTableReferences(formula, table, isInTable, (reference, token) =>
    withColumns(
      reference,
      token,
      reference.columns.map((column) => renamed(column) ?? column),
    ),
  );
}

/** `order` lists all the columns, the deleted included. A range that ends in a deleted column shrinks. */
export function deleteColumns(
  formula: string,
  table: string,
  isInTable: boolean,
  deleted: readonly string[],
  order: readonly string[],
): string {
  const isDeleted = (column: string): boolean => deleted.some((name) => sameName(name, column));
  return mapTableReferences(formula, table, isInTable, (reference, token) => {
    if (!reference.columns.some(isDeleted)) return undefined;
    const remaining = remainingEnds(reference.columns, order, isDeleted);
    return remaining.length ? withColumns(reference, token, remaining) : DELETED;
  });
}
