import { type Clause, meets } from './condition.js';
import { Partition, type Places, valueAtPlace } from './partition.js';
import { TextIndex } from './text-index.js';

/** So few places are tested faster than anything is kept for them. */
const FEW_PLACES = 8;
/** A partition costs several scans, so a selection gets one only after that many. */
const SCANS_BEFORE_PARTITION = 3;
/** And it gets an index of its texts only after that many different patterns. */
const PATTERNS_BEFORE_INDEX = 4;
/** What a selection remembers by name may hold this many times its own places. */
const REMEMBERED_SHARE = 4;
/** Each range that is searched by order multiplies the memory by a logarithm, so further ones are only tested. */
const MAX_ORDERED_RANGES = 2;

/** Receives the places that meet the clauses, in no order. */
export interface Collector {
  one(row: number, column: number): void;
  /** A selection that lasts, so that what is worked out from it is worth keeping. */
  many(selection: MatchSet): void;
}

/** One search. Clauses by order come last, and those on one range are neighbours with the same `range`. */
export interface Query {
  readonly clauses: readonly Clause[];
  readonly columns: number;
  readonly collector: Collector;
}

/**
 * The places that have met a query's first clauses. It finds those that meet the next, by a structure that it
 * builds once it has been asked often enough. All queries to it must have the same ranges and the same accesses.
 */
export class MatchSet implements Places {
  readonly list: readonly number[];
  readonly start: number;
  readonly end: number;
  #scans: number = 0;
  #partition: Partition | undefined;
  /** By key, one for each large group. By order, the one of all groups. */
  #groups: Map<number, MatchSet> | undefined;
  #halves: [MatchSet, MatchSet] | undefined;
  #remembered: { byName: Map<string, MatchSet>; size: number; patterns: number } | undefined;
  #texts: TextIndex | undefined;

  constructor(list: readonly number[], start: number = 0, end: number = list.length) {
    this.list = list;
    this.start = start;
    this.end = end;
  }

  /** Gives the collector the places that meet the clauses from `next` on. */
  search(query: Query, next: number = 0, orderedRanges: number = 0): void {
    const clause: Clause | undefined = query.clauses[next];
    if (this.end - this.start <= FEW_PLACES) return this.#scan(query, next);
    if (!clause) return query.collector.many(this);
    const { access, operand } = clause.condition;
    if (access === 'test' || access === 'pattern') return this.#recall(clause).search(query, next + 1);
    // The first selection of a query exists only because its ranges have been scanned often.
    const waits = next > 0 && this.#scans++ < SCANS_BEFORE_PARTITION;
    if (waits || orderedRanges === MAX_ORDERED_RANGES) return this.#scan(query, next);
    const partition = this.#partitionBy(clause);
    if (access === 'order') return this.#searchInOrder(partition, query, next, orderedRanges + 1);
    const group = partition.groupOf(operand);
    if (group !== undefined) this.#span(partition, group, group + 1).search(query, next + 1);
  }

  #scan(
    { clauses, columns, collector }: Query,
    next: number,
    start: number = this.start,
    end: number = this.end,
  ): void {
    for (let index = start; index < end; index++) {
      const row = Math.floor(this.list[index] / columns);
      const column = this.list[index] - row * columns;
      if (meets(clauses, row, column, next)) collector.one(row, column);
    }
  }

  #partitionBy({ range, condition }: Clause): Partition {
    return (this.#partition ??= new Partition(this, range, condition.access));
  }

  /** The places of the groups from `first` to before `end`. */
  #span({ list, starts }: Partition, first: number, end: number): MatchSet {
    let selection = this.#groups?.get(first);
    if (selection) return selection;
    selection = new MatchSet(list, starts[first], starts[end]);
    if (starts[end] - starts[first] > FEW_PLACES) (this.#groups ??= new Map()).set(first, selection);
    return selection;
  }

  #searchInOrder(partition: Partition, query: Query, next: number, orderedRanges: number): void {
    const { range } = query.clauses[next];
    const conditions = [];
    while (query.clauses[next]?.range === range) conditions.push(query.clauses[next++].condition);
    const sorted = this.#span(partition, 0, partition.keys.length);
    partition.eachRun(conditions, (start, end) => sorted.#searchRun(query, next, orderedRanges, start, end));
  }

  /** Any run of sorted places is a few halves, quarters and so on, which other runs have in common with it. */
  #searchRun(query: Query, next: number, orderedRanges: number, start: number, end: number): void {
    if (start <= this.start && end >= this.end) return this.search(query, next, orderedRanges);
    if (this.end - this.start <= 2 * FEW_PLACES) {
      return this.#scan(query, next, Math.max(start, this.start), Math.min(end, this.end));
    }
    const middle = (this.start + this.end) >> 1;
    const [lower, upper] = (this.#halves ??= [
      new MatchSet(this.list, this.start, middle),
      new MatchSet(this.list, middle, this.end),
    ]);
    if (start < middle) lower.#searchRun(query, next, orderedRanges, start, end);
    if (end > middle) upper.#searchRun(query, next, orderedRanges, start, end);
  }

  #recall(clause: Clause): MatchSet {
    const { range, condition } = clause;
    const remembered = (this.#remembered ??= { byName: new Map(), size: 0, patterns: 0 });
    let selection = remembered.byName.get(condition.name);
    if (selection) return selection;
    selection = new MatchSet(
      condition.access === 'pattern' && remembered.patterns++ >= PATTERNS_BEFORE_INDEX
        ? this.#findPattern(clause)
        : this.list.slice(this.start, this.end).filter((place) => condition.test(valueAtPlace(range, place))),
    );
    if (remembered.size > REMEMBERED_SHARE * (this.end - this.start)) {
      remembered.byName.clear();
      remembered.size = 0;
    }
    remembered.byName.set(condition.name, selection);
    remembered.size += selection.end + FEW_PLACES;
    return selection;
  }

  #findPattern(clause: Clause): number[] {
    const { keys, list, starts } = this.#partitionBy(clause);
    const { test, operand } = clause.condition;
    return [...(this.#texts ??= new TextIndex(keys)).candidatesFor(operand as string)]
      .filter((group) => test(keys[group]))
      .flatMap((group) => list.slice(starts[group], starts[group + 1]));
  }
}
