import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { round, roundToMultiple } from '../../../../src/formula/functions/math/round.js';

const roundings = fc.constantFrom(Math.floor, Math.round, Math.ceil);

function divideExactly(size, unit, rounding) {
  const extra = rounding === Math.floor ? 0n : rounding === Math.ceil ? 2n * unit - 1n : unit;
  return (2n * size + extra) / (2n * unit);
}

/** The rule in whole-number arithmetic: keep 15 digits, or all of a safe integer's, then round those. */
function roundExactly(number, digits, rounding) {
  const kept = Number.isSafeInteger(number) ? 15 : 14;
  const [mantissa, exponent] = Math.abs(number).toExponential(kept).split('e');
  const size = BigInt(mantissa.replace('.', ''));
  const dropped = Math.max(kept - exponent - digits, 0);
  const whole = divideExactly(size, 10n ** BigInt(dropped), rounding);
  return Math.sign(number) * Number(`${whole}e${exponent - kept + dropped}`) || 0;
}

function check(numbers, seed) {
  fc.assert(
    fc.property(numbers, fc.integer({ min: -17, max: 20 }), roundings, (number, digits, rounding) => {
      assert.equal(round(number, digits, rounding) || 0, roundExactly(number, digits, rounding));
    }),
    { seed, numRuns: 5000 },
  );
}

test('rounds any double as its first 15 digits round', () => {
  check(fc.double({ min: -1e15, max: 1e15, noNaN: true }), 1);
});

test('rounds short decimals, and their noisy neighbours, as their first 15 digits round', () => {
  const noisy = fc
    .tuple(fc.integer(), fc.nat(12), fc.integer({ min: -60, max: 60 }))
    .map(([whole, places, noise]) => Number(`${whole * 5}e-${places}`) * (1 + noise * 2 ** -53));
  check(noisy, 2);
});

test('keeps every digit of a safe integer', () => {
  check(fc.maxSafeInteger(), 3);
  fc.assert(
    fc.property(fc.nat(), fc.integer({ min: 1, max: 1000 }), roundings, (offset, step, rounding) => {
      const number = 9e15 - offset;
      const expected = divideExactly(BigInt(number), BigInt(step), rounding) * BigInt(step);
      assert.equal(roundToMultiple(number, step, rounding), Number(expected));
    }),
    { seed: 4, numRuns: 1000 },
  );
});
