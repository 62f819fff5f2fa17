import assert from 'node:assert/strict';
import { test } from 'node:test';
import { column, formulaTable, sheetOf } from '../functions/formula-table.js';

formulaTable('terms that cancel leave 0', column(25, -19.99, -5.01), [
  ['1-0.9-0.1', 0],
  ['25-19.99-5.01', 0],
  ['0.1+0.2+-0.3', 0],
  ['IF(0.3-0.2-0.1<0,"overdrawn","ok")', 'ok'],
  ['{0.3,0.6}-{0.1,0.2}*3', [[0, 0]]],
  ['SUM(A1:A3)', 0],
  ['SUM(A1,A2:A3)', 0],
  ['AVERAGE(A:A)', 0],
  ['SUMIF(A1:A3,"<>0")', 0],
  ['SUBTOTAL(9,A1:A3)', 0],
  ['SUMPRODUCT({0.1,0.3},{3,-1})', 0],
  ['MMULT({0.1,0.3},{3;-1})', 0],
]);

formulaTable(
  'nothing else is snapped',
  [],
  [
    ['0.1+0.2', 0.30000000000000004],
    ['9007199254740991-9007199254740990', 1],
    ['SUM(9007199254740991,-9007199254740990)', 1],
    ['1.00000000000001-1', 9.992007221626409e-15],
    ['1E-300-2E-300', -1e-300],
    ['1000.1-999.9-0.2', 4.546363285840016e-14],
  ],
);

test('a running total that passes through 0 goes on as a fresh one does', () => {
  const amounts = Array.from({ length: 300 }, (_, row) => [25, -19.99, -5.01][row % 3]);
  const sheet = sheetOf(amounts.map((amount, row) => [amount, `=SUM(A$1:A${row + 1})`]));
  assert.equal(sheet.get('B3').value, 0);
  sheet.set('A1', 25.5);
  const fresh = (row) =>
    sheetOf([[25.5, `=SUM(A1:A${row})`], ...column(...amounts.slice(1))]).get('B1').value;
  for (const row of [3, 64, 257, 300]) assert.equal(sheet.get(`B${row}`).value, fresh(row));
});
