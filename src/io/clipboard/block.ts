import type { Area } from '../../formula/area.js';
import type { Note } from '../../sheet/entries/notes.js';
import type { SavedCell } from '../../sheet/entries/saved-cell.js';
import type { RangeState } from '../../sheet/range-state/range-state.js';
import type { Input } from '../../sheet/types.js';

/** Cells on their way in from the clipboard. */
export interface Block {
  rows: number;
  columns: number;
  /** Names the copy, if it was made in a number-sheet. */
  id?: string;
  /** The cells of a number-sheet's copy. */
  payload?: Payload;
  /** The cells of any other copy. Rows may be short or have gaps. */
  inputs?: Input[][];
  /** What lies over the payload's area, or else over the inputs as if they began at A1. */
  rangeState?: RangeState;
  /** What was assumed in reading the inputs. */
  note?: Note;
}

/**
 * A filled cell, placed as in the sheet it was copied from. A formula, and a cell that a copied formula spills
 * into, also has its result.
 */
export type CopiedCell = [row: number, column: number, saved: SavedCell, result?: SavedCell];

/** What travels between number-sheets, as JSON in an attribute of the HTML. */
export interface Payload {
  id: string;
  area: Area;
  /** The area's size, except that whole rows and columns count only up to their last filled cell. */
  rows: number;
  columns: number;
  cells: CopiedCell[];
  /** Apart from the rest of the layout, since pages with the first release read only these. */
  formats: [Area, string][];
  /** Styles, merges and so on, as a document has them. */
  layout?: Record<string, unknown>;
}
