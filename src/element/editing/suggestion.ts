import type { Position } from '../../formula/area.js';

/** The cell editor's uncommitted state. */
export interface Draft {
  position: Position;
  text: string;
  caret: number;
  /** Whether the text differs from what the cell holds. */
  isDirty: boolean;
}

export interface Suggestion {
  label: string;
  /** The text to insert, if not the label. */
  text?: string;
  /** Text or a Lit template, shown under the list while this item is highlighted. */
  detail?: unknown;
}

/** An autocomplete list. */
export interface Suggestions {
  /** The list's accessible name. */
  label: string;
  items: Suggestion[];
  /** The part of the text that a suggestion replaces; `end` is exclusive. */
  start: number;
  end: number;
  /** The index highlighted at first: 0 by default, -1 for none. */
  chosen?: number;
  /** Whether Enter accepts before any arrow was pressed. False where the text may be complete already. */
  enterAccepts: boolean;
  /** Whether accepting also commits the edit. Tab or Enter then moves on as usual. */
  commits?: boolean;
}
