import { anyText } from '../checks.js';
import type { Kind } from '../kind.js';
import { cellKind } from '../maps/cell-kind.js';
import type { CellMap } from '../maps/cell-map.js';

/** An empty note is none. */
export function checkNote(text: unknown): string | undefined {
  return anyText(text, 'A note') || undefined;
}

/** The plain text of each cell's note. */
export const NOTES: Kind<CellMap<string>> = cellKind({ read: checkNote, startEmpty: true });
