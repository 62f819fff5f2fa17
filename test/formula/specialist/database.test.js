import assert from 'node:assert/strict';
import { test } from 'node:test';
import { Sheet } from '../../../src/sheet/sheet.js';
import { refused, table } from './table.js';

const rows = [
  ['Fruit', 'Kilos', 'Price', null, 'fruit', 'Kilos', 'Kilos', 'Fruit', 'Heavy'],
  ['Pear', 10, 2, null, 'pea', '>5', '<15', { text: '=Pear' }, '=B2>15'],
  ['Peach', 20, 4, null, 'Fig'],
  ['Fig', 1, 'ask'],
  ['Plum', 8, 6],
];

table(
  'database functions',
  [
    ['DSUM(A1:C5,"kilos",E1:E2)', 30],
    ['DSUM(A1:C5,2,H1:H2)', 10],
    ['DSUM(A:C,2,E1:G3)', 11],
    ['DSUM(A1:C5,2,E1:E4)', 39],
    ['DAVERAGE(A1:C5,3,E1:E3)', 3],
    ['DCOUNT(A1:C5,3,E1:E3)', 2],
    ['DCOUNTA(A1:C5,3,E1:E3)', 3],
    ['DCOUNT(A:C,,F1:G2)', 2],
    ['DCOUNTA(A1:C50,,E1:E4)', 49],
    ['DGET(A1:C5,"Price",H1:H2)', 2],
    ['DMAX(A1:C5,2,F1:G2)', 10],
    ['DMIN(A1:C5,2,F1:G2)', 8],
    ['DPRODUCT(A1:C5,2,F1:G2)', 80],
    ['DVAR(A1:C5,2,F1:G2)', 2],
    ['DVARP(A1:C5,2,E1:E2)', 25],
    ['DSTDEV(A1:C5,2,F1:G2)', Math.SQRT2],
    ['DSTDEVP(A1:C5,2,E1:E2)', 5],
    ...refused('#NUM!', 'DGET(A1:C5,2,E1:E2)'),
    ...refused('#DIV/0!', 'DAVERAGE(A1:C5,1,E1:E2) DVAR(A1:C5,2,H1:H2)'),
    ...refused(
      '#VALUE!',
      'DSUM(A1:C5,4,E1:E2) DSUM(A1:C5,"Cost",E1:E2) DSUM(A1:C1,2,E1:E2) DSUM(A1:C5,2,I1:I2)',
    ),
  ],
  { rows },
);

test('sums follow decimal arithmetic', () => {
  const sheet = new Sheet({ arithmetic: 'decimal' });
  sheet.setRange('A1', [
    ['Amount', 'Amount', '=DSUM(A1:A4,1,B1:B2)', '=SUMXMY2(1.3,0.2)'],
    [1000.1],
    [-999.9],
    [-0.2],
  ]);
  assert.deepEqual(sheet.getValues('C1:D1'), [[0, 1.21]]);
});
