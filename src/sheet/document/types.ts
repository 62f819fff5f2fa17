import type { Arithmetic, Iteration, TableColumn, TableStyle } from '../../formula/workbook-structure.js';
import type { SavedCell } from '../entries/saved-cell.js';

export interface SavedTable {
  name: string;
  /** Includes the header and totals rows. */
  range: string;
  /** The default is true. */
  hasHeader?: boolean;
  hasTotals?: boolean;
  columns: readonly TableColumn[];
  style?: TableStyle;
}

/** One sheet as JSON. Every other range field, such as styles, has a member too. */
export interface SavedSheet {
  /** Each list runs down a column from the address that is its key. */
  cells: Record<string, SavedCell[]>;
  /** By range. Where ranges overlap, the later one wins. */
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
 * A workbook as JSON: the entries, without calculated values. The first sheet's members are at the top level in
 * every version, so a program that reads `cells` still works when a workbook gains sheets.
 */
export interface SheetDocument extends SavedSheet {
  version: number;
  moreSheets?: SavedSheet[];
  /** The formula of each name that belongs to the whole workbook. */
  names?: Record<string, string>;
  arithmetic?: Arithmetic;
  iteration?: Iteration;
}
