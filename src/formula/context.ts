import type { SheetReader } from './sheet-reader.js';
import type { Operand } from './value-grid.js';
import type { Temporal } from './value.js';
import type { Arithmetic, WorkbookStructure } from './workbook-structure.js';

/** What a function knows of the formula that calls it. The cells of a reference are on `reference.sheet`. */
export interface Context {
  /** The cell being calculated. */
  readonly sheet: SheetReader;
  readonly row: number;
  readonly column: number;

  readonly arithmetic: Arithmetic;
  /** A formula that looks at this is calculated again whenever it changes. */
  readonly structure: WorkbookStructure;
  /**
   * What a text such as `B2`, `'Cash flow'!A:A`, `A1#`, `Rates` or `Sales[Amount]` stands for, or `undefined` if it
   * is no reference or name. The formula comes to depend on it.
   */
  resolve(text: string): Operand | undefined;
  /** Has the formula calculated again once `number-sheet/functions` is loaded. */
  waitForSpecialist(): void;

  /** The numbers this formula has met that are dates or durations. A result among them is displayed as one. */
  readonly dates: Map<number, Temporal> | undefined;
  markDate(serial: number, kind?: Temporal): void;
}
