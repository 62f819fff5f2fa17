import { Summary } from '../../arithmetic/summary.js';
import { cachedTotal, summing } from '../../caches/block-results.js';
import { cachedOver } from '../../caches/range-index.js';
import { Reference, type ValueGrid } from '../../value-grid.js';
import { CellError, type Temporal, type Value } from '../../value.js';
import type { Arithmetic } from '../../workbook-structure.js';
import { columnOf } from '../arrays/lines.js';
import { eachSparse } from '../query/mask.js';

/** The cells that SUBTOTAL or AGGREGATE leaves out. `hidden`, for rows hidden by hand, needs `filtered`. */
export interface Exclusions {
  subtotals: boolean;
  filtered: boolean;
  hidden: boolean;
  errors: boolean;
}

function isExcluded({ sheet }: Reference, row: number, column: number, exclude: Exclusions): boolean {
  const visibility = exclude.filtered ? sheet.rowVisibility(row) : 'shown';
  if (visibility === 'filtered' || (visibility === 'hidden' && exclude.hidden)) return true;
  return exclude.subtotals && (sheet.calls(row, column, 'SUBTOTAL') || sheet.calls(row, column, 'AGGREGATE'));
}

function eachIncluded(
  grid: ValueGrid,
  exclude: Exclusions,
  visit: (value: Value, kind?: Temporal) => void,
): void {
  const isExcludedError = (value: Value): boolean => exclude.errors && value instanceof CellError;
  eachSparse(grid, isExcludedError, (value, row, column) => {
    if (isExcludedError(value)) return;
    if (!(grid instanceof Reference)) return visit(value);
    row += grid.top;
    column += grid.left;
    if (!isExcluded(grid, row, column, exclude)) visit(value, grid.sheet.temporalAt(row, column));
  });
}

/** Calling `hasHiddenRows` also makes the formula depend on row visibility, even on a cache hit. */
function cacheKey(grid: ValueGrid, { subtotals, filtered, hidden, errors }: Exclusions): string {
  const seesHiding = filtered && grid instanceof Reference && grid.sheet.hasHiddenRows();
  return `skipping ${subtotals} ${seesHiding} ${hidden} ${errors}`;
}

export function includedValues(grid: ValueGrid, exclude: Exclusions): ValueGrid {
  return cachedOver([grid], cacheKey(grid, exclude), () => {
    const values: Value[] = [];
    eachIncluded(grid, exclude, (value) => values.push(value));
    return columnOf(values);
  });
}

export function includedSummary(
  ranges: readonly Reference[],
  exclude: Exclusions,
  arithmetic: Arithmetic,
): Summary {
  const add = (summary: Summary, [part]: readonly ValueGrid[]): void =>
    eachIncluded(part, exclude, (value, kind) =>
      kind ? summary.addTemporal(value as number, kind) : summary.add(value),
    );
  const total = new Summary(arithmetic);
  for (const range of ranges)
    total.merge(cachedTotal([range], summing(cacheKey(range, exclude), arithmetic, add)));
  return total;
}
