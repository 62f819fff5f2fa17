// What a fill and a paste have in common: which rows they write, and what they bring along.
import type { Area, Position } from '../../formula/area.js';
import type { Model } from '../model.js';
import type { Layout } from '../range-state/sheet-layout.js';

export function rowsOf(parts: readonly Area[]): number[] {
  const rows: number[] = [];
  for (const { top, bottom } of parts) for (let row = top; row <= bottom; row++) rows.push(row);
  return rows;
}

/**
 * Repeats what lies over `from` in `source` all over `to`. The target keeps what constrains the user: its rules, if
 * it has any, and on a protected sheet all else too, since its styles hold the locks.
 */
export function copyLayout(model: Model, source: Layout, from: Area, to: Area, origin?: Position): void {
  const { layout } = model;
  let copied = layout.copy(source, from, to, origin);
  if (layout.get('settings').protected) copied = layout.with('formats', copied.get('formats'));
  else if (layout.get('validations').groups(to).length)
    copied = copied.with('validations', layout.get('validations'));
  model.layout = copied;
}
