import type { Area } from '../../formula/area.js';
import { extendTotals } from '../../sheet/operations/extend-totals.js';
import type { Widget } from '../core/widget.js';
import type { Locks } from '../locks/locks.js';

/** Runs `write`. If that fills the empty area between a list and its total, the total's range grows to include it. */
export function withTotals(
  { widget, locks }: { widget: Widget; locks: Locks },
  area: Area,
  write: () => void,
): void {
  const { model } = widget;
  const [filledRows] = model.extent(area);
  write();
  // A total on a sheet with locks is the author's, and stays as it is.
  if (!filledRows && !locks.restricts(model)) extendTotals(model, area);
}
