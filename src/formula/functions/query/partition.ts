import { textToNumber } from '../../coerce.js';
import { partitionPoint } from '../../partition-point.js';
import type { ValueGrid } from '../../value-grid.js';
import type { Value } from '../../value.js';
import { compareInOrder, groupKeyOf, typeRank } from '../order.js';
import type { AccessMethod, QueryCondition } from './condition.js';

/** Cells of a range as row-major offsets: the part of `offsets` from `start` to `end`, exclusive. */
export interface CellSlice {
  readonly offsets: readonly number[];
  readonly start: number;
  readonly end: number;
}

export function valueAtOffset(range: ValueGrid, offset: number): Value {
  const { columns } = range;
  return columns === 1 ? range.at(offset, 0) : range.at(Math.floor(offset / columns), offset % columns);
}

export function partitionKey(access: AccessMethod, value: Value): Value {
  if (typeof value !== 'string') return groupKeyOf(value);
  // Patterns fold case by their own rules.
  if (access === 'pattern') return value;
  return groupKeyOf(access === 'numeric key' ? (textToNumber(value) ?? value) : value);
}

/** Groups cells by their value in a range: a hash index, or for access by order a sorted index. */
export class Partition {
  /** The key of each group. */
  readonly keys: readonly Value[];
  /** The cells, group after group. */
  readonly offsets: readonly number[];
  /** Where each group starts in `offsets`, and then where the last ends. */
  readonly starts: Int32Array;
  readonly #groups = new Map<Value, number>();
  #typeEdges: number[] | undefined;

  constructor({ offsets, start, end }: CellSlice, range: ValueGrid, access: AccessMethod) {
    const groups = this.#groups;
    const cellKeys: Value[] = [];
    for (let index = start; index < end; index++) {
      const key = partitionKey(access, valueAtOffset(range, offsets[index]));
      cellKeys.push(key);
      // The map holds each key's count at first, and its group number afterwards.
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
    cellKeys.forEach((key, index) => (grouped[next[groups.get(key)!]++] = offsets[start + index]));
    this.offsets = grouped;
    if (access === 'order' || access === 'pattern') groups.clear();
  }

  /** Only for access by key. */
  groupOf(value: Value): number | undefined {
    return this.#groups.get(groupKeyOf(value));
  }

  /** Only for access by order. Visits the runs of `offsets` whose keys meet all the conditions. */
  eachRun(conditions: readonly QueryCondition[], visit: (start: number, end: number) => void): void {
    const { keys, starts } = this;
    const edges = [...(this.#typeEdges ??= this.#findTypeEdges())];
    for (const { operand } of conditions) {
      const below = partitionPoint(keys.length, (group) => compareInOrder(keys[group], operand) < 0);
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
      (group) => !group || typeRank(keys[group]) !== typeRank(keys[group - 1]),
    );
    return [...edges, keys.length];
  }
}
