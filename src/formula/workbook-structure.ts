import { type Area, contains, intersect, type Position, WHOLE_SHEET } from './area.js';

export type Arithmetic = 'binary' | 'decimal';

/** The settings for iterative calculation of cycles. */
export interface Iteration {
  /** The maximum number of rounds. */
  readonly count: number;
  /** The rounds end once no result moves by more than this. */
  readonly delta: number;
}

export interface SheetTab {
  /** Survives a rename or move, and is never reused. */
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
  /** The formula for new rows, as written for the first data row. */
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
  /** Includes the header and totals rows. */
  readonly area: Area;
  readonly hasHeader: boolean;
  readonly hasTotals: boolean;
  readonly columns: readonly TableColumn[];
  readonly style?: TableStyle;
}

/** A workbook's sheets, names, tables and calculation settings, without the cells. Immutable. */
export interface WorkbookStructure {
  /** In tab order. */
  readonly sheets: readonly SheetTab[];
  readonly names: readonly DefinedName[];
  readonly tables: readonly Table[];
  readonly arithmetic: Arithmetic;
  readonly iteration: Iteration | undefined;
}

/** The names of sheets, tables and columns, and defined names, are all case-insensitive. */
export function sameName(first: string, second: string): boolean {
  return first === second || first.toUpperCase() === second.toUpperCase();
}

export function findSheet({ sheets }: WorkbookStructure, name: string): SheetTab | undefined {
  return sheets.find((sheet) => sameName(sheet.name, name));
}

export function firstVisibleSheet({ sheets }: WorkbookStructure): SheetTab {
  return sheets.find(({ hidden }) => !hidden)!;
}

/** The sheet's own name shadows the workbook's. */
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
