import {
  countUnshared,
  type Difference,
  differences,
  graft,
  type Run,
  runsOf,
  type Trie,
  trieOf,
  valueAt,
} from './trie.js';

/** A persistent map from row or column indexes to values, which compresses runs. Bounds are inclusive. */
export class LineMap<T> {
  /** The greatest index. */
  readonly last: number;
  readonly #bits: number;
  readonly #root: Trie<T>;

  private constructor(bits: number, root: Trie<T>) {
    this.last = (1 << bits) - 1;
    this.#bits = bits;
    this.#root = root;
  }

  /** `length` is a power of two. */
  static filled<T>(length: number, value: T): LineMap<T> {
    return new LineMap<T>(Math.log2(length), value);
  }

  isAll(value: T): boolean {
    return this.#root === value;
  }

  at(index: number): T {
    return valueAt(this.#root, this.#bits, index);
  }

  /** The runs of one value, clipped to `first` and `last`. */
  runs(first: number = 0, last: number = this.last): Run<T>[] {
    return runsOf(this.#root, this.#bits, first, last);
  }

  filledRuns(first?: number, last?: number): Run<NonNullable<T>>[] {
    return this.runs(first, last).filter((run): run is Run<NonNullable<T>> => run[2] !== undefined);
  }

  set(first: number, last: number, value: T): LineMap<T> {
    return this.#withRoot(graft(this.#root, value, this.#bits, first, last));
  }

  /** `runs` must be ascending and contiguous. */
  setRuns(runs: readonly Run<T>[]): LineMap<T> {
    if (!runs.length) return this;
    const other = trieOf(runs, runs[0][2], this.#bits);
    return this.#withRoot(graft(this.#root, other, this.#bits, runs[0][0], runs.at(-1)![1]));
  }

  copyFrom(first: number, last: number, other: LineMap<T>): LineMap<T> {
    return this.#withRoot(graft(this.#root, other.#root, this.#bits, first, last));
  }

  /** Calls `change` once for each run. */
  update(first: number, last: number, change: (value: T) => T): LineMap<T> {
    if (first === last) return this.set(first, last, change(this.at(first)));
    const runs = this.runs(first, last);
    const changed = runs.map(([start, end, value]): Run<T> => [start, end, change(value)]);
    return changed.every((run, offset) => run[2] === runs[offset][2]) ? this : this.setRuns(changed);
  }

  /**
   * Inserts `count` indexes at `index`, or deletes them if negative. Unless `inserted` gives their value, new indexes
   * inherit from the index before them, as in Excel, or at 0 from the last index.
   */
  shift(index: number, count: number, inserted?: () => T): LineMap<T> {
    const { last } = this;
    const tail = this.at(last);
    const kept = count > 0 ? this.runs(index, last - count) : this.runs(index - count, last);
    const moved = kept.map(([start, end, value]): Run<T> => [start + count, end + count, value]);
    if (count < 0) return this.setRuns([...moved, [Math.max(last + count + 1, index), last, tail]]);
    const before = index ? this.at(index - 1) : tail;
    const value = inserted ? inserted() : before;
    return this.setRuns([[index, Math.min(index + count - 1, last), value], ...moved]);
  }

  /** The runs from `first` to `last` when `start` to `end` is tiled with one tile at `origin`. */
  repeat([start, end]: LineSpan, [first, last]: LineSpan, origin: number): Run<T>[] {
    const pattern = this.runs(start, end);
    if (pattern.length === 1) return [[first, last, pattern[0][2]]];
    const period = end - start + 1;
    const runs: Run<T>[] = [];
    for (let at = origin + Math.floor((first - origin) / period) * period; at <= last; at += period) {
      for (const [from, to, value] of pattern) {
        const run: Run<T> = [Math.max(from - start + at, first), Math.min(to - start + at, last), value];
        if (run[0] <= run[1]) runs.push(run);
      }
    }
    return runs;
  }

  /** Moves the value at `first + order[i]` to `first + i`. */
  reorder(first: number, order: ArrayLike<number>): LineMap<T> {
    if (this.runs(first, first + order.length - 1).length < 2) return this;
    const runs: Run<T>[] = [];
    for (let offset = 0; offset < order.length; offset++) {
      const value = this.at(first + order[offset]);
      const open = runs.at(-1);
      if (open && open[2] === value) open[1]++;
      else runs.push([first + offset, first + offset, value]);
    }
    return this.setRuns(runs);
  }

  /** The runs in which `after` has another value. Shared nodes are skipped. */
  *differences(after: LineMap<T>): Generator<Difference<T>> {
    let open: Difference<T> | undefined;
    for (const next of differences(this.#root, after.#root, this.#bits)) {
      if (open && open[1] + 1 === next[0] && open[2] === next[2] && open[3] === next[3]) open[1] = next[1];
      else {
        if (open) yield open;
        open = next;
      }
    }
    if (open) yield open;
  }

  unsharedSize(before: LineMap<T>): number {
    return countUnshared(before.#root, this.#root);
  }

  #withRoot(root: Trie<T>): LineMap<T> {
    return root === this.#root ? this : new LineMap(this.#bits, root);
  }
}

type LineSpan = readonly [first: number, last: number];
