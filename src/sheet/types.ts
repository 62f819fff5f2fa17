import type { Value } from '../formula/value.js';
import type { Arithmetic } from '../formula/workbook-structure.js';
import type { Style } from './range-state/styles/types.js';

/** A cell's address, such as `B3`, or its zero-based position. */
export type Ref = string | { row: number; column: number };

/** A string is read as if typed; `{ text }` stays text whatever it looks like; `null` empties the cell. */
export type Input = string | number | boolean | null | { text: string };

export interface Cell {
  address: string;
  /** Zero-based. */
  row: number;
  /** Zero-based. */
  column: number;
  /** What was entered. It is empty in a cell that an array has spilled into. */
  input: string;
  /** What formulas, events and exports use. */
  value: Value;
  /** What the grid paints. */
  display: string;
  /** Whether the display, read back, differs from the value within 15 significant digits. */
  rounded: boolean;
  format?: string;
  /** Its own style, without what a table or a conditional format adds. */
  style?: Style;
  note?: string;
  /** The link set on the cell. The target of a HYPERLINK formula is not included. */
  link?: string;
}

export interface CellChange extends Cell {
  /** The name of its sheet. */
  sheet: string;
  /** False when the cell was only recalculated. */
  edited: boolean;
  previous: { input: string; value: Value };
}

export interface ChangeDetail {
  /** What caused the change: `edit`, `paste`, `fill`, `undo`, `redo`, `api`, `load` and so on. */
  source: string;
  /** The edited cells, then the recalculated ones, each sheet by sheet and row by row. It is built when first read. */
  readonly changes: readonly CellChange[];
}

/** What an action is about to do. */
export interface Proposal {
  source: string;
  /** The cells that the action would edit, with their new inputs. The list is built when first read. */
  readonly changes: readonly Pick<CellChange, 'sheet' | 'address' | 'row' | 'column' | 'input'>[];
}

export interface SheetOptions {
  /** The most characters a number is shown in: 1 to 32, or `auto` for the column's width. The default is 8. */
  maxDisplayWidth?: number | 'auto';
  /** Gives the separators and the order of dates, for input and display. The default is `en-US`. */
  locale?: string;
  /** `decimal` gives exact sums and products of decimal numbers. The default is the document's, or else `binary`. */
  arithmetic?: Arithmetic;
}
