import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { add, divide, multiply, multiplyAll, remainder } from '../../../src/formula/arithmetic/operations.js';
import { Summary } from '../../../src/formula/arithmetic/summary.js';
import { Sheet } from '../../../src/sheet/sheet.js';
import { resultOf } from '../functions/formula-table.js';
import { assertNearest, fraction, modulo, ofDecimal, over, plus, times, total } from './fractions.js';

const OPTIONS = { seed: 13, numRuns: 1500 };

const decimalsOf = (digits, exponents) =>
  fc
    .tuple(fc.bigInt(1n - 10n ** digits, 10n ** digits - 1n), fc.integer(exponents))
    .map(([units, exponent]) => Number(`${units}e${exponent}`));
const short = fc.oneof(
  decimalsOf(6n, { min: -4, max: 0 }),
  decimalsOf(15n, { min: -24, max: 2 }),
  decimalsOf(3n, { min: -30, max: 30 }),
);

test('an operation gives the double nearest to its exact result', () => {
  fc.assert(
    fc.property(short, short, (left, right) => {
      const check = (operation, exact) =>
        assertNearest(
          operation(left, right, 'decimal'),
          exact(ofDecimal(left), ofDecimal(right)),
          operation.name,
        );
      check(add, plus);
      check(multiply, times);
      if (!right) return;
      check(divide, over);
      check(remainder, modulo);
    }),
    OPTIONS,
  );
});

test('so do sums, means, products and sums of products', () => {
  fc.assert(
    fc.property(fc.array(fc.tuple(short, short), { minLength: 1 }), (pairs) => {
      const [plain, products] = [new Summary('decimal'), new Summary('decimal')];
      for (const pair of pairs) {
        plain.addNumber(pair[0]);
        products.addProduct(pair);
      }
      const exact = total(pairs.map(([number]) => ofDecimal(number)));
      assertNearest(plain.sum, exact, 'sum');
      assertNearest(plain.mean, over(exact, fraction(BigInt(pairs.length))), 'mean');
      assertNearest(
        products.sum,
        total(pairs.map((pair) => times(...pair.map(ofDecimal)))),
        'sum of products',
      );
      const factors = pairs.flat().slice(0, 7);
      assertNearest(multiplyAll(factors, 'decimal'), factors.map(ofDecimal).reduce(times), 'product');
    }),
    OPTIONS,
  );
});

test('the ends of the range of doubles, and long products', () => {
  assert.equal(divide(1e-300, 3e20, 'decimal'), 3.335e-321);
  assert.equal(divide(1e300, 1e-300, 'decimal'), Infinity);
  assert.equal(multiply(1e-200, 1e-200, 'decimal'), 0);
  const factors = Array(3000).fill(1.01);
  assertNearest(multiplyAll(factors, 'decimal'), fraction(101n ** 3000n, 100n ** 3000n), 'product');
});

test('formulas in decimal arithmetic', () => {
  const sheet = new Sheet({ arithmetic: 'decimal' });
  sheet.setRange(
    'A1',
    Array.from({ length: 100 }, (_, row) => [0.1, 3, row < 3 ? 'x' : 'y']),
  );
  const cases = [
    ['1.1*1.1', 1.21],
    ['0.1+0.2', 0.3],
    ['1000.1-999.9-0.2', 0],
    ['0.3/0.1', 3],
    ['1.1%', 0.011],
    ['MOD(0.3,0.1)', 0],
    ['MOD(-1.1,0.25)', 0.15],
    ['1/3*3', 1],
    ['PI()*1.1', Math.PI * 1.1],
    ['SUM(1E20,0.01,-1E20)', 0.01],
    ['SUM(A1:A3)', 0.3],
    ['SUM(A1:A97)', 9.7],
    ['SUM({0.1,0.2})', 0.3],
    ['SUM(0.1,0.2,1/3,-1/3)', 0.30000000000000004],
    ['AVERAGE(0.1,0.2)', 0.15],
    ['AVERAGEA(0.1,0.2)', 0.15],
    ['MEDIAN(0.1,0.2)', 0.15],
    ['PRODUCT(1.1,1.1,1.1)', 1.331],
    ['SUMSQ(0.1,0.2)', 0.05],
    ['SUMIFS(A:A,C:C,"x")', 0.3],
    ['AVERAGEIF(C:C,"x",A:A)', 0.1],
    ['SUBTOTAL(9,A1:A3)', 0.3],
    ['AGGREGATE(9,6,A1:A3)', 0.3],
    ['SUMPRODUCT(A1:A3,B1:B3)', 0.9],
    ['SUMPRODUCT((C1:C100="x")*A1:A100*B1:B100)', 0.9],
    ['SUMPRODUCT(--(C:C="x"),A:A,B:B)', 0.9],
    ['MMULT({0.1,0.1},{3;3})', 0.6],
    ['SEQUENCE(1,4,0,0.1)', [[0, 0.1, 0.2, 0.3]]],
  ];
  assert.deepEqual(
    cases.map(([formula]) => [formula, resultOf(sheet, formula)]),
    cases,
  );
});
