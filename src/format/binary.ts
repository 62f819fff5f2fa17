import { type Decimal, decimalOf } from './decimal.js';

const scratch = /* @__PURE__ */ new DataView(/* @__PURE__ */ new ArrayBuffer(8));

export function bitsOf(value: number): bigint {
  scratch.setFloat64(0, value);
  return scratch.getBigUint64(0);
}

/** Decomposes a finite magnitude into `significand` × 2^(`exponent` - 52). */
export function binaryOf(magnitude: number): [significand: bigint, exponent: number] {
  const bits = bitsOf(magnitude);
  const biased = Number(bits >> 52n);
  return [BigInt.asUintN(52, bits) + (biased ? 1n << 52n : 0n), (biased || 1) - 1023];
}

/** The exact decimal expansion of a double: 0.1 has 55 digits. */
export function exact(magnitude: number): Decimal {
  const [significand, exponent] = binaryOf(magnitude);
  const shift = exponent - 52;
  return shift < 0
    ? decimalOf(`${significand * 5n ** BigInt(-shift)}`, shift)
    : decimalOf(`${significand << BigInt(shift)}`, 0);
}
