import { anyText } from '../checks.js';
import type { RangeField } from '../field.js';
import { cellField } from '../maps/cell-field.js';
import type { CellMap } from '../maps/cell-map.js';

export function checkNote(text: unknown): string | undefined {
  return anyText(text, 'A note') || undefined;
}

/** The plain text of each cell's note. */
export const NOTES: RangeField<CellMap<string>> = cellField({ read: checkNote, startEmpty: true });
