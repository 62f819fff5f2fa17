import { type Check, numberFrom } from '../checks.js';
import type { RangeField } from '../field.js';
import { areaOfLines, isWholeLines, lineField, type LineValues } from '../maps/line-field.js';
import { saveRanges } from '../maps/saved-ranges.js';

/** In points: Excel's limit. */
export const MAX_ROW_HEIGHT: number = 409.5;

export const checkHeight: Check<number> = numberFrom(0.25, MAX_ROW_HEIGHT);

/** Explicit row heights, in points. They move, copy and sort only with whole rows. */
export const HEIGHTS: RangeField<LineValues<number>> = {
  ...lineField({ axis: 'rows', read: (points) => checkHeight(points, 'A row height') }),
  cut: (state, area) => (isWholeLines('rows', area) ? state.set(area.top, area.bottom, undefined) : state),
  copy: (state, source, { from, to, origin }) =>
    isWholeLines('rows', from) && isWholeLines('rows', to)
      ? state.setRuns(source.repeat([from.top, from.bottom], [to.top, to.bottom], origin.row))
      : state,
  sort: (state, area, order) => (isWholeLines('rows', area) ? state.reorder(area.top, order) : state),
  save(state, within) {
    if (within && !isWholeLines('rows', within)) return undefined;
    const runs = state.filledRuns(within?.top, within?.bottom);
    return saveRanges(runs.map(([first, last, points]) => [areaOfLines('rows', first, last), points]));
  },
};
