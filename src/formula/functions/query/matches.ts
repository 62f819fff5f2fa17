// Totals, counts and offsets of the cells that meet a list of clauses.
import { Summary } from '../../arithmetic/summary.js';
import { joinIndexes, type RangeIndex } from '../../caches/range-index.js';
import { runningTotal } from '../../caches/running-total.js';
import { MAX_COLUMNS } from '../../limits.js';
import { Reference, type ValueGrid } from '../../value-grid.js';
import type { Value } from '../../value.js';
import type { Arithmetic } from '../../workbook-structure.js';
import { groupKeyOf } from '../order.js';
import { type Clause, findDrivingClause, negate } from './condition.js';
import type { MatchSet } from './match-set.js';
import { partitionKey } from './partition.js';
import { runQuery } from './run-query.js';

/** The expression to aggregate: what each match adds to a summary. */
export interface Summand {
  /** All the grids that `add` reads. A cell that is blank in the first adds nothing to the sum. */
  readonly grids: readonly ValueGrid[];
  /** The cache key among summands over the same grids. */
  readonly name: string;
  add(summary: Summary, row: number, column: number): void;
}

/** A summand's name can contain any number, so the cache for the same grids is capped. */
const MAX_SUMMANDS = 8;

/** Adds a value as `grid.summarize` would, in whatever order the cells arrive. */
export function addValueOf(
  summary: Summary,
  grid: ValueGrid,
  row: number,
  column: number,
  value: Value,
): void {
  if (!(grid instanceof Reference)) return summary.add(value, row * MAX_COLUMNS + column);
  if (typeof value !== 'number') return summary.add(value, (grid.top + row) * MAX_COLUMNS + column);
  summary.addTemporal(value, grid.sheet.temporalAt(grid.top + row, grid.left + column));
}

function totalsCache(indexes: readonly RangeIndex[], name: string): WeakMap<MatchSet, Summary> {
  const byName = joinIndexes(indexes).cached('totals', () => new Map<string, WeakMap<MatchSet, Summary>>());
  if (!byName.has(name)) {
    if (byName.size === MAX_SUMMANDS) byName.clear();
    byName.set(name, new WeakMap());
  }
  return byName.get(name)!;
}

export function totalMatches(clauses: readonly Clause[], summand: Summand, arithmetic: Arithmetic): Summary {
  const summary = new Summary(arithmetic);
  const { columns } = clauses[0].range;
  runQuery(clauses, summand.grids, (top, indexes) => {
    let cache: WeakMap<MatchSet, Summary> | undefined;
    const summarize = ({ offsets, start, end }: MatchSet): Summary => {
      const totals = new Summary(arithmetic);
      for (let index = start; index < end; index++) {
        summand.add(totals, top + Math.floor(offsets[index] / columns), offsets[index] % columns);
      }
      return totals;
    };
    return {
      addCell: (row, column) => summand.add(summary, top + row, column),
      addSet(matches) {
        cache ??= totalsCache(indexes, arithmetic + summand.name);
        let totals = cache.get(matches);
        if (!totals) cache.set(matches, (totals = summarize(matches)));
        summary.merge(totals);
      },
    };
  });
  return summary;
}

/** Counts a key in a range that grows from formula to formula, as in `COUNTIF(A$1:A9,A9)` filled down. */
function runningCount({ range, condition: { access, operand } }: Clause): number | undefined {
  if (access !== 'key' && access !== 'numeric key') return undefined;
  const counts = runningTotal([range], {
    name: access === 'key' ? 'counts' : 'numeric counts',
    create: () => new Map<Value, number>(),
    add: (counts, [part]) =>
      part.each((value) => {
        const key = partitionKey(access, value);
        counts.set(key, (counts.get(key) ?? 0) + 1);
      }),
  });
  return counts && (counts.get(groupKeyOf(operand)) ?? 0);
}

export function countMatches(clauses: readonly Clause[]): number {
  if (findDrivingClause(clauses) < 0) {
    // Blanks match, and may be billions. So subtract the cells where each clause is the first to fail.
    const { rows, columns } = clauses[0].range;
    return clauses.reduce(
      (count, clause, position) => count - countMatches([...clauses.slice(0, position), negate(clause)]),
      rows * columns,
    );
  }
  const running = clauses.length === 1 ? runningCount(clauses[0]) : undefined;
  if (running !== undefined) return running;
  let count = 0;
  runQuery(clauses, [], () => ({
    addCell: () => count++,
    addSet: ({ start, end }) => (count += end - start),
  }));
  return count;
}

/** The row-major offsets of the matches, sorted. One of the clauses must reject blanks. */
export function listMatches(clauses: readonly Clause[]): Float64Array {
  const found: number[] = [];
  const { columns } = clauses[0].range;
  runQuery(clauses, [], (top) => ({
    addCell: (row, column) => found.push((top + row) * columns + column),
    addSet({ offsets, start, end }) {
      for (let index = start; index < end; index++) found.push(top * columns + offsets[index]);
    },
  }));
  return new Float64Array(found).sort();
}

const bounds = new WeakMap<MatchSet, [first: number, last: number]>();

function boundsOf(matches: MatchSet): [first: number, last: number] {
  if (!bounds.has(matches)) {
    const offsets = matches.offsets.slice(matches.start, matches.end);
    bounds.set(matches, [
      offsets.reduce((min, offset) => Math.min(min, offset)),
      offsets.reduce((max, offset) => Math.max(max, offset)),
    ]);
  }
  return bounds.get(matches)!;
}

/** The first or last offset of `listMatches`, or -1. */
export function findMatch(clauses: readonly Clause[], fromEnd: boolean): number {
  const { columns } = clauses[0].range;
  let found = -1;
  const consider = (offset: number): void => {
    if (found < 0 || offset > found === fromEnd) found = offset;
  };
  runQuery(clauses, [], (top) => ({
    addCell: (row, column) => consider((top + row) * columns + column),
    addSet: (matches) => consider(top * columns + boundsOf(matches)[fromEnd ? 1 : 0]),
  }));
  return found;
}
