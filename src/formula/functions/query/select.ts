// Finds the places that meet some clauses: by a scan at first, and by an index once the ranges are in demand.
import { eachPart, joinIndexes, type RangeIndex } from '../../caches/range-index.js';
import { MAX_COLUMNS } from '../../limits.js';
import { Reference, type ValueGrid } from '../../value-grid.js';
import { type Access, type Clause, leaderOf, meets } from './condition.js';
import { type Collector, MatchSet } from './match-set.js';

/** What narrows a selection most cheaply comes first. */
const ACCESS_ORDER: readonly Access[] = ['key', 'numeric key', 'test', 'pattern', 'order'];

type PlaceVisitor = (row: number, column: number) => void;

/**
 * Visits, row by row, at least the places of the filled cells. Unlike `each` it calculates none, for the formula
 * itself may be among the values that the clauses leave out. Halving a large range skips its empty stretches.
 */
function eachPlace(range: ValueGrid, visit: PlaceVisitor, top: number = 0): void {
  const [rows, columns] = range.extent();
  if (range instanceof Reference && rows * columns > MAX_COLUMNS) {
    const half = rows >> 1;
    eachPlace(range.slice(0, 0, half, columns), visit, top);
    return eachPlace(range.slice(half, 0, rows - half, columns), visit, top + half);
  }
  for (let row = 0; row < rows; row++) {
    for (let column = 0; column < columns; column++) visit(top + row, column);
  }
}

function scan(clauses: readonly Clause[], values: ValueGrid, collector: Collector): void {
  const consider: PlaceVisitor = (row, column) => {
    if (meets(clauses, row, column)) collector.one(row, column);
  };
  const leader: Clause | undefined = clauses[leaderOf(clauses)];
  if (!leader) return eachPlace(values, consider);
  const { test } = leader.condition;
  leader.range.each((value, row, column) => {
    if (test(value)) consider(row, column);
  });
}

/** The clauses as a `Query` wants them, and the index of each. */
function arrange(clauses: readonly Clause[], indexes: readonly RangeIndex[]): [Clause[], RangeIndex[]] {
  if (clauses.length === 1) return [[clauses[0]], [indexes[0]]];
  // Equal ranges have one index, and the first of them stands for all.
  const entries = clauses.map(({ condition }, position) => ({
    condition,
    rank: ACCESS_ORDER.indexOf(condition.access),
    first: indexes.indexOf(indexes[position]),
  }));
  entries.sort((one, other) => one.rank - other.rank || one.first - other.first);
  return [
    entries.map(({ condition, first }) => ({ range: clauses[first].range, condition })),
    entries.map(({ first }) => indexes[first]),
  ];
}

/** All the places that could meet the clauses. It is kept for as long as every range it rests on stays as it is. */
function firstSelection(
  clauses: Clause[],
  indexes: RangeIndex[],
  values: ValueGrid,
  valuesIndex: RangeIndex,
): MatchSet {
  const leader = leaderOf(clauses);
  const joint = joinIndexes(leader < 0 ? [...indexes, valuesIndex] : indexes);
  const plan = clauses.reduce((plan, { condition }) => plan + condition.access, `${leader}`);
  return joint.cached(plan, () => {
    const list: number[] = [];
    const { columns } = clauses[0].range;
    const add: PlaceVisitor = (row, column) => void list.push(row * columns + column);
    if (leader < 0) eachPlace(values, add);
    else clauses[leader].range.each((_value, row, column) => add(row, column));
    return new MatchSet(list);
  });
}

/**
 * Searches the ranges in the parts of `eachPart`. Each part gets a collector, given its first row and, where it is
 * indexed, the indexes of the `values` that the collector will read. If blanks meet every clause, there must be
 * values, and places where the first of those is blank may be left out.
 */
export function select(
  clauses: readonly Clause[],
  values: readonly ValueGrid[],
  collectorFor: (top: number, valueIndexes: readonly RangeIndex[]) => Collector,
): void {
  const count = clauses.length;
  const ranges = [...clauses.map(({ range }) => range), ...values];
  eachPart(ranges, count, (parts, indexes, top) => {
    const inPart =
      parts === ranges
        ? clauses
        : clauses.map(({ condition }, position) => ({ range: parts[position], condition }));
    if (!indexes) return scan(inPart, parts[count], collectorFor(top, []));
    const [arranged, searchedIndexes] = arrange(inPart, indexes);
    firstSelection(arranged, searchedIndexes, parts[count], indexes[count]).search({
      clauses: arranged,
      columns: parts[0].columns,
      collector: collectorFor(top, indexes.slice(count)),
    });
  });
}
