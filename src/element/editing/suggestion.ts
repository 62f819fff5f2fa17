import type { Position } from '../../formula/area.js';

/** The edit in progress. */
export interface Draft {
  position: Position;
  text: string;
  caret: number;
  /** Whether the text differs from what the cell holds. */
  isDirty: boolean;
}

export interface Suggestion {
  label: string;
  /** What it puts in the editor, if not its label. */
  text?: string;
  /** Text or a Lit template, shown under the list while it is the chosen one. */
  detail?: unknown;
}

/** A list to choose from while typing. */
export interface Suggestions {
  /** The list's accessible name. */
  label: string;
  items: Suggestion[];
  /** The stretch of the text that a suggestion replaces. */
  start: number;
  end: number;
  /** The one that is chosen at first, if not the first; -1 for none. */
  chosen?: number;
  /** Whether Enter takes the chosen one before any arrow was pressed. Not where the text may be complete as it stands. */
  takesEnter: boolean;
  /** Whether taking one also enters the cell. A key then moves on, as it does after typing. */
  enters?: boolean;
}
