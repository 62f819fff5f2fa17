import type { Area } from '../../../formula/area.js';
import type { RangeState } from '../range-state.js';
import { hiddenSpans } from './is-hidden.js';

type Spans = readonly (readonly [first: number, last: number, ...rest: unknown[]])[];

/** The parts of `first` to `last` that no span covers. `spans` is sorted by start. */
function gaps(first: number, last: number, spans: Spans): [first: number, last: number][] {
  const found: [number, number][] = [];
  for (const [start, end] of spans) {
    if (start > first) found.push([first, start - 1]);
    first = Math.max(first, end + 1);
  }
  return first <= last ? [...found, [first, last]] : found;
}

export function shownParts(rangeState: RangeState, area: Area): Area[] {
  const rows = gaps(area.top, area.bottom, hiddenSpans(rangeState, 'rows', area.top, area.bottom));
  return gaps(area.left, area.right, hiddenSpans(rangeState, 'columns', area.left, area.right)).flatMap(
    ([left, right]) => rows.map(([top, bottom]) => ({ top, left, bottom, right })),
  );
}

/** The parts of an area that no filter hides, from the top down. */
export function unfilteredParts(rangeState: RangeState, area: Area): Area[] {
  const hidden = rangeState
    .get('filters')
    .flatMap(({ hiddenRows }) => hiddenRows.filledRuns(area.top, area.bottom))
    .sort((first, second) => first[0] - second[0]);
  return gaps(area.top, area.bottom, hidden).map(([top, bottom]) => ({ ...area, top, bottom }));
}

export function isFiltered(rangeState: RangeState, { top, bottom }: Area): boolean {
  return rangeState.get('filters').some(({ hiddenRows }) => hiddenRows.filledRuns(top, bottom).length > 0);
}
