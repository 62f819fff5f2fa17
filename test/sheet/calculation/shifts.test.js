import fc from 'fast-check';
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { plain, reopened, SEED, sheetOf, valueAt } from '../helpers.js';

/** Enough for the chunks of a column to lie in one piece of memory. */
const ROWS = 3400;

/** Each row has its number, a typed text, and formulas that reach up, across and to a fixed cell. */
function longSheet() {
  const sheet = sheetOf();
  const rowAt = (r) => [
    r,
    r % 300 ? `00${r}` : null,
    `=A${r}*2`,
    `=A${r}+$A$700`,
    r > 40 ? `=SUM(A${r - 40}:A${r})` : null,
  ];
  sheet.setRange(
    'A1',
    Array.from({ length: ROWS }, (_, row) => rowAt(row + 1)),
  );
  return sheet;
}

const valuesOf = (sheet) => sheet.getValues().map((row) => row.map(plain));

test('inserts and deletes across chunks move every cell, keep results right, and can be undone', () => {
  const count = fc.constantFrom(1, 2, 255, 256, 300, -1, -2, -256, -300);
  const index = fc.oneof(fc.nat(ROWS), fc.constantFrom(0, 255, 256, 512));
  fc.assert(
    fc.property(
      fc.array(fc.tuple(index, count), { minLength: 1, maxLength: 3 }),
      fc.boolean(),
      (shifts, addsColumn) => {
        const sheet = longSheet();
        const original = JSON.stringify(sheet);
        const numbers = Array.from({ length: ROWS }, (_, row) => row + 1);
        if (addsColumn) sheet.insertColumns(0);
        for (const [index, count] of shifts) {
          sheet[count > 0 ? 'insertRows' : 'deleteRows'](index, Math.abs(count));
          numbers.splice(index, Math.max(-count, 0), ...Array(Math.max(count, 0)).fill(null));
        }
        const values = valuesOf(sheet);
        numbers.forEach((number, row) => {
          const expected = number && [number, number % 300 ? number : null, 2 * number];
          assert.deepEqual(number && values[row].slice(+addsColumn, +addsColumn + 3), expected);
          assert.equal(sheet.get({ row, column: +addsColumn + 2 }).input !== '', number !== null);
        });
        assert.deepEqual(values, valuesOf(reopened(sheet)));
        while (JSON.stringify(sheet) !== original) assert.ok(sheet.undo());
      },
    ),
    { seed: SEED, numRuns: Number(process.env.RUNS ?? 10) },
  );
});

test('an insert calculates only what it concerns, also beside names and spills', () => {
  const sheet = sheetOf({ A2: 1, A3: 2, C2: '=SEQUENCE(3)' });
  const calls = [];
  sheet.defineFunction('SEEN', (value) => (calls.push(value), value));
  sheet.workbook.defineName('Column', '=Sheet1!$A:$A');
  sheet.setRange('E2', [['=SEEN(A2*10)', '=SEEN(C4)', '=SEEN(INDEX(Column,3))']]);
  calls.length = 0;
  sheet.insertRows(2);
  assert.deepEqual(calls, [null, null]);
  assert.equal(valueAt(sheet, 'E2'), 10);
});

test('a range that reaches the last row reads other cells after an insert, though its size stays', () => {
  const sheet = sheetOf({ A5: 1, A6: 2, B1: '=INDEX(A5:A1048576,2)' });
  sheet.insertRows(5);
  assert.equal(valueAt(sheet, 'B1'), 0);
});
