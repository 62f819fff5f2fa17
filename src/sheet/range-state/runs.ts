import { countLeading } from '../../formula/count-leading.js';

/** A value for every index along a row or column, stored once for each stretch of equal values. */
export class Runs<T> {
  /** Where each stretch starts, ascending from 0. */
  #starts: number[] = [0];
  #values: T[];
  readonly #length: number;
  /** Gives each half of a stretch that is cut in two a value of its own. */
  readonly #copy: (value: T) => T;

  constructor(length: number, value: T, copy: (value: T) => T = (same) => same) {
    this.#length = length;
    this.#values = [value];
    this.#copy = copy;
  }

  get count(): number {
    return this.#starts.length;
  }

  clone(): Runs<T> {
    const clone = new Runs(this.#length, this.#values[0], this.#copy);
    clone.#starts = this.#starts.slice();
    clone.#values = this.#values.map(this.#copy);
    return clone;
  }

  at(index: number): T {
    return this.#values[this.#find(index)];
  }

  /** The stretches that meet the indexes from `first` to `last`, cut to them. */
  list(first: number = 0, last: number = this.#length - 1): [first: number, last: number, value: T][] {
    const starts = this.#starts;
    const from = this.#find(first);
    return this.#values
      .slice(from, this.#find(last) + 1)
      .map((value, index) => [
        Math.max(starts[from + index], first),
        Math.min((starts[from + index + 1] ?? this.#length) - 1, last),
        value,
      ]);
  }

  /** The values from `first` to `last`, none of which is shared with an index outside. */
  isolate(first: number, last: number): T[] {
    return this.#values.slice(this.#cut(first), this.#cut(last + 1));
  }

  set(first: number, last: number, value: T): void {
    const from = this.#cut(first);
    const count = this.#cut(last + 1) - from;
    this.#starts.splice(from, count, first);
    this.#values.splice(from, count, value);
    this.#join(from + 1);
    this.#join(from);
  }

  /**
   * Inserts `count` indexes at `index`, or deletes as many when it is negative. New ones take the value before
   * them, as in Excel; at the start, where there is none, they take the one that runs to the end.
   */
  shift(index: number, count: number): void {
    const old = this.list();
    const tail = this.#values.at(-1)!;
    this.#starts = [0];
    this.#values = [this.#copy(tail)];
    for (const [first, last, value] of old) {
      const deleted = first >= index && last < Math.min(index - count, this.#length - 1);
      const start = first < index ? first : Math.max(first + count, index);
      if (!deleted && start < this.#length) this.set(start, this.#length - 1, value);
    }
  }

  #find(index: number): number {
    const starts = this.#starts;
    return countLeading(starts.length - 1, (place) => starts[place + 1] <= index);
  }

  /** Makes a stretch start at `index`, and returns its place in the list. */
  #cut(index: number): number {
    if (index >= this.#length) return this.count;
    const place = this.#find(index);
    if (this.#starts[place] === index) return place;
    this.#starts.splice(place + 1, 0, index);
    this.#values.splice(place + 1, 0, this.#copy(this.#values[place]));
    return place + 1;
  }

  /** Merges a stretch into the one before it when their values are the same. */
  #join(place: number): void {
    if (place < 1 || place >= this.count || this.#values[place] !== this.#values[place - 1]) return;
    this.#starts.splice(place, 1);
    this.#values.splice(place, 1);
  }
}
