import { type Area, sameArea, WHOLE_SHEET } from '../../../formula/area.js';
import { MAX_COLUMNS, MAX_ROWS } from '../../../formula/limits.js';
import type { Axis, RangeField } from '../field.js';
import { LineMap } from './line-map.js';
import { loadRanges, saveRanges } from './saved-ranges.js';

export type LineValues<T> = LineMap<T | undefined>;

interface Options<T> {
  axis: Axis;
  /** Parses a saved value, and throws if it is bad. */
  read(saved: unknown): T;
  /** Whether inserted lines are empty, instead of inheriting from the line before them. */
  startEmpty?: boolean;
}

export function areaOfLines(axis: Axis, first: number, last: number): Area {
  return axis === 'rows'
    ? { ...WHOLE_SHEET, top: first, bottom: last }
    : { ...WHOLE_SHEET, left: first, right: last };
}

export function spanOf(axis: Axis, { top, left, bottom, right }: Area): [first: number, last: number] {
  return axis === 'rows' ? [top, bottom] : [left, right];
}

export function isWholeLines(axis: Axis, area: Area): boolean {
  return sameArea(area, areaOfLines(axis, ...spanOf(axis, area)));
}

/** Defines a field with a value per row or column. It follows inserts and deletes, but not moves of cells. */
export function lineField<T>({ axis, read, startEmpty }: Options<T>): RangeField<LineValues<T>> {
  const empty = LineMap.filled<T | undefined>(axis === 'rows' ? MAX_ROWS : MAX_COLUMNS, undefined);
  const inserted = startEmpty ? () => undefined : undefined;
  return {
    empty,
    shift: (state, shift) => (shift.axis === axis ? state.shift(shift.index, shift.count, inserted) : state),
    *changes(before, after) {
      for (const [first, last] of before.differences(after)) yield areaOfLines(axis, first, last);
    },
    unsharedSize: (before, after) => after.unsharedSize(before),
    save: (state, within) =>
      within
        ? undefined
        : saveRanges(
            state.filledRuns().map(([first, last, value]) => [areaOfLines(axis, first, last), value]),
          ),
    load(saved, name) {
      let state = empty;
      loadRanges(saved, name, (area, value) => {
        if (!isWholeLines(axis, area)) return false;
        state = state.set(...spanOf(axis, area), read(value));
      });
      return state;
    },
  };
}
