import assert from 'node:assert/strict';
import { test } from 'node:test';
import { parseArea } from '../../../src/formula/address.js';
import { extendTotals } from '../../../src/sheet/operations/extend-totals.js';
import { perform, sheetOf } from '../helpers.js';

const COLUMN = { A1: 1, A2: 2, A3: 3 };

for (const [title, cells, address, input, total, expected] of [
  ['a number above a total', { ...COLUMN, A5: '=SUM(A1:A3)' }, 'A4', 10, 'A5', '=SUM(A1:A4)'],
  ['a number past empty rows', { ...COLUMN, A8: '=SUM(A1:A3)' }, 'A6', 10, 'A8', '=SUM(A1:A6)'],
  [
    'a second total',
    { ...COLUMN, A5: '=SUM(A1:A3)', A6: '=AVERAGE(A$1:A3)*2' },
    'A4',
    1,
    'A6',
    '=AVERAGE(A$1:A4)*2',
  ],
  ['a calculated amount', { ...COLUMN, A5: '=SUM(A1:A3)' }, 'A4', '=B4*2', 'A5', '=SUM(A1:A4)'],
  ['a number before a total in a row', { A1: 1, B1: 2, D1: '=SUM(A1:B1)' }, 'C1', 3, 'D1', '=SUM(A1:C1)'],
  ['text', { ...COLUMN, A5: '=SUM(A1:A3)' }, 'A4', 'note', 'A5', '=SUM(A1:A3)'],
  ['a subtotal', { ...COLUMN, A5: '=SUM(A1:A3)' }, 'A4', '=SUM(A1:A2)', 'A5', '=SUM(A1:A3)'],
  ['a fixed range', { ...COLUMN, A5: '=SUM($A$1:$A$3)' }, 'A4', 10, 'A5', '=SUM($A$1:$A$3)'],
  ['a range that leaves an entry out', { ...COLUMN, A5: '=SUM(A1:A2)' }, 'A4', 10, 'A5', '=SUM(A1:A2)'],
  ['ranges in pairs', { ...COLUMN, A5: '=SUMIF(B1:B3,1,A1:A3)' }, 'A4', 10, 'A5', '=SUMIF(B1:B3,1,A1:A3)'],
]) {
  test(`${title} gives ${expected}`, () => {
    const sheet = sheetOf({ ...cells, [address]: input });
    perform(sheet, extendTotals, parseArea(address));
    assert.equal(sheet.get(total).input, expected);
  });
}
