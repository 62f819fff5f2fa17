import { countLeading } from '../../count-leading.js';
import { type Grid, Reference } from '../../grid.js';
import { MAX_COLUMNS } from '../../limits.js';
import { Summary } from '../../arithmetic/summary.js';
import type { Value } from '../../value.js';
import { keyOf } from '../order.js';
import { eachPart, RangeIndex } from '../range-index.js';
import { type Criterion, negate } from './criterion.js';

/** So few cells are tested faster than their totals are stored. */
const FEW_CELLS: number = 8;

/*
 * Throughout, `ranges` holds one range for each criterion and then, unless cells are only counted, the
 * range of the values to total.
 */

function addIfMet(
  summary: Summary,
  ranges: Grid[],
  criteria: Criterion[],
  row: number,
  column: number,
): void {
  for (let index = 0; index < criteria.length; index++) {
    if (!criteria[index].test(ranges[index].at(row, column))) return;
  }
  const values: Grid | undefined = ranges[criteria.length];
  const value = values ? values.at(row, column) : 1;
  if (typeof value === 'number' && values instanceof Reference) {
    summary.addTemporal(value, values.sheet.temporalAt(values.top + row, values.left + column));
  } else summary.add(value);
}

function tallyPositions(ranges: Grid[], criteria: Criterion[], positions: number[]): Summary {
  const summary = new Summary();
  const { columns } = ranges[0];
  for (const position of positions) {
    addIfMet(summary, ranges, criteria, Math.floor(position / columns), position % columns);
  }
  return summary;
}

/**
 * Visits, row by row, at least the places of the filled cells. Unlike `each` it calculates none, for the formula
 * itself may be among the values that the criteria leave out. Halving a large range skips its empty stretches.
 */
function eachPlace(range: Grid, top: number, visit: (row: number, column: number) => void): void {
  const [rows, columns] = range.extent();
  if (range instanceof Reference && rows * columns > MAX_COLUMNS) {
    const half = rows >> 1;
    eachPlace(range.slice(0, 0, half, columns), top, visit);
    return eachPlace(range.slice(half, 0, rows - half, columns), top + half, visit);
  }
  for (let row = 0; row < rows; row++) {
    for (let column = 0; column < columns; column++) visit(top + row, column);
  }
}

function scan(ranges: Grid[], criteria: Criterion[]): Summary {
  const summary = new Summary();
  // Where blanks cannot meet a criterion, only the filled cells of its range need a look.
  const leader = criteria.findIndex(({ test }) => !test(null));
  if (leader >= 0) {
    const { test } = criteria[leader];
    ranges[leader].each((value, row, column) => {
      if (test(value)) addIfMet(summary, ranges, criteria, row, column);
    });
    return summary;
  }
  eachPlace(ranges.at(-1)!, 0, (row, column) => addIfMet(summary, ranges, criteria, row, column));
  return summary;
}

/** The totals of some keys' cells. Their error is the first on the sheet, whatever the order of the keys. */
class KeyTotals extends Summary {
  firstErrorAt: number = Infinity;

  include(other: KeyTotals): this {
    if (other.firstErrorAt < this.firstErrorAt) {
      this.firstErrorAt = other.firstErrorAt;
      this.error = other.error;
    }
    return this.merge(other);
  }
}

/**
 * Comparisons on one range take a run of its sorted keys, and a segment tree has the totals of any run. Its
 * nodes are worked out when first needed, so no value is read that a scan would not read.
 */
function tallyRun(ranges: Grid[], criteria: Criterion[], index: RangeIndex, joint: RangeIndex): Summary {
  const [range] = ranges;
  const values = ranges.slice(criteria.length);
  const type = typeof criteria[0].operand;
  const [keys, tree] = joint.keep(type + criteria.length, (): [Value[], KeyTotals[]] => {
    const keys = index.sortedKeys(range).filter((key) => typeof key === type);
    return [keys, new Array<KeyTotals>(2 * keys.length)];
  });
  const nodeAt = (node: number): KeyTotals => (tree[node] ??= buildNode(node));
  const buildNode = (node: number): KeyTotals => {
    const totals = new KeyTotals();
    if (node < keys.length) return totals.include(nodeAt(2 * node)).include(nodeAt(2 * node + 1));
    for (const position of index.groups(range).get(keys[node - keys.length])!) {
      addIfMet(totals, values, [], Math.floor(position / range.columns), position % range.columns);
      if (totals.error) totals.firstErrorAt = Math.min(totals.firstErrorAt, position);
    }
    return totals;
  };

  let start = 0;
  let end = keys.length;
  for (const { operator, test } of criteria) {
    const isUpper = operator[0] === '<';
    const edge = countLeading(keys.length, (position) => test(keys[position]) === isUpper);
    if (isUpper) end = Math.min(end, edge);
    else start = Math.max(start, edge);
  }
  const totals = new KeyTotals();
  for (start += keys.length, end += keys.length; start < end; start >>= 1, end >>= 1) {
    if (start & 1) totals.include(nodeAt(start++));
    if (end & 1) totals.include(nodeAt(--end));
  }
  return totals;
}

function tallyIndexed(ranges: Grid[], criteria: Criterion[], indexes: RangeIndex[]): Summary {
  let candidates: number[] | undefined;
  criteria.forEach(({ operator, operand }, position) => {
    if (operator !== '=' || operand === undefined) return;
    const groups = indexes[position].groups(ranges[position], typeof operand === 'number');
    const group = groups.get(keyOf(operand)) ?? [];
    if (!candidates || group.length < candidates.length) candidates = group;
  });
  const tallyAfresh = (): Summary =>
    candidates ? tallyPositions(ranges, criteria, candidates) : scan(ranges, criteria);
  // An array's index can outlive the recalculation, so totals would pile up in it.
  if ((candidates && candidates.length < FEW_CELLS) || !(ranges[0] instanceof Reference))
    return tallyAfresh();

  // A range that changes gets a new index, so what is kept under a chain of them never goes stale.
  const joint = indexes.reduce((chain, index) => chain.keep(index, () => new RangeIndex()), indexes[0]);
  const isRun = criteria.every(
    ({ operator, operand }, position) =>
      /^[<>]=?$/.test(operator) &&
      operand !== undefined &&
      typeof operand === typeof criteria[0].operand &&
      indexes[position] === indexes[0],
  );
  if (isRun) return tallyRun(ranges, criteria, indexes[0], joint);
  return joint.keep(JSON.stringify(criteria.map(({ name }) => name)), tallyAfresh);
}

/** The totals of the values at the places that meet every criterion. */
export function tally(ranges: Grid[], criteria: Criterion[]): Summary {
  const summary = new Summary();
  eachPart(ranges, criteria.length, (parts, indexes) => {
    summary.merge(indexes ? tallyIndexed(parts, criteria, indexes) : scan(parts, criteria));
  });
  return summary;
}

/** How many places meet every criterion. */
export function countMatches(ranges: Grid[], criteria: Criterion[]): number {
  if (criteria.some(({ test }) => !test(null))) return tally(ranges, criteria).filled;
  // Blanks count, and may be billions: take away instead the places where each criterion is the first to fail.
  return criteria.reduce(
    (count, criterion, position) =>
      count -
      tally(ranges.slice(0, position + 1), [...criteria.slice(0, position), negate(criterion)]).filled,
    ranges[0].rows * ranges[0].columns,
  );
}
