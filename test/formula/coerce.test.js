import assert from 'node:assert/strict';
import { test } from 'node:test';
import { formulaTable, sheetOf } from './functions/formula-table.js';

const text = (value) => ({ text: value });

formulaTable(
  'two bare numbers are no date',
  [[text('1/2')], [text('01-02')]],
  [
    ['A1*2', '#VALUE!'],
    ['A2+0', '#VALUE!'],
    ['VALUE("10-20")', '#VALUE!'],
    ['SUM("3/4")', '#VALUE!'],
    ['COUNTIF(A1:A2,"1/2")', 1],
    ['TEXT(A1,"0")', '1/2'],
    ['"1/2/2024"+0', 45293],
    ['MONTH("Mar"&1)', 3],
    ['MONTH(DATEVALUE(A1))', 1],
  ],
);

test('the error says what to write instead', () => {
  assert.match(sheetOf([['="1/2"*2']]).get('A1').value.message, /fraction.*date/);
});

formulaTable(
  'a bound with one meaning is read in any locale',
  [[10, '2024-12-30', text('1,2')], [20, '2025-01-02', 1.2], [2000]],
  [
    ['COUNTIF(A:A,">"&"10,5")', 2],
    ['COUNTIF(A:A,">10.5")', 2],
    ['COUNTIF(A:A,"<=1.999,5")', 2],
    ['COUNTIF(A:A,">1,500")', 1],
    ['COUNTIF(B:B,">31.12.2024")', 1],
    ['COUNTIF(C:C,"1,2")', 1],
  ],
);
