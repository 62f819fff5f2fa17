import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { ExactSum } from '../../../src/formula/arithmetic/exact-sum.js';
import { Summary } from '../../../src/formula/arithmetic/summary.js';
import { CellError } from '../../../src/formula/value.js';
import { assertNearest, ofDouble, total } from './fractions.js';

const OPTIONS = { seed: 13, numRuns: 400 };
const cents = fc.integer().map((units) => units / 100);
const anyDouble = fc.double({ noNaN: true, min: -1e300, max: 1e300 });
const series = fc.oneof(fc.array(cents), fc.array(fc.oneof(cents, anyDouble), { maxLength: 30 }));

const totalsOf = ({ sum, mean, count, filled, min, max }) =>
  [sum, mean, count, filled, min, max].map((number) => number + 0);

function sumOf(...numbers) {
  const sum = new ExactSum();
  for (const number of numbers) sum.add(number);
  return sum.value;
}

test('a sum of doubles is rounded once', () => {
  fc.assert(
    fc.property(series, (numbers) =>
      assertNearest(sumOf(...numbers), total(numbers.map(ofDouble)), `${numbers}`),
    ),
    OPTIONS,
  );
  assert.equal(sumOf(1, 2 ** -53), 1);
  assert.equal(sumOf(1, 2 ** -53, 2 ** -300), 1 + 2 ** -52);
  assert.equal(sumOf(1e308, 1e308, -1e308), 1e308);
  assert.equal(sumOf(1e308, 1e308), Infinity);
  assert.equal(sumOf(1, Infinity), NaN);
});

for (const arithmetic of ['binary', 'decimal']) {
  test(`${arithmetic} totals are the same however the numbers are split and ordered`, () => {
    fc.assert(
      fc.property(series, fc.infiniteStream(fc.nat(3)), (numbers, choices) => {
        const whole = new Summary(arithmetic);
        for (const number of numbers) whole.addNumber(number);
        const piles = [[], [], [], []];
        for (const number of numbers) piles[choices.next().value].unshift(number);
        const merged = new Summary(arithmetic);
        for (const pile of piles) {
          const part = new Summary(arithmetic);
          part.addNumbers(pile, 0, pile.length);
          merged.merge(part);
        }
        assert.deepEqual(totalsOf(merged), totalsOf(whole));
      }),
      OPTIONS,
    );
  });

  test(`${arithmetic} copies of a number total as the numbers do`, () => {
    fc.assert(
      fc.property(fc.oneof(cents, anyDouble), fc.nat(300), (number, copies) => {
        const [atOnce, oneByOne] = [new Summary(arithmetic), new Summary(arithmetic)];
        atOnce.addCopies(number, copies);
        for (let copy = 0; copy < copies; copy++) oneByOne.addNumber(number);
        assert.deepEqual(totalsOf(atOnce), totalsOf(oneByOne));
      }),
      OPTIONS,
    );
  });
}

test('of several errors, the one with the lowest position is kept', () => {
  const withError = (code, position) => {
    const summary = new Summary();
    summary.add(new CellError(code), position);
    return summary;
  };
  assert.equal(withError('#N/A', 9).merge(withError('#REF!', 2)).error.code, '#REF!');
  assert.equal(withError('#REF!', 2).merge(withError('#N/A', 9)).error.code, '#REF!');
  assert.equal(withError('#N/A').merge(withError('#REF!')).error.code, '#N/A');
});
