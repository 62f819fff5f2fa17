import assert from 'node:assert/strict';
import { test } from 'node:test';
import { column, formulaTable, resultOf, sheetOf } from '../formula-table.js';

formulaTable('ranks as fractions, modes and further extremes', column(1, 1, 2, 4, 4, 9, 'x', true), [
  ['PERCENTRANK(A1:A8,2)', 0.4],
  ['PERCENTRANK.INC(A1:A8,{1,3,9})', [[0, 0.5, 1]]],
  ['PERCENTRANK.EXC(A1:A8,2)', 0.428],
  ['PERCENTRANK.EXC(A1:A8,2,1)', 0.4],
  ['PERCENTRANK.INC(A1:A8,10)', '#N/A'],
  ['PERCENTRANK.INC(A1:A8,2,0)', '#NUM!'],
  ['MODE.MULT(A1:A8)', [[1], [4]]],
  ['MODE.MULT(1,2)', '#N/A'],
  ['MINA(A1:A8)', 0],
  ['MAXA(A7:A8,-3)', 1],
  ['CEILING.PRECISE(-2.5,-2)&FLOOR.PRECISE(-2.5,2)&ISO.CEILING(2.5)', '-2-43'],
  ['PEARSON({1,2,3},{2,4,6})&COVAR({1,3},{1,3})&NORMSDIST(0)&NORMSINV(0.5)&NORMINV(0.5,7,1)', '110.507'],
]);

formulaTable(
  'the leftmost bad argument gives the error',
  [],
  [
    ['LARGE(NA(),"x")', '#N/A'],
    ['INDEX(1/0,"x")', '#DIV/0!'],
    ['VLOOKUP(1,NA(),1/0)', '#N/A'],
    ['PERCENTILE(1/0,NA())', '#DIV/0!'],
    ['ROUND("x",NA())', '#VALUE!'],
    ['EDATE(NA(),TRUE)', '#N/A'],
  ],
);

formulaTable(
  'a blank that IF chooses into an array is 0',
  [
    [1, 4],
    [1, null],
    [0, 9],
  ],
  [['AVERAGE(IF(A1:A3=1,B1:B3))', 2]],
);

test('the variance of a long range is exact, however large the mean', () => {
  const sheet = sheetOf(
    Array.from({ length: 600 }, (_, row) => [1e12 + (row % 2) * 0.5, 1e200 * (row % 2), 0.1]),
  );
  assert.equal(resultOf(sheet, 'VAR.P(A1:A600)'), 0.0625);
  assert.equal(resultOf(sheet, 'VAR.S(A3:A402)'), 25 / 399);
  assert.equal(resultOf(sheet, 'STDEV(C:C)'), 0);
  assert.equal(resultOf(sheet, 'STDEV(D:D)'), '#DIV/0!');
  assert.equal(resultOf(sheet, 'VAR.P(B:B)'), '#NUM!');
});
