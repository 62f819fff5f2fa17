import fc from 'fast-check';
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { Workbook } from '../../../src/sheet/workbook.js';
import { SEED, valueAt, valuesOf } from '../helpers.js';
import { workbookOf } from '../workbook/helpers.js';

function iterating(sheets, iteration = { count: 100, delta: 1e-12 }) {
  const workbook = workbookOf(sheets);
  workbook.iteration = iteration;
  return workbook;
}

const near = (actual, expected) =>
  assert.ok(Math.abs(actual - expected) < 1e-9, `${actual} is not ${expected}`);

test('a loop converges, across sheets too, and follows its inputs', () => {
  const workbook = iterating({
    One: { A1: 100, A2: '=A1+Two!A1', A3: '=A2*9' },
    Two: { A1: '=SUM(One!A2:A2)/10' },
  });
  const sheet = workbook.sheet(0);
  near(valueAt(sheet, 'A3'), 1000);
  sheet.set('A1', 200);
  near(valueAt(sheet, 'A3'), 2000);
  sheet.insertRows(0);
  near(valueAt(sheet, 'A4'), 2000);
  workbook.iteration = null;
  assert.equal(valueAt(sheet, 'A4'), '#CYCLE!');
  workbook.undo();
  near(valueAt(sheet, 'A4'), 2000);
});

test('the rounds go in reading order, from 0, and end at the count or the delta', () => {
  const sheet = iterating({ One: { A1: '=B1+1', B1: '=A1+1' } }).sheet(0);
  assert.deepEqual(sheet.getValues('A1:B1'), [[199, 200]]);
  sheet.set('D4', 1);
  assert.deepEqual(sheet.getValues('A1:B1'), [[199, 200]]);
  assert.equal(
    valueAt(iterating({ One: { A1: '=A1/2+1' } }, { count: 50, delta: 0.2 }).sheet(0), 'A1'),
    1.875,
  );
});

test('a loop that only numbers open is iterated too, and an array in one is refused', () => {
  const sheet = iterating({
    One: { A1: '=IF(A1>=0,B1,0)', B1: '=IF(ISERROR(A1),0,C1)', C1: '=B1/2+1', E1: '=SEQUENCE(2)+E1' },
  }).sheet(0);
  near(valueAt(sheet, 'A1'), 2);
  assert.equal(valueAt(sheet, 'E1'), '#CYCLE!');
});

test('a loop may be long', () => {
  const workbook = iterating({ One: {} }, { count: 5, delta: 0 });
  workbook.sheet(0).setRange(
    'A1',
    Array.from({ length: 3000 }, (_, row) => [`=A${row || 3000}+1`]),
  );
  assert.equal(valueAt(workbook.sheet(0), 'A3000'), 15_000);
});

test('a loop that converges slowly is taken to its limit, and one that does not is left at its count', () => {
  const usual = { count: 100, delta: 0.001 };
  const sheet = iterating(
    { One: { A1: 200, A120: 319, C1: '=C1*1.01+1', D1: '=D1+0.1', E1: '=1-E1', F1: '=COS(F1)' } },
    usual,
  ).sheet(0);
  sheet.setRange(
    'A2',
    Array.from({ length: 118 }, (_, row) => [`=AVERAGE(A${row + 1},A${row + 3})`]),
  );
  sheet.getValues('A1:A120').forEach(([value], row) => near(value / (200 + row), 1));
  const [compounded, counted, flipping, cosine] = sheet.getValues('C1:F1')[0];
  near(compounded, (1.01 ** 100 - 1) / 0.01);
  near(counted, 10);
  assert.equal(flipping, 0);
  near(cosine, 0.7390851332151607);
});

test('a loop that divides by its own result is not stuck at 0', () => {
  const sheet = iterating({ One: { A1: '=(A1+2/A1)/2', B1: '=B1+1/0' } }).sheet(0);
  near(valueAt(sheet, 'A1'), Math.SQRT2);
  assert.equal(valueAt(sheet, 'B1'), '#DIV/0!');
});

test('loops that only INDIRECT ties together are solved as one', () => {
  const sheet = iterating({ One: { A1: '=A1/4+INDIRECT("B1")/4+1', B1: '=B1/4+INDIRECT("A1")/4+1' } }).sheet(
    0,
  );
  for (const value of sheet.getValues('A1:B1')[0]) near(value, 2);
});

test('after any edits, loops have the values that opening the document gives', () => {
  const address = fc
    .tuple(fc.constantFrom(...'ABC'), fc.integer({ min: 1, max: 3 }))
    .map((parts) => parts.join(''));
  const input = fc
    .tuple(address, address, address, fc.nat(5))
    .map(
      ([a, b, c, kind]) =>
        [2, null, `=${a}+1`, `=${a}/2+${b}/4+1`, `=IF(${a}>1,${b},${c}+1)`, `=SUM(${a}:${b})/20+1`][kind],
    );
  fc.assert(
    fc.property(
      fc.array(fc.tuple(address, input), { minLength: 8, maxLength: 14 }),
      fc.constantFrom(3, 100),
      (edits, count) => {
        const workbook = iterating({ One: {} }, { count, delta: 0.001 });
        for (const edit of edits) {
          workbook.sheet(0).set(...edit);
          const fresh = new Workbook();
          fresh.load(workbook.toJSON());
          assert.deepEqual(valuesOf(workbook.sheet(0), 'A1:C3'), valuesOf(fresh.sheet(0), 'A1:C3'));
        }
      },
    ),
    { seed: SEED, numRuns: Number(process.env.RUNS ?? 40) },
  );
});
