import type { ValueGrid } from '../../value-grid.js';
import type { Value } from '../../value.js';
import { integersOf } from '../arrays/filter-sort.js';
import { upTo } from '../arrays/lines.js';
import { checkBounds } from '../check-bounds.js';
import { ensure } from '../domain.js';
import { compareInDirection, groupKeyOf } from '../order.js';
import type { PivotMeasure } from './source.js';

/** The data rows whose leading fields equal `keys`. The root has no keys, and holds every row. */
export interface PivotGroup {
  readonly keys: readonly Value[];
  readonly rows: number[];
  readonly parent: PivotGroup | undefined;
  readonly children: Map<unknown, PivotGroup>;
}

/** The tree of groups along one side of a GROUPBY or PIVOTBY table. */
export interface PivotAxis {
  root: PivotGroup;
  /** The leaf group of each data row. */
  groupOfRow: PivotGroup[];
  /** In display order, totals included. */
  shown: PivotGroup[];
  fieldCount: number;
  labelsOf(group: PivotGroup): Value[];
}

export interface AxisOptions {
  /** 0 for no totals, 1 for the grand total, and one more for each level of subtotals. Negative puts them first. */
  totalDepth?: number;
  /** One-based columns to sort by, counting the fields and then the measures. Negative descends. */
  sortOrder?: ValueGrid;
  /** Whether the leaf groups are sorted as one list, ignoring their parents. */
  isFlat?: boolean;
}

type Comparison = (first: PivotGroup, second: PivotGroup) => number;

function newGroup(keys: Value[], parent?: PivotGroup): PivotGroup {
  return { keys, rows: [], parent, children: new Map() };
}

function groupRows(root: PivotGroup, fields: ValueGrid | undefined, rows: number[]): PivotGroup[] {
  const groupOfRow: PivotGroup[] = [];
  for (const row of rows) {
    let group = root;
    group.rows.push(row);
    for (let field = 0; fields && field < fields.columns; field++) {
      const key = fields.at(row, field);
      const groupKey = groupKeyOf(key);
      if (!group.children.has(groupKey)) group.children.set(groupKey, newGroup([...group.keys, key], group));
      group = group.children.get(groupKey)!;
      group.rows.push(row);
    }
    groupOfRow[row] = group;
  }
  return groupOfRow;
}

/** Compares by `sortOrder`, then by each field. A field deeper than the groups is ignored. */
function comparisonOf(
  root: PivotGroup,
  fieldCount: number,
  measures: PivotMeasure[],
  sortOrder?: ValueGrid,
): Comparison {
  const requested = sortOrder ? integersOf(sortOrder) : [];
  const columns = [...requested, ...upTo(fieldCount).map((field) => field + 1)].map((order) => {
    const index = checkBounds('size of the sort order', Math.abs(order), 1, fieldCount + measures.length) - 1;
    const results = new Map<PivotGroup, Value>();
    const valueOf = (group: PivotGroup): Value => {
      if (index < fieldCount) return group.keys[index] ?? null;
      if (!results.has(group))
        results.set(group, measures[index - fieldCount].calculate(group.rows, root.rows));
      return results.get(group)!;
    };
    return { valueOf, direction: Math.sign(order) };
  });
  return (first, second) => {
    for (const { valueOf, direction } of columns) {
      const order = compareInDirection(valueOf(first), valueOf(second), direction);
      if (order) return order;
    }
    return 0;
  };
}

/** Without fields, the axis has only the root group. */
export function buildAxis(
  fields: ValueGrid | undefined,
  rows: number[],
  measures: PivotMeasure[],
  { totalDepth = 1, sortOrder, isFlat }: AxisOptions,
): PivotAxis {
  const fieldCount = fields?.columns ?? 0;
  const levels = Math.abs(totalDepth);
  ensure(!fields || levels <= fieldCount, 'Each level of totals needs a column of fields.', '#VALUE!');
  ensure(!isFlat || levels < 2, 'Fields that are sorted as a table cannot have subtotals.', '#VALUE!');
  const root = newGroup([]);
  const groupOfRow = groupRows(root, fields, rows);
  const compare = comparisonOf(root, fieldCount, measures, sortOrder);

  const shownIn = (group: PivotGroup): PivotGroup[] => {
    if (group.keys.length === fieldCount) return [group];
    const members = isFlat ? new Set(rows.map((row) => groupOfRow[row])) : group.children.values();
    const inner = [...members].sort(compare).flatMap(shownIn);
    if (group.keys.length >= levels) return inner;
    return totalDepth < 0 ? [group, ...inner] : [...inner, group];
  };
  const labelsOf = (group: PivotGroup): Value[] => {
    const labels = group === root ? [levels > 1 ? 'Grand Total' : 'Total'] : group.keys;
    return upTo(fieldCount).map((field) => labels[field] ?? '');
  };
  return { root, groupOfRow, shown: shownIn(root), fieldCount, labelsOf };
}
