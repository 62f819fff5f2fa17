import { textToNumber } from '../../coerce.js';
import { countLeading } from '../../count-leading.js';
import type { ValueGrid } from '../../value-grid.js';
import type { Value } from '../../value.js';
import { compareInOrder, identityOf, rankOf } from '../order.js';
import type { Access, Condition } from './condition.js';

/** Some places of a range, each counted row by row: those of a list from `start` to before `end`. */
export interface Places {
  readonly list: readonly number[];
  readonly start: number;
  readonly end: number;
}

export function valueAtPlace(range: ValueGrid, place: number): Value {
  const { columns } = range;
  return columns === 1 ? range.at(place, 0) : range.at(Math.floor(place / columns), place % columns);
}

export function keyFor(access: Access, value: Value): Value {
  if (typeof value !== 'string') return identityOf(value);
  // A pattern has its own way with case.
  if (access === 'pattern') return value;
  return identityOf(access === 'numeric key' ? (textToNumber(value) ?? value) : value);
}

/** Places in groups, by what a range holds at them. For access by order, the groups are sorted. */
export class Partition {
  /** That of each group. */
  readonly keys: readonly Value[];
  /** The places, group after group. */
  readonly list: readonly number[];
  /** Where each group starts in the list, and then where the last ends. */
  readonly starts: Int32Array;
  readonly #groups = new Map<Value, number>();
  #typeEdges: number[] | undefined;

  constructor({ list, start, end }: Places, range: ValueGrid, access: Access) {
    const groups = this.#groups;
    const keysOfPlaces: Value[] = [];
    for (let index = start; index < end; index++) {
      const key = keyFor(access, valueAtPlace(range, list[index]));
      keysOfPlaces.push(key);
      // Until the groups have their numbers, the map counts their places.
      groups.set(key, (groups.get(key) ?? 0) + 1);
    }
    this.keys = access === 'order' ? [...groups.keys()].sort(compareInOrder) : [...groups.keys()];
    const starts = (this.starts = new Int32Array(groups.size + 1));
    this.keys.forEach((key, group) => {
      starts[group + 1] = starts[group] + groups.get(key)!;
      groups.set(key, group);
    });
    const next = starts.slice();
    const grouped = new Array<number>(end - start).fill(0);
    keysOfPlaces.forEach((key, index) => (grouped[next[groups.get(key)!]++] = list[start + index]));
    this.list = grouped;
    if (access === 'order' || access === 'pattern') groups.clear();
  }

  /** For access by key. */
  groupOf(value: Value): number | undefined {
    return this.#groups.get(identityOf(value));
  }

  /** For access by order: visits the stretches of the list whose values meet all the conditions. */
  eachRun(conditions: readonly Condition[], visit: (start: number, end: number) => void): void {
    const { keys, starts } = this;
    const edges = [...(this.#typeEdges ??= this.#findTypeEdges())];
    for (const { operand } of conditions) {
      const below = countLeading(keys.length, (group) => compareInOrder(keys[group], operand) < 0);
      if (below < keys.length) edges.push(below, below + 1);
    }
    edges.sort((first, second) => first - second);
    // Between two edges the outcome cannot change, so the first key stands for all.
    let runStart = -1;
    for (const edge of edges) {
      const isMet = edge < keys.length && conditions.every(({ test }) => test(keys[edge]));
      if (isMet && runStart < 0) runStart = edge;
      if (isMet || runStart < 0) continue;
      visit(starts[runStart], starts[edge]);
      runStart = -1;
    }
  }

  #findTypeEdges(): number[] {
    const { keys } = this;
    const edges = [...keys.keys()].filter(
      (group) => !group || rankOf(keys[group]) !== rankOf(keys[group - 1]),
    );
    return [...edges, keys.length];
  }
}
