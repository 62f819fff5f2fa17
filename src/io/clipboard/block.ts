import type { Area } from '../../formula/area.js';
import type { InputWarning } from '../../sheet/entries/input-warning.js';
import type { SavedCell } from '../../sheet/entries/saved-cell.js';
import type { RangeState } from '../../sheet/range-state/range-state.js';
import type { Input } from '../../sheet/types.js';

/** The cells that were read from the clipboard, ready to paste. */
export interface Block {
  rows: number;
  columns: number;
  /** Identifies the copy, if it was made in a number-sheet. */
  id?: string;
  /** The cells of a number-sheet's copy. */
  payload?: Payload;
  /** The cells of any other copy. Rows may be short or have gaps. */
  inputs?: Input[][];
  /** Positioned over the payload's area, or else over the inputs as if they began at A1. */
  rangeState?: RangeState;
  /** Tells the user what was assumed in reading the inputs. */
  warning?: InputWarning;
}

/** A filled cell at its position in the source sheet. A formula and the cells it spills into also have a `result`. */
export type CopiedCell = [row: number, column: number, saved: SavedCell, result?: SavedCell];

/** The wire format between number-sheets: JSON in an attribute of the copied HTML. */
export interface Payload {
  id: string;
  area: Area;
  /** The area's size, except that whole rows and columns count only up to their last filled cell. */
  rows: number;
  columns: number;
  cells: CopiedCell[];
  /** Separate from `layout`, since pages with the first release read only the formats. */
  formats: [Area, string][];
  /** The rest of the range state, as in a document. Like every key here, `layout` is released and must stay. */
  layout?: Record<string, unknown>;
}
