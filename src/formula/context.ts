import type { SheetReader } from './sheet-reader.js';
import type { Operand } from './value-grid.js';
import type { Temporal } from './value.js';
import type { Arithmetic, WorkbookStructure } from './workbook-structure.js';

/** The `this` of a function's implementation: the formula that calls it. */
export interface Context {
  /** The cell being calculated. An argument's cells are on its own `reference.sheet`. */
  readonly sheet: SheetReader;
  readonly row: number;
  readonly column: number;

  readonly arithmetic: Arithmetic;
  /** Reading this makes the formula depend on it. */
  readonly structure: WorkbookStructure;
  /** Resolves a reference or name such as `Data!A:A`, `A1#` or `Sales[Amount]`, if valid, and adds a dependency. */
  resolve(text: string): Operand | undefined;
  /** Has the formula recalculated once `number-sheet/functions` is loaded. */
  waitForSpecialist(): void;

  /** The dates and durations that the formula has met, by value. A result among them is displayed as one. */
  readonly dates: Map<number, Temporal> | undefined;
  markDate(serial: number, kind?: Temporal): void;
}
