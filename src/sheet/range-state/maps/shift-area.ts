import { type Area, LAST_COLUMN, LAST_ROW } from '../../../formula/area.js';
import type { Axis, Shift } from '../field.js';
import { spanOf } from './line-field.js';

export function lastOf(axis: Axis): number {
  return axis === 'rows' ? LAST_ROW : LAST_COLUMN;
}

export function withSpan(axis: Axis, area: Area, first: number, last: number): Area {
  return axis === 'rows' ? { ...area, top: first, bottom: last } : { ...area, left: first, right: last };
}

/** Adjusts an area to an insert or delete, like a reference. `undefined` if the whole area is gone. */
export function shiftArea(area: Area, { axis, index, count }: Shift): Area | undefined {
  const [start, end] = spanOf(axis, area);
  if (end < index || end - start === lastOf(axis)) return area;
  const first = start < index ? start : Math.max(start + count, index);
  const last = Math.min(Math.max(end + count, index - 1), lastOf(axis));
  return first <= last ? withSpan(axis, area, first, last) : undefined;
}
