import { parseArea, stringifyArea } from '../../../formula/address.js';
import { type Area, encloses, heightOf, translate, widthOf } from '../../../formula/area.js';
import { withCommas } from '../../../formula/limits.js';
import type { RangeField, Tiling } from '../field.js';
import { loadList } from '../maps/saved-ranges.js';
import { Merges } from './merges.js';

const MAX_COPIED_MERGES = 1_100_000;

function enclosedBy(state: Merges, area: Area): Area[] {
  return state.list(area).filter((merge) => encloses(area, merge));
}

/** Copies only whole merges. Merges that intersect the target are removed, so that they hide no pasted value. */
function copy(state: Merges, source: Merges, { from, to, origin }: Tiling): Merges {
  const merges = enclosedBy(source, from);
  state = state.remove(state.list(to));
  if (!merges.length) return state;
  const [height, width] = [heightOf(from), widthOf(from)];
  if (merges.length * (heightOf(to) / height) * (widthOf(to) / width) > MAX_COPIED_MERGES)
    throw new RangeError(`That would make more than ${withCommas(MAX_COPIED_MERGES)} merged cells.`);
  const firstTop = origin.row + Math.floor((to.top - origin.row) / height) * height;
  const firstLeft = origin.column + Math.floor((to.left - origin.column) / width) * width;
  for (let top = firstTop; top <= to.bottom; top += height) {
    for (let left = firstLeft; left <= to.right; left += width) {
      for (const merge of merges) {
        const placed = translate(merge, top - from.top, left - from.left);
        if (encloses(to, placed)) state = state.add(placed);
      }
    }
  }
  return state;
}

/** A merge within one row moves with that row. Any other would be torn apart, so the sort throws. */
function sort(state: Merges, area: Area, order: ArrayLike<number>): Merges {
  const merges = state.list(area);
  if (!merges.length) return state;
  const torn = merges.find((merge) => heightOf(merge) > 1 || !encloses(area, merge));
  if (torn) throw new Error(`${stringifyArea(torn)} is merged, and cannot be sorted. Unmerge it first.`);
  const newOffsets = new Int32Array(order.length);
  for (let index = 0; index < order.length; index++) newOffsets[order[index]] = index;
  const sorted = merges.map((merge) =>
    translate(merge, area.top + newOffsets[merge.top - area.top] - merge.top, 0),
  );
  return state.remove(merges).addAll(sorted);
}

export const MERGES: RangeField<Merges> = {
  empty: Merges.EMPTY,
  shift: (state, shift) => (state.cells.isEmpty ? state : state.shift(shift)),
  cut: (state, area) => state.remove(enclosedBy(state, area)),
  copy,
  sort,
  changes: (before, after) => before.cells.changes(after.cells),
  unsharedSize: (before, after) => after.cells.unsharedSize(before.cells),
  save(state, within) {
    const merges = within ? enclosedBy(state, within) : state.list();
    return merges.length ? merges.map(stringifyArea) : undefined;
  },
  load(saved, name) {
    let state = Merges.EMPTY;
    loadList(saved, name, (range) => {
      const area = typeof range === 'string' && parseArea(range);
      if (!area) return false;
      const [other] = state.list(area);
      if (other) throw new RangeError(`${range} overlaps ${stringifyArea(other)}.`);
      state = state.add(area);
    });
    return state;
  },
};
