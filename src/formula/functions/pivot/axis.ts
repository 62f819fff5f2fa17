// The groups along one side of a GROUPBY or PIVOTBY table, in the order they are shown.
import type { ValueGrid } from '../../value-grid.js';
import type { Value } from '../../value.js';
import { upTo } from '../arrays/lines.js';
import { integersOf } from '../arrays/select.js';
import { bounded } from '../bounded.js';
import { ensure } from '../domain.js';
import { compareInDirection, identityOf } from '../order.js';
import type { Measure } from './source.js';

/** The rows that agree in the first few fields. The root has no keys, and holds them all. */
export interface Group {
  readonly keys: readonly Value[];
  readonly rows: number[];
  readonly parent: Group | undefined;
  readonly children: Map<unknown, Group>;
}

export interface Axis {
  root: Group;
  /** The smallest group of each row of data. */
  groupOfRow: Group[];
  /** The groups that are shown, totals among them. */
  shown: Group[];
  fieldCount: number;
  /** A label for each field. */
  labelsOf(group: Group): Value[];
}

export interface AxisOptions {
  /** 0 for no totals, 1 for the grand total, and one more for each level of subtotals. Negative puts them first. */
  totalDepth?: number;
  /** Columns to sort by, counting the fields and then the measures. Negative descends. */
  sortOrder?: ValueGrid;
  /** Whether groups are sorted as the rows of a table, without regard to the groups they are in. */
  isFlat?: boolean;
}

type Comparison = (first: Group, second: Group) => number;

function newGroup(keys: Value[], parent?: Group): Group {
  return { keys, rows: [], parent, children: new Map() };
}

function groupRows(root: Group, fields: ValueGrid | undefined, rows: number[]): Group[] {
  const groupOfRow: Group[] = [];
  for (const row of rows) {
    let group = root;
    group.rows.push(row);
    for (let field = 0; fields && field < fields.columns; field++) {
      const key = fields.at(row, field);
      const identity = identityOf(key);
      if (!group.children.has(identity)) group.children.set(identity, newGroup([...group.keys, key], group));
      group = group.children.get(identity)!;
      group.rows.push(row);
    }
    groupOfRow[row] = group;
  }
  return groupOfRow;
}

/** By the columns asked for, and then by the fields in turn. A field that a group does not reach plays no part. */
function comparisonOf(
  root: Group,
  fieldCount: number,
  measures: Measure[],
  sortOrder?: ValueGrid,
): Comparison {
  const asked = sortOrder ? integersOf(sortOrder) : [];
  const columns = [...asked, ...upTo(fieldCount).map((field) => field + 1)].map((order) => {
    const index = bounded('size of the sort order', Math.abs(order), 1, fieldCount + measures.length) - 1;
    const results = new Map<Group, Value>();
    const valueOf = (group: Group): Value => {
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

/** Without fields the axis has the one group of all rows. */
export function buildAxis(
  fields: ValueGrid | undefined,
  rows: number[],
  measures: Measure[],
  { totalDepth = 1, sortOrder, isFlat }: AxisOptions,
): Axis {
  const fieldCount = fields?.columns ?? 0;
  const levels = Math.abs(totalDepth);
  ensure(!fields || levels <= fieldCount, 'Each level of totals needs a column of fields.', '#VALUE!');
  ensure(!isFlat || levels < 2, 'Fields that are sorted as a table cannot have subtotals.', '#VALUE!');
  const root = newGroup([]);
  const groupOfRow = groupRows(root, fields, rows);
  const compare = comparisonOf(root, fieldCount, measures, sortOrder);

  const shownIn = (group: Group): Group[] => {
    if (group.keys.length === fieldCount) return [group];
    const members = isFlat ? new Set(rows.map((row) => groupOfRow[row])) : group.children.values();
    const inner = [...members].sort(compare).flatMap(shownIn);
    if (group.keys.length >= levels) return inner;
    return totalDepth < 0 ? [group, ...inner] : [...inner, group];
  };
  const labelsOf = (group: Group): Value[] => {
    const labels = group === root ? [levels > 1 ? 'Grand Total' : 'Total'] : group.keys;
    return upTo(fieldCount).map((field) => labels[field] ?? '');
  };
  return { root, groupOfRow, shown: shownIn(root), fieldCount, labelsOf };
}
