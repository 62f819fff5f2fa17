import type { Lazy } from '../declaration.js';
import type { RelativeReference } from '../syntax/relative-reference.js';

/** What is wanted of a reference: its values, itself, or only where it is. */
export type Use = 'value' | 'reference' | 'place';

/** Cells that a program may read. */
export interface Precedent {
  /** The id of their sheet. */
  readonly sheet: number;
  /** An index among the running formula's references, or else one from a name or a table, which wraps round the sheet. */
  readonly reference: number | RelativeReference;
}

/** A shape as closures over one runtime, for the formulas of one sheet. */
export interface Program {
  readonly evaluate: Lazy;
  readonly precedents: readonly Precedent[];
  readonly volatile: boolean;
  /** Whether an insert or delete can change its result while its own references still name the same cells. */
  readonly readsPlaces: boolean;
  /** Whether a date can be its result. */
  readonly givesDates: boolean;
  /** How deeply the closures call each other. */
  readonly depth: number;
  /** Whether the sheets, names, tables and functions that it uses are still what they were. */
  isCurrent(): boolean;
}
