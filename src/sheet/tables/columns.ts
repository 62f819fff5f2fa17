import type { Position } from '../../formula/area.js';
import type { Formula } from '../../formula/syntax/formula.js';
import { dataAreaOf, type Table, type TableColumn } from '../../formula/workbook-structure.js';
import { areaMapFor, type Relocation, textRewriter } from '../references/relocation.js';
import type { SheetModel } from '../sheet-model.js';

/** Excel's limit is 255 characters, and a number may have to be appended. */
const MAX_HEADING_LENGTH = 250;

/** The cell that a column's formula is written for. */
export function firstCellOf(table: Table, index: number): Position {
  return { row: dataAreaOf(table).top, column: table.area.left + index };
}

/** `wanted`, numbered if it is taken, or else a numbered `stem`. `taken` is in upper case. */
export function uniqueName(wanted: string | undefined, taken: ReadonlySet<string>, stem: string): string {
  if (wanted && !taken.has(wanted.toUpperCase())) return wanted;
  for (let number = wanted ? 2 : 1; ; number++) {
    const name = (wanted || stem) + number;
    if (!taken.has(name.toUpperCase())) return name;
  }
}

/** Names the `undefined` columns after their headings, or else `Column1` and so on. */
export function nameColumns(
  columns: readonly (TableColumn | undefined)[],
  headingOf: (index: number) => string | undefined = () => undefined,
): TableColumn[] {
  const taken = new Set(columns.flatMap((column) => column?.name.toUpperCase() ?? []));
  return columns.map((column, index) => {
    if (column) return column;
    const name = uniqueName(headingOf(index), taken, 'Column');
    taken.add(name.toUpperCase());
    return { name };
  });
}

export function headingAt(model: SheetModel, row: number, column: number): string {
  const { value, input, display } = model.cell(row, column);
  const heading = typeof value === 'string' ? value : input[0] === '=' ? display : input;
  return heading.slice(0, MAX_HEADING_LENGTH);
}

/** Writes the names of some columns into the header cells that differ from them. */
export function writeHeadings(model: SheetModel, table: Table, indexes: Iterable<number>): void {
  const { top, left } = table.area;
  for (const index of table.hasHeader ? indexes : []) {
    const { name } = table.columns[index];
    if (headingAt(model, top, left + index) !== name) model.setEntry(top, left + index, name);
  }
}

/** The declared formula may be stale, so the old row `beside` the new ones wins if its neighbour agrees with it. */
function newRowFormula(model: SheetModel, table: Table, index: number, beside: number): Formula | undefined {
  const { row, column } = firstCellOf(table, index);
  const nearest = model.store.formulaAt(beside, column);
  const next = beside > row ? beside - 1 : beside + 1;
  const isAlone = next > dataAreaOf(table).bottom || !model.entry(next, column);
  if (nearest && (isAlone || nearest.equals(model.store.formulaAt(next, column)))) return nearest;
  const { formula } = table.columns[index];
  return formula ? model.formulas.parse(formula, row, column) : undefined;
}

/** Enters the calculated columns' formulas in the empty cells of the new rows `first` to `last`. */
export function fillCalculatedColumns(model: SheetModel, table: Table, first: number, last: number): void {
  const beside = first > dataAreaOf(table).top ? first - 1 : last + 1;
  table.columns.forEach((_, index) => {
    const column = table.area.left + index;
    const formula = newRowFormula(model, table, index, beside);
    for (let row = first; formula && row <= last; row++) {
      if (model.entry(row, column) === null) model.setEntry(row, column, formula);
    }
  });
}

/** Adjusts the columns' formulas to a relocation. `newSheet` is the sheet that the table moves to, if any. */
export function relocateColumns(table: Table, relocation: Relocation, newSheet?: SheetModel): Table {
  const ownSheet = relocation.sheets.find(({ id }) => id === table.sheet);
  const rewrite = textRewriter(areaMapFor(relocation, ownSheet, newSheet));
  const columns = table.columns.map((column, index) => {
    const cell = firstCellOf(table, index);
    return column.formula ? { ...column, formula: rewrite(column.formula, cell, cell) } : column;
  });
  return { ...table, columns };
}
