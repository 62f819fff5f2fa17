import type { Arithmetic, Iteration, TableColumn, TableStyle } from '../../formula/workbook-structure.js';
import type { SavedCell } from '../entries/saved-cell.js';

export interface SavedTable {
  name: string;
  /** With the header and the totals. */
  range: string;
  /** The default is true. */
  hasHeader?: boolean;
  hasTotals?: boolean;
  columns: readonly TableColumn[];
  style?: TableStyle;
}

/** One sheet as JSON. Each further kind of range state, such as styles, has a member of its own. */
export interface SavedSheet {
  /** Each list runs down a column from the address that is its key. */
  cells: Record<string, SavedCell[]>;
  /** By range. Where ranges overlap, the later one holds. */
  formats?: Record<string, string>;
  /** In characters, by range of columns. */
  widths?: Record<string, number>;
  name?: string;
  hidden?: boolean;
  /** The formula of each name that belongs to this sheet. */
  localNames?: Record<string, string>;
  tables?: SavedTable[];
}

/**
 * A workbook as JSON. It holds what was entered, and no calculated value. The first sheet's members stand at the top
 * in every version, so that a program which reads `cells` goes on working when a workbook grows more sheets.
 */
export interface SheetDocument extends SavedSheet {
  version: number;
  moreSheets?: SavedSheet[];
  /** The formula of each name that belongs to the whole workbook. */
  names?: Record<string, string>;
  arithmetic?: Arithmetic;
  iteration?: Iteration;
}
