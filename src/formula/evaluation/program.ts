import type { Lazy } from '../declaration.js';
import type { RelativeReference } from '../syntax/relative-reference.js';

/** What an expression needs of a reference: its values, the reference itself, or only its position and size. */
export type ReferenceUse = 'value' | 'reference' | 'place';

/** Cells that a program may read. */
export interface Precedent {
  /** The sheet's id. */
  readonly sheet: number;
  /** An index into the running formula's references, or a name's or table's reference, which wraps round the sheet. */
  readonly reference: number | RelativeReference;
}

/** A formula template compiled to closures, shared by the formulas of one sheet. */
export interface Program {
  readonly evaluate: Lazy;
  readonly precedents: readonly Precedent[];
  readonly volatile: boolean;
  /** Whether an insert or delete can change the result even if the references still name the same cells. */
  readonly readsPositions: boolean;
  /** Whether the result can be a date. */
  readonly givesDates: boolean;
  /** The nesting depth of the closures. */
  readonly depth: number;
  /** Whether the sheets, names, tables and functions that it uses are unchanged. */
  isCurrent(): boolean;
}
