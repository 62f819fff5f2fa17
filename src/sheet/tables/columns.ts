import type { Position } from '../../formula/area.js';
import type { Formula } from '../../formula/syntax/formula.js';
import { dataAreaOf, type Table, type TableColumn } from '../../formula/workbook-structure.js';
import { mapFor, type Relocation, rewriteBy } from '../references/relocation.js';
import type { SheetModel } from '../sheet-model.js';

/** Excel allows a name 255 characters, and a number may have to follow it. */
const LONGEST_HEADING = 250;

/** The cell that a column's formula is written for. */
export function firstCellOf(table: Table, index: number): Position {
  return { row: dataAreaOf(table).top, column: table.area.left + index };
}

/** The name, with a number after it if need be, that none of the taken ones is. `taken` is in upper case. */
export function freeName(wanted: string | undefined, taken: ReadonlySet<string>, stem: string): string {
  if (wanted && !taken.has(wanted.toUpperCase())) return wanted;
  for (let number = wanted ? 2 : 1; ; number++) {
    const name = (wanted || stem) + number;
    if (!taken.has(name.toUpperCase())) return name;
  }
}

/** Gives names to the columns that are `undefined`: what their heading shows, or else `Column1` and so on. */
export function nameColumns(
  columns: readonly (TableColumn | undefined)[],
  headingOf: (index: number) => string | undefined = () => undefined,
): TableColumn[] {
  const taken = new Set(columns.flatMap((column) => column?.name.toUpperCase() ?? []));
  return columns.map((column, index) => {
    if (column) return column;
    const name = freeName(headingOf(index), taken, 'Column');
    taken.add(name.toUpperCase());
    return { name };
  });
}

/** What a header cell calls its column. */
export function headingAt(model: SheetModel, row: number, column: number): string {
  const { value, input, display } = model.cell(row, column);
  const heading = typeof value === 'string' ? value : input[0] === '=' ? display : input;
  return heading.slice(0, LONGEST_HEADING);
}

/** Writes the names of some columns into the header, where it does not say so already. */
export function writeHeadings(model: SheetModel, table: Table, indexes: Iterable<number>): void {
  const { top, left } = table.area;
  for (const index of table.hasHeader ? indexes : []) {
    const { name } = table.columns[index];
    if (headingAt(model, top, left + index) !== name) model.setEntry(top, left + index, name);
  }
}

/**
 * The formula that new rows get. The cells may have been edited since the column's formula was declared, so two
 * neighbours that agree at the end of the old rows count for more.
 */
function calculationOf(model: SheetModel, table: Table, index: number, beside: number): Formula | undefined {
  const { row, column } = firstCellOf(table, index);
  const nearest = model.store.formulaAt(beside, column);
  const next = beside > row ? beside - 1 : beside + 1;
  const isAlone = next > dataAreaOf(table).bottom || !model.entry(next, column);
  if (nearest && (isAlone || nearest.equals(model.store.formulaAt(next, column)))) return nearest;
  const { formula } = table.columns[index];
  return formula ? model.formulas.parse(formula, row, column) : undefined;
}

/** Enters the calculated columns' formulas in the empty cells of some new rows. */
export function fillCalculatedColumns(model: SheetModel, table: Table, first: number, last: number): void {
  const beside = first > dataAreaOf(table).top ? first - 1 : last + 1;
  table.columns.forEach((_, index) => {
    const column = table.area.left + index;
    const formula = calculationOf(model, table, index, beside);
    for (let row = first; formula && row <= last; row++) {
      if (model.entry(row, column) === null) model.setEntry(row, column, formula);
    }
  });
}

/** The table with its columns' formulas following a relocation. With `newHome` the table goes to that sheet. */
export function relocateColumns(table: Table, relocation: Relocation, newHome?: SheetModel): Table {
  const home = relocation.sheets.find(({ id }) => id === table.sheet);
  const rewrite = rewriteBy(mapFor(relocation, home, newHome));
  const columns = table.columns.map((column, index) => {
    const place = firstCellOf(table, index);
    return column.formula ? { ...column, formula: rewrite(column.formula, place, place) } : column;
  });
  return { ...table, columns };
}
