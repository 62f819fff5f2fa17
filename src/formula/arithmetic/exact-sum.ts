import { binaryOf } from '../../format/binary.js';
import { MIN_EXPONENT, nearestDouble } from './nearest-double.js';

/** A unit is the smallest double, `2 ** -1074`, so every finite double is a whole number of units. */
const UNITS_IN_ONE = 1n << BigInt(-MIN_EXPONENT);

const FRACTION_BITS = 52;

function toUnits(number: number): bigint {
  const [significand, exponent] = binaryOf(Math.abs(number));
  const units = significand << BigInt(exponent - FRACTION_BITS - MIN_EXPONENT);
  return number < 0 ? -units : units;
}

/** Knuth's two-sum: the exact error of `sum`, the rounded `first + second`. NaN after an overflow. */
export function roundingError(sum: number, first: number, second: number): number {
  const added = sum - first;
  return first - (sum - added) + (second - added);
}

/** The part of a sum that two doubles cannot hold. */
interface Residual {
  units: bigint;
  /** An upper bound on its magnitude, up to rounding. NaN once a term was not finite. */
  bound: number;
}

/**
 * An exact sum of doubles: a double-double accumulator, with a BigInt for the rare residual. It is rounded only when
 * read, so the order of the terms cannot matter.
 */
export class ExactSum {
  #high: number = 0;
  #low: number = 0;
  #residual: Residual | undefined;

  /** The double nearest to the sum. */
  get value(): number {
    const sum = this.#high + this.#low;
    if (!this.#residual) return sum;
    const { bound } = this.#residual;
    if (Number.isNaN(bound)) return NaN;
    // Usually the residual is far too small to change the rounding.
    const maxError = (Math.abs(roundingError(sum, this.#high, this.#low)) + bound) * 1.001;
    if (sum + maxError === sum && sum - maxError === sum) return sum;
    return nearestDouble(this.#units, UNITS_IN_ONE);
  }

  get #units(): bigint {
    return toUnits(this.#high) + toUnits(this.#low) + (this.#residual?.units ?? 0n);
  }

  add(number: number): void {
    const high = this.#high + number;
    const lost = roundingError(high, this.#high, number);
    const low = this.#low + lost;
    const rest = roundingError(low, this.#low, lost);
    if (Number.isNaN(rest)) return this.#setAside(number);
    this.#high = high;
    this.#low = low;
    if (rest !== 0) this.#setAside(rest);
  }

  /** `add` for a slice, with the sum in local variables for speed. `end` is exclusive. */
  addAll(numbers: ArrayLike<number>, start: number, end: number): void {
    let high = this.#high;
    let low = this.#low;
    for (let index = start; index < end; index++) {
      const number = numbers[index];
      const nextHigh = high + number;
      const lost = roundingError(nextHigh, high, number);
      const nextLow = low + lost;
      const rest = roundingError(nextLow, low, lost);
      if (rest !== 0) {
        this.#setAside(Number.isNaN(rest) ? number : rest);
        if (Number.isNaN(rest)) continue;
      }
      high = nextHigh;
      low = nextLow;
    }
    this.#high = high;
    this.#low = low;
  }

  merge(other: ExactSum): void {
    // Read before writing, since `other` may be `this`.
    const high = other.#high;
    const low = other.#low;
    if (other.#residual) this.#addResidual(other.#residual.units, other.#residual.bound);
    this.add(high);
    if (low !== 0) this.add(low);
  }

  #setAside(number: number): void {
    if (Number.isFinite(number)) this.#addResidual(toUnits(number), Math.abs(number));
    else this.#addResidual(0n, NaN);
  }

  #addResidual(units: bigint, bound: number): void {
    const residual = (this.#residual ??= { units: 0n, bound: 0 });
    residual.units += units;
    residual.bound += bound;
  }
}
