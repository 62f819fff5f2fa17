import assert from 'node:assert/strict';
import { test } from 'node:test';
import { Sheet } from '../../../src/sheet/sheet.js';

test('what is worked out from times is shown as a duration, a date or a number', () => {
  const sheet = new Sheet();
  sheet.setRange('A1', [
    ['9:00', '2024-03-04', 'x', '2024-03-04 22:00'],
    ['16:00', '2024-03-06', 'x', '2024-03-05 06:30'],
    ['9:00', null, 'y'],
  ]);
  sheet.setColumnWidth('F', 20);
  const cases = [
    ['A1+A2', '25:00:00'],
    ['A1-A2', '-07:00:00'],
    ['SUM(A1:A3)', '34:00:00'],
    ['SUM(A2-A1,A2-A3)', '14:00:00'],
    ['SUMIF(C1:C3,"x",A1:A3)', '25:00:00'],
    ['SUBTOTAL(9,A1:A3)', '34:00:00'],
    ['AVERAGE(A1:A2)', '12:30:00'],
    ['MAX(0,A1+A2)', '25:00:00'],
    ['MOD(A1-A2,1)', '17:00:00'],
    ['MROUND(A1+A2,"2:00")', '26:00:00'],
    ['(A1+A2)/2', '12:30:00'],
    ['TIME(20,0,0)+TIME(5,0,0)', '25:00:00'],
    ['D2-D1', '08:30:00'],
    ['(A1+A2)*24', '25'],
    ['(A1-A3)*24-8', '-8'],
    ['A2/A2', '1'],
    ['B2-B1', '2'],
    ['AVERAGE(B1:B2)', '2024-03-05'],
    ['SUM(B1,A1)', '2024-03-04 09:00:00'],
    ['SUM(B1:B2)', '90712'],
    ['B1+A1', '2024-03-04 09:00:00'],
    ['SMALL(B1:B2,2)', '2024-03-06'],
    ['SUMIF(B1:B2,"<"&DATE(2024,1,1))', '0'],
  ];
  const displayOf = (formula) => {
    sheet.set('F1', `=${formula}`);
    return sheet.get('F1').display;
  };
  assert.deepEqual(
    cases.map(([formula]) => [formula, displayOf(formula)]),
    cases,
  );
});
