import { binaryOf } from '../../format/binary.js';
import { MIN_EXPONENT, nearestDouble } from './nearest-double.js';

/** How many of the smallest doubles make 1. */
const UNITS_IN_ONE = 1n << BigInt(-MIN_EXPONENT);

const FRACTION_BITS = 52;

/** A finite double as a whole number of the smallest ones. */
function toUnits(number: number): bigint {
  const [significand, exponent] = binaryOf(Math.abs(number));
  const units = significand << BigInt(exponent - FRACTION_BITS - MIN_EXPONENT);
  return number < 0 ? -units : units;
}

/** Knuth's two-sum: exactly what rounding took from `first + second` to give `sum`. NaN after an overflow. */
export function roundingOf(sum: number, first: number, second: number): number {
  const added = sum - first;
  return first - (sum - added) + (second - added);
}

/** What two doubles could not hold. */
interface Overflow {
  units: bigint;
  /** At least its size, but for rounding. NaN once a term was not finite. */
  bound: number;
}

/**
 * A sum of doubles that is rounded only when it is read, so the order of its terms cannot matter. Two doubles
 * hold nearly any real sum; a BigInt takes whatever they cannot.
 */
export class ExactSum {
  #high: number = 0;
  #low: number = 0;
  #overflow: Overflow | undefined;

  /** The nearest double. */
  get value(): number {
    const sum = this.#high + this.#low;
    if (!this.#overflow) return sum;
    const { bound } = this.#overflow;
    if (Number.isNaN(bound)) return NaN;
    // Mostly the overflow is far too small to tip the rounding.
    const reach = (Math.abs(roundingOf(sum, this.#high, this.#low)) + bound) * 1.001;
    if (sum + reach === sum && sum - reach === sum) return sum;
    return nearestDouble(this.#units, UNITS_IN_ONE);
  }

  /** The sum itself, as a whole number of the smallest doubles. */
  get #units(): bigint {
    return toUnits(this.#high) + toUnits(this.#low) + (this.#overflow?.units ?? 0n);
  }

  add(number: number): void {
    const high = this.#high + number;
    const lost = roundingOf(high, this.#high, number);
    const low = this.#low + lost;
    const rest = roundingOf(low, this.#low, lost);
    if (Number.isNaN(rest)) return this.#setAside(number);
    this.#high = high;
    this.#low = low;
    if (rest !== 0) this.#setAside(rest);
  }

  /** As `add` for each of the numbers from `start` to before `end`, with the sum in registers meanwhile. */
  addAll(numbers: ArrayLike<number>, start: number, end: number): void {
    let high = this.#high;
    let low = this.#low;
    for (let index = start; index < end; index++) {
      const number = numbers[index];
      const nextHigh = high + number;
      const lost = roundingOf(nextHigh, high, number);
      const nextLow = low + lost;
      const rest = roundingOf(nextLow, low, lost);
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
    // All is read before anything is written, for the other may be this very sum.
    const high = other.#high;
    const low = other.#low;
    if (other.#overflow) this.#addOverflow(other.#overflow.units, other.#overflow.bound);
    this.add(high);
    if (low !== 0) this.add(low);
  }

  #setAside(number: number): void {
    if (Number.isFinite(number)) this.#addOverflow(toUnits(number), Math.abs(number));
    else this.#addOverflow(0n, NaN);
  }

  #addOverflow(units: bigint, bound: number): void {
    const overflow = (this.#overflow ??= { units: 0n, bound: 0 });
    overflow.units += units;
    overflow.bound += bound;
  }
}
