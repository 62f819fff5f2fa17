import { type Clause, meets } from './condition.js';
import { type CellSlice, Partition, valueAtOffset } from './partition.js';
import { TextIndex } from './text-index.js';

/** A set this small is faster to scan than to index or cache. */
const FEW_CELLS = 8;
/** A partition costs several scans, so a set gets one only after this many. */
const SCANS_BEFORE_PARTITION = 3;
/** A set gets a text index only after this many different patterns. */
const PATTERNS_BEFORE_INDEX = 4;
/** The capacity of a set's filter cache, as a multiple of the set's size. */
const CACHE_FACTOR = 4;
/** Each range searched by order multiplies the memory by a logarithm, so further ranges are scanned. */
const MAX_ORDERED_RANGES = 2;

/** Receives a query's matches, in no particular order. */
export interface MatchSink {
  addCell(row: number, column: number): void;
  /** The set outlives the query, so results derived from it are worth caching. */
  addSet(matches: MatchSet): void;
}

/** Clauses with access by order come last, and those on one range are adjacent and share the `range` object. */
export interface Query {
  readonly clauses: readonly Clause[];
  readonly columns: number;
  readonly sink: MatchSink;
}

/**
 * A node of the index tree: the cells, as row-major offsets, that meet a query's first clauses. Once queried often, it
 * indexes them for the next clause. All its queries must have the same ranges and access methods.
 */
export class MatchSet implements CellSlice {
  readonly offsets: readonly number[];
  readonly start: number;
  readonly end: number;
  #scans: number = 0;
  #partition: Partition | undefined;
  /** Child sets by first group: each large group for access by key, or all groups together for access by order. */
  #subsets: Map<number, MatchSet> | undefined;
  #halves: [MatchSet, MatchSet] | undefined;
  #filterCache: { byName: Map<string, MatchSet>; size: number; patterns: number } | undefined;
  #textIndex: TextIndex | undefined;

  constructor(offsets: readonly number[], start: number = 0, end: number = offsets.length) {
    this.offsets = offsets;
    this.start = start;
    this.end = end;
  }

  /** Sends the sink the cells that also meet the clauses from `next` on. */
  search(query: Query, next: number = 0, orderedRanges: number = 0): void {
    const clause: Clause | undefined = query.clauses[next];
    if (this.end - this.start <= FEW_CELLS) return this.#scan(query, next);
    if (!clause) return query.sink.addSet(this);
    const { access, operand } = clause.condition;
    if (access === 'test' || access === 'pattern') return this.#filterBy(clause).search(query, next + 1);
    // The root need not wait: it exists only because its ranges were scanned often.
    const waits = next > 0 && this.#scans++ < SCANS_BEFORE_PARTITION;
    if (waits || orderedRanges === MAX_ORDERED_RANGES) return this.#scan(query, next);
    const partition = this.#partitionBy(clause);
    if (access === 'order') return this.#searchInOrder(partition, query, next, orderedRanges + 1);
    const group = partition.groupOf(operand);
    if (group !== undefined) this.#subset(partition, group, group + 1).search(query, next + 1);
  }

  #scan(
    { clauses, columns, sink }: Query,
    next: number,
    start: number = this.start,
    end: number = this.end,
  ): void {
    for (let index = start; index < end; index++) {
      const row = Math.floor(this.offsets[index] / columns);
      const column = this.offsets[index] - row * columns;
      if (meets(clauses, row, column, next)) sink.addCell(row, column);
    }
  }

  #partitionBy({ range, condition }: Clause): Partition {
    return (this.#partition ??= new Partition(this, range, condition.access));
  }

  /** The cells of the groups from `first` to `end`, exclusive. */
  #subset({ offsets, starts }: Partition, first: number, end: number): MatchSet {
    let matches = this.#subsets?.get(first);
    if (matches) return matches;
    matches = new MatchSet(offsets, starts[first], starts[end]);
    if (starts[end] - starts[first] > FEW_CELLS) (this.#subsets ??= new Map()).set(first, matches);
    return matches;
  }

  #searchInOrder(partition: Partition, query: Query, next: number, orderedRanges: number): void {
    const { range } = query.clauses[next];
    const conditions = [];
    while (query.clauses[next]?.range === range) conditions.push(query.clauses[next++].condition);
    const sorted = this.#subset(partition, 0, partition.keys.length);
    partition.eachRun(conditions, (start, end) => sorted.#searchRun(query, next, orderedRanges, start, end));
  }

  /** A range tree: any run of the sorted cells splits into a few cached halves, quarters and so on. */
  #searchRun(query: Query, next: number, orderedRanges: number, start: number, end: number): void {
    if (start <= this.start && end >= this.end) return this.search(query, next, orderedRanges);
    if (this.end - this.start <= 2 * FEW_CELLS) {
      return this.#scan(query, next, Math.max(start, this.start), Math.min(end, this.end));
    }
    const middle = (this.start + this.end) >> 1;
    const [lower, upper] = (this.#halves ??= [
      new MatchSet(this.offsets, this.start, middle),
      new MatchSet(this.offsets, middle, this.end),
    ]);
    if (start < middle) lower.#searchRun(query, next, orderedRanges, start, end);
    if (end > middle) upper.#searchRun(query, next, orderedRanges, start, end);
  }

  #filterBy(clause: Clause): MatchSet {
    const { range, condition } = clause;
    const cache = (this.#filterCache ??= { byName: new Map(), size: 0, patterns: 0 });
    let matches = cache.byName.get(condition.name);
    if (matches) return matches;
    matches = new MatchSet(
      condition.access === 'pattern' && cache.patterns++ >= PATTERNS_BEFORE_INDEX
        ? this.#findPattern(clause)
        : this.offsets
            .slice(this.start, this.end)
            .filter((offset) => condition.test(valueAtOffset(range, offset))),
    );
    if (cache.size > CACHE_FACTOR * (this.end - this.start)) {
      cache.byName.clear();
      cache.size = 0;
    }
    cache.byName.set(condition.name, matches);
    cache.size += matches.end + FEW_CELLS;
    return matches;
  }

  #findPattern(clause: Clause): number[] {
    const { keys, offsets, starts } = this.#partitionBy(clause);
    const { test, operand } = clause.condition;
    return [...(this.#textIndex ??= new TextIndex(keys)).candidatesFor(operand as string)]
      .filter((group) => test(keys[group]))
      .flatMap((group) => offsets.slice(starts[group], starts[group + 1]));
  }
}
