import type { Axis } from '../field.js';
import type { RangeState } from '../range-state.js';

export function isRowFiltered(rangeState: RangeState, row: number): boolean {
  return rangeState.get('filters').some(({ hiddenRows }) => hiddenRows.at(row));
}

export function isRowHidden(rangeState: RangeState, row: number): boolean {
  return !!rangeState.get('hiddenRows').at(row) || isRowFiltered(rangeState, row);
}

export function isColumnHidden(rangeState: RangeState, column: number): boolean {
  return !!rangeState.get('hiddenColumns').at(column);
}

/** The runs of lines hidden by hand or by a filter, ascending. No two touch. */
export function hiddenSpans(
  rangeState: RangeState,
  axis: Axis,
  first?: number,
  last?: number,
): [first: number, last: number][] {
  const maps =
    axis === 'rows'
      ? [rangeState.get('hiddenRows'), ...rangeState.get('filters').map(({ hiddenRows }) => hiddenRows)]
      : [rangeState.get('hiddenColumns')];
  const spans: [number, number][] = [];
  for (const [start, end] of maps
    .flatMap((map) => map.filledRuns(first, last))
    .sort((one, other) => one[0] - other[0])) {
    const open = spans.at(-1);
    if (open && start <= open[1] + 1) open[1] = Math.max(open[1], end);
    else spans.push([start, end]);
  }
  return spans;
}
