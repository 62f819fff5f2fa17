import type { LoadContext, RangeField } from '../field.js';
import { CellMap } from './cell-map.js';
import { loadRanges, saveRanges } from './saved-ranges.js';

interface Options<T> {
  /** Parses a saved value, and throws if it is bad. */
  read(saved: unknown, context: LoadContext): T | undefined;
  /** Whether inserted cells are empty, instead of inheriting from the cells before them. */
  startEmpty?: boolean;
}

/** Defines a field with a value per cell, saved as an object from ranges to values. */
export function cellField<T>({ read, startEmpty }: Options<T>): RangeField<CellMap<T>> {
  const empty = CellMap.empty<T>();
  return {
    empty,
    shift: (state, shift) => state.shift(shift, startEmpty),
    cut: (state, area) => state.set(area, undefined),
    copy: (state, source, tiling) => state.copy(source, tiling),
    sort: (state, area, order) => state.sort(area, order),
    changes: (before, after) => before.changes(after),
    unsharedSize: (before, after) => after.unsharedSize(before),
    save: (state, within) => saveRanges(state.areas(within)),
    load(saved, name, context) {
      let state = empty;
      loadRanges(saved, name, (area, value) => void (state = state.set(area, read(value, context))));
      return state;
    },
  };
}
