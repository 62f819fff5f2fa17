// The query engine behind SUMIFS, lookups and masks. It finds the cells that meet a conjunction of clauses, with
// adaptive indexing: ranges are scanned at first, and searched through a tree of `MatchSet`s once queried often.
import { eachPart, joinIndexes, type RangeIndex } from '../../caches/range-index.js';
import { MAX_COLUMNS } from '../../limits.js';
import { Reference, type ValueGrid } from '../../value-grid.js';
import { type AccessMethod, type Clause, findDrivingClause, meets } from './condition.js';
import { MatchSet, type MatchSink } from './match-set.js';

/** The cheapest access method comes first. */
const ACCESS_ORDER: readonly AccessMethod[] = ['key', 'numeric key', 'test', 'pattern', 'order'];

type CellVisitor = (row: number, column: number) => void;

/** Visits at least the filled cells, without calculating any: an unmatched cell may be the formula itself. */
function eachCandidate(range: ValueGrid, visit: CellVisitor, top: number = 0): void {
  const [rows, columns] = range.extent();
  if (range instanceof Reference && rows * columns > MAX_COLUMNS) {
    // Halving a large range skips its empty stretches.
    const half = rows >> 1;
    eachCandidate(range.slice(0, 0, half, columns), visit, top);
    return eachCandidate(range.slice(half, 0, rows - half, columns), visit, top + half);
  }
  for (let row = 0; row < rows; row++) {
    for (let column = 0; column < columns; column++) visit(top + row, column);
  }
}

function scan(clauses: readonly Clause[], values: ValueGrid, sink: MatchSink): void {
  const consider: CellVisitor = (row, column) => {
    if (meets(clauses, row, column)) sink.addCell(row, column);
  };
  const driver: Clause | undefined = clauses[findDrivingClause(clauses)];
  if (!driver) return eachCandidate(values, consider);
  const { test } = driver.condition;
  driver.range.each((value, row, column) => {
    if (test(value)) consider(row, column);
  });
}

/** Sorts the clauses as `Query` requires, and their indexes to match. */
function sortClauses(clauses: readonly Clause[], indexes: readonly RangeIndex[]): [Clause[], RangeIndex[]] {
  if (clauses.length === 1) return [[clauses[0]], [indexes[0]]];
  // Equal ranges share an index, and the first of them stands for all.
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

/** Every cell that could meet the clauses. The set is cached until one of its ranges changes. */
function rootMatchSet(
  clauses: Clause[],
  indexes: RangeIndex[],
  values: ValueGrid,
  valuesIndex: RangeIndex,
): MatchSet {
  const driver = findDrivingClause(clauses);
  const joint = joinIndexes(driver < 0 ? [...indexes, valuesIndex] : indexes);
  const plan = clauses.reduce((plan, { condition }) => plan + condition.access, `${driver}`);
  return joint.cached(plan, () => {
    const offsets: number[] = [];
    const { columns } = clauses[0].range;
    const add: CellVisitor = (row, column) => void offsets.push(row * columns + column);
    if (driver < 0) eachCandidate(values, add);
    else clauses[driver].range.each((_value, row, column) => add(row, column));
    return new MatchSet(offsets);
  });
}

/**
 * Queries the ranges part by part. `sinkFor` gets each part's first row and, if it is indexed, the indexes of the
 * `values` that the sink reads. If blanks meet every clause, `values[0]` is required and its blanks may be skipped.
 */
export function runQuery(
  clauses: readonly Clause[],
  values: readonly ValueGrid[],
  sinkFor: (top: number, valueIndexes: readonly RangeIndex[]) => MatchSink,
): void {
  const count = clauses.length;
  const ranges = [...clauses.map(({ range }) => range), ...values];
  eachPart(ranges, count, (parts, indexes, top) => {
    const inPart =
      parts === ranges
        ? clauses
        : clauses.map(({ condition }, position) => ({ range: parts[position], condition }));
    if (!indexes) return scan(inPart, parts[count], sinkFor(top, []));
    const [sorted, searchedIndexes] = sortClauses(inPart, indexes);
    rootMatchSet(sorted, searchedIndexes, parts[count], indexes[count]).search({
      clauses: sorted,
      columns: parts[0].columns,
      sink: sinkFor(top, indexes.slice(count)),
    });
  });
}
