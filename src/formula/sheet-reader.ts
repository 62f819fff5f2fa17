import type { Area } from './area.js';
import type { Summary } from './arithmetic/summary.js';
import type { ScratchCache } from './caches/scratch-cache.js';
import type { Temporal, Value } from './value.js';

/** Return `true` to stop. */
export type Visitor = (value: Exclude<Value, null>, row: number, column: number) => boolean | void;

export type RowVisibility = 'shown' | 'hidden' | 'filtered';

/** What formulas may ask of a sheet besides its cells. One that asks is calculated again when the answers change. */
export interface SheetHost {
  rowVisibility(row: number): RowVisibility;
  /** Whether any row is hidden or filtered. */
  hasHiddenRows(): boolean;
  format(row: number, column: number): string | undefined;
  style(row: number, column: number): { readonly locked?: boolean; readonly align?: string } | undefined;
  /** In characters. */
  columnWidth(column: number): number;
}

/**
 * A sheet as formulas see it. Reading a cell that is not yet calculated may throw a signal that is not a
 * `CellError`: let it pass, and the formula is run again later.
 */
export interface SheetReader extends SheetHost {
  /** Its id in the outline. */
  readonly id: number;
  /** One cache for all the sheets of the workbook. */
  readonly scratch: ScratchCache;

  read(row: number, column: number): Value;
  /** Whether the number in a cell that has been read is a date or a duration. */
  temporalAt(row: number, column: number): Temporal | undefined;
  /** Visits the filled cells, row by row. */
  each(area: Area, visit: Visitor): void;
  /** Adds the numbers in one column's rows to a list, or throws the first error among them. */
  listNumbers(area: Area, numbers: number[]): void;
  /** Totals of the area. They may be shared with other formulas: do not change them. */
  summarize(area: Area): Summary;
  /** How many of the area's rows and columns, from its top left, it takes to cover its filled cells. */
  extent(area: Area): [rows: number, columns: number];
  /**
   * Shares work between formulas, and between edits: `build` runs once for each area and key, until a cell in
   * the area changes or the room is needed. It must depend on nothing but the area's values and the key, and what
   * it keeps must stay in proportion to the area. The area's formulas are calculated first, unless `calculates`
   * is false.
   */
  cached<T>(area: Area, key: string, build: () => T, calculates?: boolean): T;

  /** Makes the running formula depend on an area that its text does not name. */
  addDependency(area: Area): void;
  isFormula(row: number, column: number): boolean;
  formulaText(row: number, column: number): string | undefined;
  /** Whether the cell holds a formula that calls the function. */
  calls(row: number, column: number, name: string): boolean;
  /** The area that the array formula in a cell fills. */
  spillOf(row: number, column: number): Area | undefined;
}
