import { type Area, sameArea, WHOLE_SHEET } from '../../../formula/area.js';
import { MAX_COLUMNS, MAX_ROWS } from '../../../formula/limits.js';
import type { Axis, RangeField } from '../field.js';
import { LineMap } from './line-map.js';
import { loadRanges, saveRanges } from './saved-ranges.js';

/** A value, or none, for every row or every column. */
export type Lines<T> = LineMap<T | undefined>;

interface Options<T> {
  axis: Axis;
  /** Checks a saved value. It throws to say what is wrong. */
  read(saved: unknown): T;
  /** Whether inserted lines have no value, instead of that of the line before them. */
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

/** A kind that gives rows or columns a value each. It follows inserts and deletes, and stays when cells move. */
export function lineField<T>({ axis, read, startEmpty }: Options<T>): RangeField<Lines<T>> {
  const empty: Lines<T> = LineMap.filled<T | undefined>(axis === 'rows' ? MAX_ROWS : MAX_COLUMNS, undefined);
  const inserted = startEmpty ? () => undefined : undefined;
  return {
    empty,
    shift: (state, shift) => (shift.axis === axis ? state.shift(shift.index, shift.count, inserted) : state),
    *changes(before, after) {
      for (const [first, last] of before.differences(after)) yield areaOfLines(axis, first, last);
    },
    weigh: (before, after) => after.weigh(before),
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
