import { CellError, type Temporal, type Value } from '../value.js';
import type { Arithmetic } from '../workbook-structure.js';
import { cancel } from './cancellation.js';
import { DecimalSum } from './decimal-sum.js';
import { ExactSum } from './exact-sum.js';
import { multiplyAll } from './operations.js';
import { isTime } from './temporal.js';

/**
 * Totals over some values, of which only the numbers are summed. Nothing is rounded until it is read, so the
 * totals are the same however the values are ordered, or split among summaries that are then merged.
 */
export class Summary {
  /** How many numbers there were. */
  count: number = 0;
  /** How many values of any type there were. */
  filled: number = 0;
  min: number = Infinity;
  max: number = -Infinity;
  /** The error with the lowest position; of those with none, the first to be added. */
  error: CellError | undefined = undefined;
  #errorPosition: number | undefined;
  /** How many of the numbers are dates, and how many are times of day or durations. */
  #days: number = 0;
  #times: number = 0;
  #hasDurations: boolean = false;
  readonly #binary = new ExactSum();
  /** In decimal arithmetic, for as long as every number is short. */
  #decimal: DecimalSum | undefined;

  constructor(arithmetic: Arithmetic = 'binary') {
    if (arithmetic === 'decimal') this.#decimal = new DecimalSum();
  }

  get sum(): number {
    return this.#decimal ? this.#decimal.value : cancel(this.#binary.value, Math.max(this.max, -this.min));
  }

  /** NaN without numbers. */
  get mean(): number {
    return this.#decimal && this.count ? this.#decimal.dividedBy(this.count) : this.sum / this.count;
  }

  /** What the sum stands for: times add up to a duration, and one date with some times to a date. */
  get kindOfSum(): Temporal | undefined {
    if (!this.#days) return this.#times ? 'duration' : undefined;
    return this.#days === 1 && this.#times === this.count - 1 ? 'date' : undefined;
  }

  get kindOfMean(): Temporal | undefined {
    if (!this.#days) return this.kindOfSum;
    return this.#days === this.count ? 'date' : undefined;
  }

  /** What one of the numbers, or one between them, stands for. */
  get kindOfMember(): Temporal | undefined {
    if (!this.#days && !this.#times) return undefined;
    return this.#hasDurations && !this.#days ? 'duration' : 'date';
  }

  addNumber(number: number): void {
    this.#addBinary(number);
    if (this.#decimal && !this.#decimal.add(number)) this.#decimal = undefined;
  }

  /** Adds the numbers from `start` to before `end`, faster than one by one. */
  addNumbers(numbers: ArrayLike<number>, start: number, end: number): void {
    let { min, max } = this;
    for (let index = start; index < end; index++) {
      const number = numbers[index];
      if (number < min) min = number;
      if (number > max) max = number;
    }
    this.min = min;
    this.max = max;
    this.count += end - start;
    this.filled += end - start;
    this.#binary.addAll(numbers, start, end);
    for (let index = start; this.#decimal && index < end; index++) {
      if (!this.#decimal.add(numbers[index])) this.#decimal = undefined;
    }
  }

  /** Adds a value many times over. */
  addCopies(value: Value, copies: number): void {
    if (!copies || value === null) return;
    this.add(value);
    const more = copies - 1;
    this.filled += more;
    if (typeof value !== 'number') return;
    this.count += more;
    if (!value) return;
    // Doubling is exact, and the copies are a sum of powers of two.
    for (let rest = more, multiple = value; rest; rest = Math.floor(rest / 2), multiple *= 2) {
      if (rest % 2) this.#binary.add(multiple);
    }
    this.#decimal?.addProduct([value, more]);
  }

  /** Adds a product as one number. In decimal arithmetic it is not rounded first. */
  addProduct(factors: readonly number[]): void {
    if (factors.includes(0)) return this.addNumber(0);
    this.#addBinary(multiplyAll(factors, 'binary'));
    if (this.#decimal && !this.#decimal.addProduct(factors)) this.#decimal = undefined;
  }

  /** Adds a number that may be a date, a time or a duration. */
  addTemporal(number: number, kind: Temporal | undefined): void {
    this.addNumber(number);
    if (isTime(number, kind)) this.#times++;
    else if (kind) this.#days++;
    this.#hasDurations ||= kind === 'duration';
  }

  /** `position` decides among errors, where values do not come in their order. */
  add(value: Value, position?: number): void {
    if (typeof value === 'number') return this.addNumber(value);
    if (value !== null) this.filled++;
    if (value instanceof CellError) this.#addError(value, position);
  }

  /** The other must have been made for the same arithmetic. */
  merge(other: Summary): this {
    this.#binary.merge(other.#binary);
    if (other.#decimal) this.#decimal?.merge(other.#decimal);
    else if (other.count) this.#decimal = undefined;
    this.count += other.count;
    this.filled += other.filled;
    this.min = Math.min(this.min, other.min);
    this.max = Math.max(this.max, other.max);
    this.#days += other.#days;
    this.#times += other.#times;
    this.#hasDurations ||= other.#hasDurations;
    if (other.error) this.#addError(other.error, other.#errorPosition);
    return this;
  }

  #addBinary(number: number): void {
    this.#binary.add(number);
    this.count++;
    this.filled++;
    if (number < this.min) this.min = number;
    if (number > this.max) this.max = number;
  }

  #addError(error: CellError, position: number | undefined): void {
    if (this.error && !((position ?? Infinity) < (this.#errorPosition ?? -Infinity))) return;
    this.error = error;
    this.#errorPosition = position;
  }
}
