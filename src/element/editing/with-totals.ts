import type { Area } from '../../formula/area.js';
import { extendTotals } from '../../sheet/operations/extend-totals.js';
import type { Widget } from '../core/widget.js';
import type { Locks } from '../locks/locks.js';

/** Writes to an area. If that was the gap between a list and its total, the total takes it in. */
export function withTotals(
  { widget, locks }: { widget: Widget; locks: Locks },
  area: Area,
  write: () => void,
): void {
  const { model } = widget;
  const [filledRows] = model.extent(area);
  write();
  // A locked total is the author's, and stays as it is.
  if (!filledRows && !locks.restricts(model)) extendTotals(model, area);
}
