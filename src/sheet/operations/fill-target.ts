// Shared by fill and paste.
import type { Area, Position } from '../../formula/area.js';
import type { RangeState } from '../range-state/range-state.js';
import type { SheetModel } from '../sheet-model.js';

export function rowsOf(parts: readonly Area[]): number[] {
  const rows: number[] = [];
  for (const { top, bottom } of parts) for (let row = top; row <= bottom; row++) rows.push(row);
  return rows;
}

/** Tiles `to` with the range state that `source` has over `from`. */
export function copyRangeState(
  model: SheetModel,
  source: RangeState,
  from: Area,
  to: Area,
  origin?: Position,
): void {
  const { rangeState } = model;
  let copied = rangeState.copy(source, from, to, origin);
  // The target keeps its validation rules. A protected sheet takes only formats, since styles hold the locks.
  if (rangeState.get('settings').protected) copied = rangeState.with('formats', copied.get('formats'));
  else if (rangeState.get('validations').groups(to).length)
    copied = copied.with('validations', rangeState.get('validations'));
  model.rangeState = copied;
}
