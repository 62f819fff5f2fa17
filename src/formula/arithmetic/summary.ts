import { CellError, type Value } from '../value.js';

/** Running totals over a series of values. Only numbers are summed; the first error is kept. */
export class Summary {
  /** How many numbers there were. */
  count: number = 0;
  /** How many values of any type there were. */
  filled: number = 0;
  min: number = Infinity;
  max: number = -Infinity;
  error: CellError | undefined = undefined;
  /** Whether some of the numbers are dates. */
  hasDates: boolean = false;
  #total: number = 0;
  #lost: number = 0;

  /** The compensated sum. */
  get sum(): number {
    return this.#total + this.#lost;
  }

  addNumber(number: number): void {
    this.#accumulate(number);
    this.count++;
    this.filled++;
    if (number < this.min) this.min = number;
    if (number > this.max) this.max = number;
  }

  add(value: Value): void {
    if (typeof value === 'number') return this.addNumber(value);
    if (value !== null) this.filled++;
    if (value instanceof CellError) this.error ??= value;
  }

  merge(other: Summary): this {
    this.#accumulate(other.#total);
    this.#lost += other.#lost;
    this.count += other.count;
    this.filled += other.filled;
    this.min = Math.min(this.min, other.min);
    this.max = Math.max(this.max, other.max);
    this.error ??= other.error;
    this.hasDates ||= other.hasDates;
    return this;
  }

  /** Knuth's two-sum: what the addition rounds away is kept apart. */
  #accumulate(number: number): void {
    const total = this.#total + number;
    const added = total - this.#total;
    this.#lost += this.#total - (total - added) + (number - added);
    this.#total = total;
  }
}
