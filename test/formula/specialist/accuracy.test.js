import fc from 'fast-check';
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { resultOf, sheetOf } from '../functions/formula-table.js';
import { table } from './table.js';

// Worked out with mpmath at 25 to 70 digits: tails down to 1e-300, shapes from 1e-9 to 1e9, and up to 1e10 trials.
const REFERENCE = JSON.parse(readFileSync(new URL('reference-values.json', import.meta.url), 'utf8'));
table('distributions and special functions hold 12 digits', Object.entries(REFERENCE), { tolerance: 1e-12 });

const sheet = sheetOf([]);
const powerOfTen = (min, max) =>
  fc.integer({ min: min * 100, max: max * 100 }).map((power) => 10 ** (power / 100));
const degrees = powerOfTen(0, 4).map(Math.round);
const OPTIONS = { seed: 15, numRuns: 60 };

function assertClose(formula, expected, tolerance) {
  const actual = resultOf(sheet, formula);
  assert.ok(
    Math.abs(actual - expected) <= expected * tolerance,
    `${formula} gave ${actual}, not ${expected}`,
  );
}

test('a distribution undoes its inverse', () => {
  fc.assert(
    fc.property(powerOfTen(-100, -0.1), degrees, degrees, (p, first, second) => {
      for (const formula of [
        `T.DIST(T.INV(${p},${first}),${first},TRUE)`,
        `CHISQ.DIST(CHISQ.INV(${p},${first}),${first},TRUE)`,
        `CHISQ.DIST.RT(CHISQ.INV.RT(${p},${first}),${first})`,
        `F.DIST.RT(F.INV.RT(${p},${first},${second}),${first},${second})`,
        `BETA.DIST(BETA.INV(${p},${first},${second}),${first},${second},TRUE)`,
      ]) {
        assertClose(formula, p, 1e-10);
      }
    }),
    OPTIONS,
  );
});

test('a cumulative probability is the sum of the single ones', () => {
  fc.assert(
    fc.property(fc.integer({ min: 1, max: 200 }), fc.nat(200), powerOfTen(-1, -0.05), (count, more, p) => {
      for (const call of [
        `BINOM.DIST(#,${count + more},${p}`,
        `POISSON.DIST(#,${more}`,
        `NEGBINOM.DIST(#,${more + 1},${p}`,
        `HYPGEOM.DIST(#,${count + more},250+${more},1000`,
      ]) {
        const sum = resultOf(sheet, `SUM(${call.replace('#', `SEQUENCE(${count + 1},1,0)`)},FALSE))`);
        assertClose(`${call.replace('#', count)},TRUE)`, sum, 1e-12);
      }
    }),
    OPTIONS,
  );
});

test('the Bessel functions keep their Wronskians', () => {
  fc.assert(
    fc.property(powerOfTen(-2, 2.7), fc.nat(40), (x, order) => {
      const [at, next] = [order, order + 1].map((each) => `(${x},${each})`);
      assertClose(`BESSELJ${next}*BESSELY${at}-BESSELJ${at}*BESSELY${next}`, 2 / Math.PI / x, 1e-13);
      assertClose(`BESSELI${next}*BESSELK${at}+BESSELI${at}*BESSELK${next}`, 1 / x, 1e-13);
    }),
    OPTIONS,
  );
});
