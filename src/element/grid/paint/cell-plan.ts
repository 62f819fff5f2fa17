import type { Look } from '../../../sheet/range-state/look/look.js';
import type { Cell } from '../../../sheet/types.js';
import type { Decoration } from '../decoration.js';
import type { CellRect } from './cell-rect.js';

/** How one cell is to be painted. Typesetting fills in the mutable members. */
export interface CellPlan {
  readonly rect: CellRect;
  readonly look: Look;
  readonly decoration: Decoration | undefined;
  cell: Cell;
  /** Each class name has a space before it. */
  classes: string;
  /** The CSS that depends on the cell's text and size. */
  css?: Record<string, string | undefined>;
  /** Whether the value is shrunk or not shown in full, so that it needs a tooltip. */
  isReduced?: boolean;
  /** The columns that the text overflows, the cell's own included. */
  overflow?: [first: number, last: number];
}
