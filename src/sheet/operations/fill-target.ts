// What a fill and a paste have in common: which rows they write, and what they bring along.
import type { Area, Position } from '../../formula/area.js';
import type { RangeState } from '../range-state/range-state.js';
import type { SheetModel } from '../sheet-model.js';

export function rowsOf(parts: readonly Area[]): number[] {
  const rows: number[] = [];
  for (const { top, bottom } of parts) for (let row = top; row <= bottom; row++) rows.push(row);
  return rows;
}

/**
 * Repeats what lies over `from` in `source` all over `to`. The target keeps what constrains the user: its rules, if
 * it has any, and on a protected sheet all else too, since its styles hold the locks.
 */
export function copyRangeState(
  model: SheetModel,
  source: RangeState,
  from: Area,
  to: Area,
  origin?: Position,
): void {
  const { rangeState } = model;
  let copied = rangeState.copy(source, from, to, origin);
  if (rangeState.get('settings').protected) copied = rangeState.with('formats', copied.get('formats'));
  else if (rangeState.get('validations').groups(to).length)
    copied = copied.with('validations', rangeState.get('validations'));
  model.rangeState = copied;
}
