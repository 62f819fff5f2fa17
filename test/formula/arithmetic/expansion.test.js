import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { Expansion } from '../../../src/formula/arithmetic/expansion.js';
import { nearestDouble } from '../../../src/formula/arithmetic/nearest-double.js';

const SCALE = 2n ** 200n;
/** A whole number of 2^-200, as a double and as that number. Few bits and close exponents make ties common. */
const term = fc
  .tuple(
    fc.oneof(fc.integer({ min: -3, max: 3 }), fc.maxSafeInteger()),
    fc.oneof(fc.integer({ min: 0, max: 330 }), fc.constantFrom(0, 53, 54, 106, 107, 200)),
  )
  .map(([whole, shift]) => [whole * 2 ** (shift - 200), BigInt(whole) << BigInt(shift)]);
const SETTINGS = { seed: 5, numRuns: 2000 };

test('a sum is rounded once, to the nearest double', () => {
  const property = fc.property(fc.array(term), (terms) => {
    const sum = new Expansion();
    for (const [number] of terms) sum.add(number);
    const exact = terms.reduce((total, [, units]) => total + units, 0n);
    assert.equal(sum.value + 0, nearestDouble(exact, SCALE) + 0);
  });
  fc.assert(property, SETTINGS);
});

test('products are exact, also those of two sums', () => {
  const property = fc.property(fc.array(fc.tuple(term, term)), (pairs) => {
    const [firsts, seconds, products] = [new Expansion(), new Expansion(), new Expansion()];
    const exact = [0n, 0n, 0n];
    for (const [[first, firstUnits], [second, secondUnits]] of pairs) {
      firsts.add(first);
      seconds.add(second);
      products.addProduct(first, second);
      [firstUnits, secondUnits, firstUnits * secondUnits].forEach((units, index) => (exact[index] += units));
    }
    const expected = nearestDouble(7n * exact[2] - exact[0] * exact[1], 3n * SCALE ** 2n);
    const actual = new Expansion().merge(products, 7).subtractProduct(firsts, seconds).takeQuotient(3);
    assert.ok(Math.abs(actual - expected) <= Math.abs(expected) * Number.EPSILON, `${actual} ${expected}`);
  });
  fc.assert(property, SETTINGS);
});

test('half way between two doubles, the smallest part decides', () => {
  const sumOf = (...numbers) =>
    numbers.reduce((sum, number) => (sum.add(number), sum), new Expansion()).value;
  assert.equal(sumOf(1, 2 ** -53), 1);
  assert.equal(sumOf(1, 2 ** -53, 2 ** -150), 1 + 2 ** -52);
  assert.equal(sumOf(1 + 2 ** -52, 2 ** -53, -(2 ** -150)), 1 + 2 ** -52);
});
