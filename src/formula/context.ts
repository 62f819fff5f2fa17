import type { Area } from './area.js';
import type { Declaration } from './declaration.js';
import type { Summary } from './arithmetic/summary.js';
import type { Value } from './value.js';

/** Return `true` to stop. */
export type Visitor = (value: Exclude<Value, null>, row: number, column: number) => boolean | void;

/**
 * All that a formula knows of its sheet. Reading a cell that is not yet calculated may throw a signal that
 * is not a `CellError`: let it pass, and the formula is run again later.
 */
export interface Context {
  /** The cell being calculated. */
  readonly row: number;
  readonly column: number;

  read(row: number, column: number): Value;
  /** Visits the filled cells, row by row. */
  each(area: Area, visit: Visitor): void;
  /** Totals of the area. An area that extends an earlier one downwards costs only its new rows. */
  summarize(area: Area): Summary;
  /** How many of the area's rows and columns, from its top left, it takes to cover its filled cells. */
  extent(area: Area): [rows: number, columns: number];
  /**
   * Shares work between the formulas of one recalculation: `build` runs once for each area and key, until a
   * cell in the area changes. It must depend on nothing but the area's values and the key. The area's
   * formulas are calculated first, unless `calculates` is false.
   */
  memo<T>(area: Area, key: string, build: () => T, calculates?: boolean): T;
  /** Makes the formula depend on an area that its text does not name. */
  watch(area: Area): void;

  isFormula(row: number, column: number): boolean;
  /** Whether the cell holds a formula that calls the function. */
  calls(row: number, column: number, name: string): boolean;
  /** The area that the array formula in a cell fills. */
  spillOf(row: number, column: number): Area | undefined;
  /** The functions added with `defineFunction`. Each addition makes a new map. */
  readonly customFunctions: ReadonlyMap<string, Declaration>;

  /** The numbers this formula has met that are dates. A result among them is displayed as a date. */
  readonly dates: ReadonlySet<number> | undefined;
  markDate(serial: number): void;
}
