import type { Look } from '../../../sheet/range-state/look/look.js';
import type { Cell } from '../../../sheet/types.js';
import type { Decoration } from '../decoration.js';
import type { Place } from './places.js';

/** How one cell is to be painted. Setting its text fills in the last members. */
export interface Face {
  readonly place: Place;
  readonly look: Look;
  readonly decoration: Decoration | undefined;
  cell: Cell;
  /** Each with a space before it. */
  classes: string;
  /** The CSS that depends on its text and size. */
  setting?: Record<string, string | undefined>;
  /** Whether its value is painted smaller than its font, or not at all. */
  isReduced?: boolean;
  /** The columns that its text runs over, its own included. */
  run?: [first: number, last: number];
}
