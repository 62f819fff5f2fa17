import assert from 'node:assert/strict';
import { test } from 'node:test';
import { valueAt } from '../helpers.js';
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
    valueAt(iterating({ One: { A1: '=A1/2+1' } }, { count: 100, delta: 0.2 }).sheet(0), 'A1'),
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
