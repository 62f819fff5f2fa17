import { CellError, type Temporal, type Value } from '../value.js';
import type { Arithmetic } from '../workbook-structure.js';
import { DecimalSum } from './decimal-sum.js';
import { ExactSum } from './exact-sum.js';
import { multiplyAll } from './operations.js';
import { snapToZero } from './snap-to-zero.js';
import { isTime } from './temporal.js';

/**
 * The count, exact sum, minimum and maximum of some values. Nothing is rounded until read, so the totals do not
 * depend on how the values are ordered, or split among summaries that are then merged.
 */
export class Summary {
  /** Counts the numbers. */
  count: number = 0;
  /** Counts the non-blank values. */
  filled: number = 0;
  min: number = Infinity;
  max: number = -Infinity;
  /** The error with the lowest position or, without positions, the first added. */
  error: CellError | undefined = undefined;
  #errorPosition: number | undefined;
  /** How many of the numbers are dates, and how many are times of day or durations. */
  #dates: number = 0;
  #times: number = 0;
  #hasDurations: boolean = false;
  readonly #binary = new ExactSum();
  /** Set in decimal arithmetic, until a number has over 15 significant digits. */
  #decimal: DecimalSum | undefined;

  constructor(arithmetic: Arithmetic = 'binary') {
    if (arithmetic === 'decimal') this.#decimal = new DecimalSum();
  }

  get sum(): number {
    return this.#decimal
      ? this.#decimal.value
      : snapToZero(this.#binary.value, Math.max(this.max, -this.min));
  }

  /** NaN if there are no numbers. */
  get mean(): number {
    return this.#decimal && this.count ? this.#decimal.dividedBy(this.count) : this.sum / this.count;
  }

  /** Times add up to a duration, and one date plus times to a date. */
  get kindOfSum(): Temporal | undefined {
    if (!this.#dates) return this.#times ? 'duration' : undefined;
    return this.#dates === 1 && this.#times === this.count - 1 ? 'date' : undefined;
  }

  get kindOfMean(): Temporal | undefined {
    if (!this.#dates) return this.kindOfSum;
    return this.#dates === this.count ? 'date' : undefined;
  }

  /** For a result that is one of the numbers or lies between them, as with MAX and MEDIAN. */
  get kindOfMember(): Temporal | undefined {
    if (!this.#dates && !this.#times) return undefined;
    return this.#hasDurations && !this.#dates ? 'duration' : 'date';
  }

  addNumber(number: number): void {
    this.#addBinary(number);
    if (this.#decimal && !this.#decimal.add(number)) this.#decimal = undefined;
  }

  /** Faster than `addNumber` in a loop. `end` is exclusive. */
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

  addCopies(value: Value, copies: number): void {
    if (!copies || value === null) return;
    this.add(value);
    const more = copies - 1;
    this.filled += more;
    if (typeof value !== 'number') return;
    this.count += more;
    if (!value) return;
    // Multiplies by doubling and adding, which is exact.
    for (let rest = more, multiple = value; rest; rest = Math.floor(rest / 2), multiple *= 2) {
      if (rest % 2) this.#binary.add(multiple);
    }
    this.#decimal?.addProduct([value, more]);
  }

  /** Adds a product as one number. Decimal arithmetic does not round it first. */
  addProduct(factors: readonly number[]): void {
    if (factors.includes(0)) return this.addNumber(0);
    this.#addBinary(multiplyAll(factors, 'binary'));
    if (this.#decimal && !this.#decimal.addProduct(factors)) this.#decimal = undefined;
  }

  addTemporal(number: number, kind: Temporal | undefined): void {
    this.addNumber(number);
    if (isTime(number, kind)) this.#times++;
    else if (kind) this.#dates++;
    this.#hasDurations ||= kind === 'duration';
  }

  /** `position` ranks errors, for callers that add values out of order. */
  add(value: Value, position?: number): void {
    if (typeof value === 'number') return this.addNumber(value);
    if (value !== null) this.filled++;
    if (value instanceof CellError) this.#addError(value, position);
  }

  /** `other` must use the same arithmetic. */
  merge(other: Summary): this {
    this.#binary.merge(other.#binary);
    if (other.#decimal) this.#decimal?.merge(other.#decimal);
    else if (other.count) this.#decimal = undefined;
    this.count += other.count;
    this.filled += other.filled;
    this.min = Math.min(this.min, other.min);
    this.max = Math.max(this.max, other.max);
    this.#dates += other.#dates;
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
