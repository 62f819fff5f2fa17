import type { Axis } from '../kind.js';
import type { Layout } from '../sheet-layout.js';

export function isRowFiltered(layout: Layout, row: number): boolean {
  return layout.get('filters').some(({ hiddenRows }) => hiddenRows.at(row));
}

/** By hand or by a filter. */
export function isRowHidden(layout: Layout, row: number): boolean {
  return !!layout.get('hiddenRows').at(row) || isRowFiltered(layout, row);
}

export function isColumnHidden(layout: Layout, column: number): boolean {
  return !!layout.get('hiddenColumns').at(column);
}

/** The stretches of lines that are hidden, by hand or by a filter. They ascend, and no two touch. */
export function hiddenSpans(
  layout: Layout,
  axis: Axis,
  first?: number,
  last?: number,
): [first: number, last: number][] {
  const maps =
    axis === 'rows'
      ? [layout.get('hiddenRows'), ...layout.get('filters').map(({ hiddenRows }) => hiddenRows)]
      : [layout.get('hiddenColumns')];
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
