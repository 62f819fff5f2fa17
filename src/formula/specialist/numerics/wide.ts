// Arithmetic to about 31 digits, on numbers held as the sum of two doubles.

export interface Wide {
  readonly high: number;
  readonly low: number;
}

/** Multiplying by this splits a double into halves whose products are exact (Dekker). */
const SPLITTER = 2 ** 27 + 1;
/** A sum this much smaller than its terms is their rounding. Making it 0 lets exact data give exact zeros. */
const NOISE = 2 ** -92;

export function wide(high: number): Wide {
  return { high, low: 0 };
}

function normalized(large: number, small: number): Wide {
  const high = large + small;
  return { high, low: small - (high - large) };
}

export function add(first: Wide, second: Wide): Wide {
  const sum = first.high + second.high;
  const added = sum - first.high;
  const rest = first.high - (sum - added) + (second.high - added) + first.low + second.low;
  const isNoise = Math.abs(sum + rest) < Math.abs(first.high) * NOISE;
  return normalized(isNoise ? 0 : sum, isNoise ? 0 : rest);
}

export function negate({ high, low }: Wide): Wide {
  return { high: -high, low: -low };
}

function upperHalf(number: number): number {
  const scaled = SPLITTER * number;
  return scaled - (scaled - number);
}

export function multiply(first: Wide, second: Wide): Wide {
  const product = first.high * second.high;
  const firstUpper = upperHalf(first.high);
  const secondUpper = upperHalf(second.high);
  const firstLower = first.high - firstUpper;
  const secondLower = second.high - secondUpper;
  const lost =
    firstUpper * secondUpper -
    product +
    firstUpper * secondLower +
    firstLower * secondUpper +
    firstLower * secondLower;
  // Splitting overflows within 2^27 of the largest double, where the plain product has to do.
  return normalized(product, (lost || 0) + first.high * second.low + first.low * second.high);
}

export function divide(dividend: Wide, divisor: Wide): Wide {
  const quotient = dividend.high / divisor.high;
  const rest = add(dividend, multiply(divisor, wide(-quotient)));
  return normalized(quotient, rest.high / divisor.high);
}

export class WideVector {
  readonly highs: Float64Array;
  readonly #lows: Float64Array;

  constructor(numbers: ArrayLike<number>) {
    this.highs = Float64Array.from(numbers);
    this.#lows = new Float64Array(numbers.length);
  }

  /** All zeros, but for a 1 at the index. */
  static unit(length: number, index: number): WideVector {
    return new WideVector(Array.from({ length }, (_, other) => +(other === index)));
  }

  at(index: number): Wide {
    return { high: this.highs[index], low: this.#lows[index] };
  }

  dot(other: WideVector): Wide {
    let sum = wide(0);
    for (let index = 0; index < this.highs.length; index++) {
      sum = add(sum, multiply(this.at(index), other.at(index)));
    }
    return sum;
  }

  addMultiple(other: WideVector, factor: Wide): void {
    for (let index = 0; index < this.highs.length; index++) {
      if (!other.highs[index]) continue;
      const { high, low } = add(this.at(index), multiply(other.at(index), factor));
      this.highs[index] = high;
      this.#lows[index] = low;
    }
  }
}

/** The power of two near the largest of the numbers. Dividing by it is exact, and keeps their products in range. */
export function scaleOf(numbers: readonly number[]): number {
  const largest = numbers.reduce((max, number) => Math.max(max, Math.abs(number)), 0);
  return largest ? 2 ** Math.min(Math.floor(Math.log2(largest)), 1023) : 1;
}
