// Double-double (dd) arithmetic: a number is the unevaluated sum of two doubles, which gives about 31 digits.

export interface DoubleDouble {
  readonly high: number;
  readonly low: number;
}

/** Veltkamp's constant for Dekker's product: it splits a double into halves whose products are exact. */
const SPLITTER = 2 ** 27 + 1;
/** A sum this much smaller than its terms is rounding error. Flushing it to 0 lets exact data give exact zeros. */
const NOISE = 2 ** -92;

export function dd(high: number): DoubleDouble {
  return { high, low: 0 };
}

function fastTwoSum(large: number, small: number): DoubleDouble {
  const high = large + small;
  return { high, low: small - (high - large) };
}

export function add(first: DoubleDouble, second: DoubleDouble): DoubleDouble {
  const sum = first.high + second.high;
  const added = sum - first.high;
  const rest = first.high - (sum - added) + (second.high - added) + first.low + second.low;
  const isNoise = Math.abs(sum + rest) < Math.abs(first.high) * NOISE;
  return fastTwoSum(isNoise ? 0 : sum, isNoise ? 0 : rest);
}

export function negate({ high, low }: DoubleDouble): DoubleDouble {
  return { high: -high, low: -low };
}

function upperHalf(number: number): number {
  const scaled = SPLITTER * number;
  return scaled - (scaled - number);
}

export function multiply(first: DoubleDouble, second: DoubleDouble): DoubleDouble {
  const product = first.high * second.high;
  const firstUpper = upperHalf(first.high);
  const secondUpper = upperHalf(second.high);
  const firstLower = first.high - firstUpper;
  const secondLower = second.high - secondUpper;
  const error =
    firstUpper * secondUpper -
    product +
    firstUpper * secondLower +
    firstLower * secondUpper +
    firstLower * secondLower;
  // Splitting overflows within 2^27 of the largest double; the error term is then dropped.
  return fastTwoSum(product, (error || 0) + first.high * second.low + first.low * second.high);
}

export function divide(dividend: DoubleDouble, divisor: DoubleDouble): DoubleDouble {
  const quotient = dividend.high / divisor.high;
  const rest = add(dividend, multiply(divisor, dd(-quotient)));
  return fastTwoSum(quotient, rest.high / divisor.high);
}

export class DDVector {
  readonly highs: Float64Array;
  readonly #lows: Float64Array;

  constructor(numbers: ArrayLike<number>) {
    this.highs = Float64Array.from(numbers);
    this.#lows = new Float64Array(numbers.length);
  }

  static unit(length: number, index: number): DDVector {
    return new DDVector(Array.from({ length }, (_, other) => +(other === index)));
  }

  at(index: number): DoubleDouble {
    return { high: this.highs[index], low: this.#lows[index] };
  }

  dot(other: DDVector): DoubleDouble {
    let sum = dd(0);
    for (let index = 0; index < this.highs.length; index++) {
      sum = add(sum, multiply(this.at(index), other.at(index)));
    }
    return sum;
  }

  addMultiple(other: DDVector, factor: DoubleDouble): void {
    for (let index = 0; index < this.highs.length; index++) {
      if (!other.highs[index]) continue;
      const { high, low } = add(this.at(index), multiply(other.at(index), factor));
      this.highs[index] = high;
      this.#lows[index] = low;
    }
  }
}

/** A power of two near the largest magnitude. Dividing by it is exact, and keeps products in range. */
export function scaleOf(numbers: readonly number[]): number {
  const largest = numbers.reduce((max, number) => Math.max(max, Math.abs(number)), 0);
  return largest ? 2 ** Math.min(Math.floor(Math.log2(largest)), 1023) : 1;
}
