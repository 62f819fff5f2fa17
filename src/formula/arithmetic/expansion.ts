import { roundingOf } from './exact-sum.js';

/** Cuts a double into two halves, whose products with other halves are exact. */
const SPLITTER = 2 ** 27 + 1;

function upperHalfOf(number: number): number {
  const scaled = number * SPLITTER;
  return scaled - (scaled - number);
}

/**
 * An exact sum of numbers and of products, as doubles whose bits do not overlap, the smallest first (Shewchuk's
 * expansions). Sums of squares outgrow the two doubles of an `ExactSum` at once, and its BigInt is far slower than
 * this. Nothing may overflow or underflow.
 */
export class Expansion {
  readonly #parts: number[] = [];
  #count: number = 0;

  /** The nearest double. */
  get value(): number {
    const parts = this.#parts;
    let next = this.#count;
    let sum = 0;
    let lost = 0;
    while (next && !lost) {
      const before = sum;
      sum += parts[--next];
      lost = roundingOf(sum, before, parts[next]);
    }
    // Exactly half way to a neighbour, the smaller parts decide.
    const isTipped = next > 0 && lost < 0 === parts[next - 1] < 0 && sum + 2 * lost - sum === 2 * lost;
    return isTipped ? sum + 2 * lost : sum;
  }

  add(number: number): void {
    if (!number) return;
    const parts = this.#parts;
    let kept = 0;
    for (let index = 0; index < this.#count; index++) {
      const sum = number + parts[index];
      const lost = roundingOf(sum, number, parts[index]);
      if (lost) parts[kept++] = lost;
      number = sum;
    }
    if (number) parts[kept++] = number;
    this.#count = kept;
  }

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

  /** Adds another, or a multiple of it. */
  merge(other: Expansion, factor: number = 1): this {
    for (let index = 0; index < other.#count; index++) this.addProduct(other.#parts[index], factor);
    return this;
  }

  subtractProduct(first: Expansion, second: Expansion): this {
    for (let index = 0; index < first.#count; index++) this.merge(second, -first.#parts[index]);
    return this;
  }

  /** The quotient, rounded once but for near ties. Only the remainder is left. */
  takeQuotient(divisor: number): number {
    const rough = this.value / divisor;
    this.addProduct(-rough, divisor);
    return rough + this.value / divisor;
  }
}
