// What formulas want to know of the places that meet some clauses.
import { Summary } from '../../arithmetic/summary.js';
import { joinIndexes, type RangeIndex } from '../../caches/range-index.js';
import { runningTotal } from '../../caches/running-total.js';
import { MAX_COLUMNS } from '../../limits.js';
import { Reference, type ValueGrid } from '../../value-grid.js';
import type { Value } from '../../value.js';
import type { Arithmetic } from '../../workbook-structure.js';
import { identityOf } from '../order.js';
import { type Clause, leaderOf, oppositeOf } from './condition.js';
import type { MatchSet } from './match-set.js';
import { keyFor } from './partition.js';
import { select } from './select.js';

/** What each place adds to a total. */
export interface Measure {
  /** All the grids that it reads. Where the first is blank, it adds nothing to the sum. */
  readonly grids: readonly ValueGrid[];
  /** Tells it from other measures of the same grids. */
  readonly name: string;
  add(summary: Summary, row: number, column: number): void;
}

/** A measure's name can hold any number, so totals are kept for only this many measures of the same grids. */
const MAX_MEASURES = 8;

/** Adds a grid's value as a summary of the grid would, whatever the order in which its places come. */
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

function keptTotals(indexes: readonly RangeIndex[], name: string): WeakMap<MatchSet, Summary> {
  const byName = joinIndexes(indexes).cached('totals', () => new Map<string, WeakMap<MatchSet, Summary>>());
  if (!byName.has(name)) {
    if (byName.size === MAX_MEASURES) byName.clear();
    byName.set(name, new WeakMap());
  }
  return byName.get(name)!;
}

/** The totals of a measure. Only the places that meet the clauses are read. */
export function totalMatches(clauses: readonly Clause[], measure: Measure, arithmetic: Arithmetic): Summary {
  const summary = new Summary(arithmetic);
  const { columns } = clauses[0].range;
  select(clauses, measure.grids, (top, indexes) => {
    let kept: WeakMap<MatchSet, Summary> | undefined;
    const summarize = ({ list, start, end }: MatchSet): Summary => {
      const totals = new Summary(arithmetic);
      for (let index = start; index < end; index++) {
        measure.add(totals, top + Math.floor(list[index] / columns), list[index] % columns);
      }
      return totals;
    };
    return {
      one: (row, column) => measure.add(summary, top + row, column),
      many(selection) {
        kept ??= keptTotals(indexes, arithmetic + measure.name);
        let totals = kept.get(selection);
        if (!totals) kept.set(selection, (totals = summarize(selection)));
        summary.merge(totals);
      },
    };
  });
  return summary;
}

/** How many places of a growing range have a clause's key, as in a column that numbers the repeats of each. */
function carriedCount({ range, condition: { access, operand } }: Clause): number | undefined {
  if (access !== 'key' && access !== 'numeric key') return undefined;
  const counts = runningTotal([range], {
    name: access === 'key' ? 'counts' : 'numeric counts',
    create: () => new Map<Value, number>(),
    add: (counts, [part]) =>
      part.each((value) => {
        const key = keyFor(access, value);
        counts.set(key, (counts.get(key) ?? 0) + 1);
      }),
  });
  return counts && (counts.get(identityOf(operand)) ?? 0);
}

export function countMatches(clauses: readonly Clause[]): number {
  if (leaderOf(clauses) < 0) {
    // Blanks count, and may be billions: take away instead the places where each clause is the first to fail.
    const { rows, columns } = clauses[0].range;
    return clauses.reduce(
      (count, clause, position) => count - countMatches([...clauses.slice(0, position), oppositeOf(clause)]),
      rows * columns,
    );
  }
  const carried = clauses.length === 1 ? carriedCount(clauses[0]) : undefined;
  if (carried !== undefined) return carried;
  let count = 0;
  select(clauses, [], () => ({ one: () => count++, many: ({ start, end }) => (count += end - start) }));
  return count;
}

/** The places, counted row by row, in order. Blanks must fail one of the clauses. */
export function listMatches(clauses: readonly Clause[]): Float64Array {
  const places: number[] = [];
  const { columns } = clauses[0].range;
  select(clauses, [], (top) => ({
    one: (row, column) => places.push((top + row) * columns + column),
    many({ list, start, end }) {
      for (let index = start; index < end; index++) places.push(top * columns + list[index]);
    },
  }));
  return new Float64Array(places).sort();
}

const bounds = new WeakMap<MatchSet, [first: number, last: number]>();

function boundsOf(selection: MatchSet): [first: number, last: number] {
  if (!bounds.has(selection)) {
    const places = selection.list.slice(selection.start, selection.end);
    bounds.set(selection, [
      places.reduce((min, place) => Math.min(min, place)),
      places.reduce((max, place) => Math.max(max, place)),
    ]);
  }
  return bounds.get(selection)!;
}

/** The first of `listMatches`, or the last; or -1. */
export function findMatch(clauses: readonly Clause[], fromEnd: boolean): number {
  const { columns } = clauses[0].range;
  let found = -1;
  const consider = (place: number): void => {
    if (found < 0 || place > found === fromEnd) found = place;
  };
  select(clauses, [], (top) => ({
    one: (row, column) => consider((top + row) * columns + column),
    many: (selection) => consider(top * columns + boundsOf(selection)[fromEnd ? 1 : 0]),
  }));
  return found;
}
