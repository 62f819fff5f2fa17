import type { Area } from './area.js';
import type { Summary } from './arithmetic/summary.js';
import type { ScratchCache } from './caches/scratch-cache.js';
import type { Temporal, Value } from './value.js';

/** Return `true` to stop. */
export type Visitor = (value: Exclude<Value, null>, row: number, column: number) => boolean | void;

export type RowVisibility = 'shown' | 'hidden' | 'filtered';

/** A sheet's state besides its cells. A formula that reads any of it is recalculated when it changes. */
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
 * `CellError`: let it propagate, and the formula is rerun later.
 */
export interface SheetReader extends SheetHost {
  readonly id: number;
  /** One cache for all the sheets of the workbook. */
  readonly scratch: ScratchCache;

  read(row: number, column: number): Value;
  /** Valid once the cell has been read. */
  temporalAt(row: number, column: number): Temporal | undefined;
  /** Visits the filled cells, row by row. */
  each(area: Area, visit: Visitor): void;
  /** Appends the numbers of a one-column area to `numbers`, or throws its first error. */
  listNumbers(area: Area, numbers: number[]): void;
  /** The summary may be shared with other formulas: do not change it. */
  summarize(area: Area): Summary;
  /** How many rows and columns, from the area's top left, cover its filled cells. */
  extent(area: Area): [rows: number, columns: number];
  /**
   * Caches `build` by area and key, across formulas and edits, until a cell in the area changes or it is evicted.
   * `build` must depend only on the area's values and the key, and its result must be in proportion to the area.
   * The area's formulas are calculated first, unless `calculates` is false.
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
