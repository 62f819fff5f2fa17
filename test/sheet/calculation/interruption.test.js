import assert from 'node:assert/strict';
import { test } from 'node:test';
import { CalculationTimeout } from '../../../src/sheet/calculation/calculator.js';
import { workbookModelOf, modelOf } from '../../../src/sheet/model-of.js';
import { valueAt } from '../helpers.js';
import { workbookOf } from '../workbook/helpers.js';

/** Makes each look at the time take a millisecond. */
function mockClock(context) {
  let now = 0;
  context.mock.method(performance, 'now', () => ++now);
}

function chainOf(length) {
  const workbook = workbookOf({ One: { A1: 1 } });
  const calls = { count: 0 };
  workbook.defineFunction('NEXT', (value) => (calls.count++, value + 1));
  const rows = Array.from({ length }, (_, row) => [row + 1 < length ? `=NEXT(B${row + 2})` : '=NEXT(A1)']);
  return { workbook, sheet: workbook.sheet(0), calls, rows };
}

test('an action that passes its deadline is taken back, without calculating anything again', (context) => {
  mockClock(context);
  const { workbook, sheet, calls, rows } = chainOf(5000);
  sheet.setRange('B1', rows);
  sheet.set('C1', '=SEQUENCE(A1+1)');
  const { calculator } = workbookModelOf(workbook);
  calls.count = 0;
  assert.throws(() => calculator.withDeadline(200, () => sheet.set('A1', 2)), CalculationTimeout);
  assert.ok(calls.count > 0 && calls.count < 5000, `${calls.count} calls`);
  assert.deepEqual(
    [valueAt(sheet, 'A1'), valueAt(sheet, 'B1'), valueAt(sheet, 'C2'), valueAt(sheet, 'C3')],
    [1, 5001, 2, null],
  );
  sheet.set('A1', 2);
  assert.deepEqual([valueAt(sheet, 'B1'), valueAt(sheet, 'C3')], [5002, 3]);
});

test('the deadline stops one long formula', (context) => {
  mockClock(context);
  const workbook = workbookOf({ One: {} });
  workbook.defineName('Slow', '=LAMBDA(n,IF(n<2,n,Slow(n-1)+Slow(n-2)))');
  for (const formula of ['=IFERROR(Slow(30),0)', `=SUM(SEQUENCE(5000)${'+1'.repeat(200)})`]) {
    const enter = () => workbook.sheet(0).set('A1', formula);
    assert.throws(() => workbookModelOf(workbook).calculator.withDeadline(100, enter), CalculationTimeout);
    assert.equal(workbook.sheet(0).get('A1').input, '');
  }
});

test('a workbook settles in slices, which can be cancelled and begun again', (context) => {
  mockClock(context);
  const { workbook, sheet, rows } = chainOf(5000);
  const { calculator } = workbookModelOf(workbook);
  const model = modelOf(sheet);
  workbook.batch(() => {
    rows.forEach(([formula], row) => model.setInput(row, 1, formula));
    const cancelled = calculator.recalculateInSlices();
    for (let slice = 0; slice < 20; slice++) assert.equal(cancelled.next().done, false);
    cancelled.return();
    assert.equal(calculator.busy, false);
    const shares = [...calculator.recalculateInSlices()];
    assert.ok(shares.length > 20 && shares.at(-1) > 0.9 && shares.at(-1) <= 1);
    assert.deepEqual(
      shares,
      shares.toSorted((first, second) => first - second),
    );
  });
  assert.equal(valueAt(sheet, 'B1'), 5001);
});

test('a loop can be abandoned, or calculated in slices, and has the same values', (context) => {
  mockClock(context);
  const workbook = workbookOf({ One: { A1: 0, A41: 40, B1: '=SUM(A:A)' } });
  const sheet = workbook.sheet(0);
  const { calculator } = workbookModelOf(workbook);
  workbook.iteration = {};
  sheet.setRange(
    'A2',
    Array.from({ length: 39 }, (_, row) => [`=AVERAGE(A${row + 1},A${row + 3})`]),
  );
  const before = sheet.getValues();
  assert.throws(() => calculator.withDeadline(50, () => sheet.set('A41', 80)), CalculationTimeout);
  assert.deepEqual(sheet.getValues(), before);
  sheet.set('A41', 80);
  workbook.batch(() => {
    modelOf(sheet).setInput(40, 0, 40);
    assert.ok([...calculator.recalculateInSlices()].length > 5);
  });
  assert.deepEqual(sheet.getValues(), before);
});
