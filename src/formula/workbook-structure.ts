import { type Area, contains, intersect, type Position, WHOLE_SHEET } from './area.js';

export type Arithmetic = 'binary' | 'decimal';

/** How formulas that depend on their own results are calculated, where they are allowed. */
export interface Iteration {
  /** The most rounds. */
  readonly count: number;
  /** The rounds end once no result moves by more than this. */
  readonly delta: number;
}

export interface SheetTab {
  /** Stays the same when the sheet is renamed or moved, and is never given to another. */
  readonly id: number;
  readonly name: string;
  readonly hidden: boolean;
}

export interface DefinedName {
  readonly name: string;
  /** The id of the sheet that it belongs to, or `undefined` for the whole workbook. */
  readonly sheet: number | undefined;
  /** Starts with `=`. Relative references are written as seen from A1, and wrap round the sheet's edges. */
  readonly formula: string;
}

export interface TableColumn {
  readonly name: string;
  /** What new rows get, as written for the table's first row of data. */
  readonly formula?: string;
}

/** A table's look, by the name and the switches that Excel has for it. */
export interface TableStyle {
  readonly name: string;
  readonly rowStripes?: boolean;
  readonly columnStripes?: boolean;
  readonly firstColumn?: boolean;
  readonly lastColumn?: boolean;
}

export interface Table {
  readonly name: string;
  /** The id of its sheet. */
  readonly sheet: number;
  /** With the header and the totals. */
  readonly area: Area;
  readonly hasHeader: boolean;
  readonly hasTotals: boolean;
  readonly columns: readonly TableColumn[];
  readonly style?: TableStyle;
}

/** What formulas know of a workbook besides its cells. It never changes: an edit makes a new one. */
export interface WorkbookStructure {
  /** In the order of their tabs. */
  readonly sheets: readonly SheetTab[];
  readonly names: readonly DefinedName[];
  readonly tables: readonly Table[];
  readonly arithmetic: Arithmetic;
  readonly iteration: Iteration | undefined;
}

/** Sheets, names, tables and their columns are all named without regard to case. */
export function sameName(first: string, second: string): boolean {
  return first === second || first.toUpperCase() === second.toUpperCase();
}

export function findSheet({ sheets }: WorkbookStructure, name: string): SheetTab | undefined {
  return sheets.find((sheet) => sameName(sheet.name, name));
}

export function firstVisibleSheet({ sheets }: WorkbookStructure): SheetTab {
  return sheets.find(({ hidden }) => !hidden)!;
}

/** What a name means on a sheet: the sheet's own name comes before the workbook's. */
export function findName(
  { names }: WorkbookStructure,
  name: string,
  sheet: number | undefined,
): DefinedName | undefined {
  const candidates = names.filter((defined) => sameName(defined.name, name));
  return (
    candidates.find((defined) => defined.sheet === sheet) ??
    candidates.find((defined) => defined.sheet === undefined)
  );
}

export function findTable({ tables }: WorkbookStructure, name: string): Table | undefined {
  return tables.find((table) => sameName(table.name, name));
}

/** The tables of a sheet, or those of them that meet an area. */
export function tablesOn({ tables }: WorkbookStructure, sheet: number, area: Area = WHOLE_SHEET): Table[] {
  return tables.filter((table) => table.sheet === sheet && intersect(table.area, area));
}

export function tableAt(
  { tables }: WorkbookStructure,
  sheet: number,
  { row, column }: Position,
): Table | undefined {
  return tables.find((table) => table.sheet === sheet && contains(table.area, row, column));
}

/** A table without its header and its totals. */
export function dataAreaOf({ area, hasHeader, hasTotals }: Table): Area {
  return { ...area, top: area.top + (hasHeader ? 1 : 0), bottom: area.bottom - (hasTotals ? 1 : 0) };
}

function sameItems(first: readonly object[], second: readonly object[]): boolean {
  return (
    first.length === second.length &&
    first.every(
      (item, index) => item === second[index] || JSON.stringify(item) === JSON.stringify(second[index]),
    )
  );
}

export function sameStructure(first: WorkbookStructure, second: WorkbookStructure): boolean {
  return (
    first === second ||
    (first.arithmetic === second.arithmetic &&
      first.iteration?.count === second.iteration?.count &&
      first.iteration?.delta === second.iteration?.delta &&
      sameItems(first.sheets, second.sheets) &&
      sameItems(first.names, second.names) &&
      sameItems(first.tables, second.tables))
  );
}
