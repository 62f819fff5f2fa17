// Exact fractions of BigInts, as the reference for the arithmetic tests.
import assert from 'node:assert/strict';

const abs = (integer) => (integer < 0n ? -integer : integer);

export const fraction = (top, bottom = 1n) => (bottom < 0n ? [-top, -bottom] : [top, bottom]);
export const plus = ([a, b], [c, d]) => fraction(a * d + c * b, b * d);
export const minus = (first, [c, d]) => plus(first, [-c, d]);
export const times = ([a, b], [c, d]) => fraction(a * c, b * d);
export const over = (first, [c, d]) => times(first, [d, c]);
export const modulo = ([a, b], [c, d]) => fraction((((a * d) % (c * b)) + c * b) % (c * b), b * d);
export const total = (fractions) => fractions.reduce(plus, fraction(0n));

/** What a number's shortest form says. */
export function ofDecimal(number) {
  const [mantissa, exponent] = number.toExponential().split('e');
  const power = exponent - (mantissa.split('.')[1]?.length ?? 0);
  const digits = BigInt(mantissa.replace('.', ''));
  return power < 0 ? fraction(digits, 10n ** BigInt(-power)) : fraction(digits * 10n ** BigInt(power));
}

/** What a double is. */
export function ofDouble(number) {
  let bottom = 1n;
  for (; !Number.isInteger(number); number *= 2) bottom *= 2n;
  return fraction(BigInt(number), bottom);
}

function neighboursOf(number) {
  if (!number) return [-Number.MIN_VALUE, Number.MIN_VALUE];
  const [bits] = new BigInt64Array(new Float64Array([number]).buffer);
  return [...new Float64Array(new BigInt64Array([bits - 1n, bits + 1n]).buffer)];
}

/** Asserts that neither neighbour of a double is nearer to the fraction. */
export function assertNearest(number, exact, label) {
  const distanceOf = (double) => {
    const [top, bottom] = minus(ofDouble(double), exact);
    return [abs(top), bottom];
  };
  assert.ok(Number.isFinite(number), `${label} gave ${number}`);
  for (const neighbour of neighboursOf(number).filter(Number.isFinite)) {
    assert.ok(
      minus(distanceOf(number), distanceOf(neighbour))[0] <= 0n,
      `${label} gave ${number}, and ${neighbour} is nearer`,
    );
  }
}
