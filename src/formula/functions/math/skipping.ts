// The values that count for SUBTOTAL and AGGREGATE.
import { Summary } from '../../arithmetic/summary.js';
import { cachedTotal } from '../../caches/block-results.js';
import { cachedOver } from '../../caches/range-index.js';
import { Reference, type ValueGrid } from '../../value-grid.js';
import { CellError, type Temporal, type Value } from '../../value.js';
import type { Arithmetic } from '../../workbook-structure.js';
import { columnOf } from '../arrays/lines.js';
import { eachBut } from '../query/mask.js';

/** What is left out. */
export interface Skips {
  subtotals: boolean;
  filtered: boolean;
  hidden: boolean;
  errors: boolean;
}

function isSkipped({ sheet }: Reference, row: number, column: number, skips: Skips): boolean {
  const visibility = skips.filtered ? sheet.rowVisibility(row) : 'shown';
  if (visibility === 'filtered' || (visibility === 'hidden' && skips.hidden)) return true;
  return skips.subtotals && (sheet.calls(row, column, 'SUBTOTAL') || sheet.calls(row, column, 'AGGREGATE'));
}

/** Visits the values that count, with the kind of each that is a date or a duration. */
function eachThatCounts(grid: ValueGrid, skips: Skips, visit: (value: Value, kind?: Temporal) => void): void {
  const isSkippedError = (value: Value): boolean => skips.errors && value instanceof CellError;
  eachBut(grid, isSkippedError, (value, row, column) => {
    if (isSkippedError(value)) return;
    if (!(grid instanceof Reference)) return visit(value);
    row += grid.top;
    column += grid.left;
    if (!isSkipped(grid, row, column, skips)) visit(value, grid.sheet.temporalAt(row, column));
  });
}

/** Asking for the hidden rows also makes the formula depend on them, even where it takes what another has built. */
function keyFor(grid: ValueGrid, { subtotals, filtered, hidden, errors }: Skips): string {
  const seesHiding = filtered && grid instanceof Reference && grid.sheet.hasHiddenRows();
  return `skipping ${subtotals} ${seesHiding} ${hidden} ${errors}`;
}

/** The values as a column. */
export function valuesThatCount(grid: ValueGrid, skips: Skips): ValueGrid {
  return cachedOver([grid], keyFor(grid, skips), () => {
    const values: Value[] = [];
    eachThatCounts(grid, skips, (value) => values.push(value));
    return columnOf(values);
  });
}

export function summaryOfWhatCounts(
  ranges: readonly Reference[],
  skips: Skips,
  arithmetic: Arithmetic,
): Summary {
  const create = (): Summary => new Summary(arithmetic);
  const add = (summary: Summary, [part]: readonly ValueGrid[]): void =>
    eachThatCounts(part, skips, (value, kind) =>
      kind ? summary.addTemporal(value as number, kind) : summary.add(value),
    );
  const total = create();
  for (const range of ranges)
    total.merge(cachedTotal([range], { name: `${arithmetic} ${keyFor(range, skips)}`, create, add }));
  return total;
}
