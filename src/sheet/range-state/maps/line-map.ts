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

/** A value for every row, or every column. It never changes, and a stretch of one value is stored once. */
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

  /** Whether every index has this value. */
  isAll(value: T): boolean {
    return this.#root === value;
  }

  at(index: number): T {
    return valueAt(this.#root, this.#bits, index);
  }

  /** The stretches of one value that meet the indexes from `first` to `last`, cut to them. */
  runs(first: number = 0, last: number = this.last): Run<T>[] {
    return runsOf(this.#root, this.#bits, first, last);
  }

  /** The same, without the stretches that have no value. */
  filledRuns(first?: number, last?: number): Run<NonNullable<T>>[] {
    return this.runs(first, last).filter((run): run is Run<NonNullable<T>> => run[2] !== undefined);
  }

  set(first: number, last: number, value: T): LineMap<T> {
    return this.#withRoot(graft(this.#root, value, this.#bits, first, last));
  }

  /** Sets many stretches at once. They ascend, and leave no gap between them. */
  setRuns(runs: readonly Run<T>[]): LineMap<T> {
    if (!runs.length) return this;
    const other = trieOf(runs, runs[0][2], this.#bits);
    return this.#withRoot(graft(this.#root, other, this.#bits, runs[0][0], runs.at(-1)![1]));
  }

  /** Takes what `other` has from `first` to `last`. */
  take(first: number, last: number, other: LineMap<T>): LineMap<T> {
    return this.#withRoot(graft(this.#root, other.#root, this.#bits, first, last));
  }

  /** `change` is asked once for each stretch of one value. */
  update(first: number, last: number, change: (value: T) => T): LineMap<T> {
    if (first === last) return this.set(first, last, change(this.at(first)));
    const runs = this.runs(first, last);
    const changed = runs.map(([start, end, value]): Run<T> => [start, end, change(value)]);
    return changed.every((run, place) => run[2] === runs[place][2]) ? this : this.setRuns(changed);
  }

  /**
   * Inserts `count` indexes at `index`, or deletes as many when it is negative. New ones take the value before
   * them, as in Excel; at the start, where there is none, they take the one that runs to the end. `inserted` may
   * give another.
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

  /** The stretches from `first` to `last`, were the indexes from `start` to `end` repeated with one at `origin`. */
  repeat([start, end]: Span, [first, last]: Span, origin: number): Run<T>[] {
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

  /** The value at `first + order[place]` comes to `first + place`. */
  reorder(first: number, order: ArrayLike<number>): LineMap<T> {
    if (this.runs(first, first + order.length - 1).length < 2) return this;
    const runs: Run<T>[] = [];
    for (let place = 0; place < order.length; place++) {
      const value = this.at(first + order[place]);
      const open = runs.at(-1);
      if (open && open[2] === value) open[1]++;
      else runs.push([first + place, first + place, value]);
    }
    return this.setRuns(runs);
  }

  /** The stretches in which `after` holds another value. Only what the two do not share is looked at. */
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

  /** How many values it stores that `before` does not. */
  weigh(before: LineMap<T>): number {
    return countUnshared(before.#root, this.#root);
  }

  #withRoot(root: Trie<T>): LineMap<T> {
    return root === this.#root ? this : new LineMap(this.#bits, root);
  }
}

type Span = readonly [first: number, last: number];
