import { type Check, numberFrom } from '../checks.js';
import type { RangeField } from '../field.js';
import { areaOfLines, isWholeLines, lineField, type Lines } from '../maps/line-field.js';
import { saveRanges } from '../maps/saved-ranges.js';

/** In points: Excel's limit. */
export const MAX_ROW_HEIGHT: number = 409.5;

export const checkHeight: Check<number> = numberFrom(0.25, MAX_ROW_HEIGHT);

/** The height of each row that was given one, in points. Only whole rows take their heights along. */
export const HEIGHTS: RangeField<Lines<number>> = {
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
