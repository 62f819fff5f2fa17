import { roundingError } from './exact-sum.js';

/** Veltkamp's split cuts a double into two halves whose products are exact. */
const SPLITTER = 2 ** 27 + 1;

function upperHalfOf(number: number): number {
  const scaled = number * SPLITTER;
  return scaled - (scaled - number);
}

/**
 * Shewchuk's expansion: an exact sum of numbers and products, held as non-overlapping doubles, smallest first. Sums of
 * squares outgrow the two doubles of an `ExactSum`, whose BigInt is far slower. Nothing may overflow or underflow.
 */
export class Expansion {
  readonly #parts: number[] = [];
  #count: number = 0;

  /** The double nearest to the sum. */
  get value(): number {
    const parts = this.#parts;
    let next = this.#count;
    let sum = 0;
    let lost = 0;
    while (next && !lost) {
      const before = sum;
      sum += parts[--next];
      lost = roundingError(sum, before, parts[next]);
    }
    // In a tie between two doubles, the smaller parts decide.
    const breaksTie = next > 0 && lost < 0 === parts[next - 1] < 0 && sum + 2 * lost - sum === 2 * lost;
    return breaksTie ? sum + 2 * lost : sum;
  }

  add(number: number): void {
    if (!number) return;
    const parts = this.#parts;
    let kept = 0;
    for (let index = 0; index < this.#count; index++) {
      const sum = number + parts[index];
      const lost = roundingError(sum, number, parts[index]);
      if (lost) parts[kept++] = lost;
      number = sum;
    }
    if (number) parts[kept++] = number;
    this.#count = kept;
  }

  /** Dekker's two-product. */
  addProduct(first: number, second: number): void {
    const product = first * second;
    const firstHigh = upperHalfOf(first);
    const secondHigh = upperHalfOf(second);
    const firstLow = first - firstHigh;
    const secondLow = second - secondHigh;
    this.add(product);
    this.add(
      firstHigh * secondHigh - product + firstHigh * secondLow + firstLow * secondHigh + firstLow * secondLow,
    );
  }

  merge(other: Expansion, factor: number = 1): this {
    for (let index = 0; index < other.#count; index++) this.addProduct(other.#parts[index], factor);
    return this;
  }

  subtractProduct(first: Expansion, second: Expansion): this {
    for (let index = 0; index < first.#count; index++) this.merge(second, -first.#parts[index]);
    return this;
  }

  /** Returns the quotient, rounded once except in near ties, and leaves the remainder in this expansion. */
  takeQuotient(divisor: number): number {
    const rough = this.value / divisor;
    this.addProduct(-rough, divisor);
    return rough + this.value / divisor;
  }
}
