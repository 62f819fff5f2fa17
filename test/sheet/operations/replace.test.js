import assert from 'node:assert/strict';
import { test } from 'node:test';
import { WHOLE_SHEET } from '../../../src/formula/area.js';
import { replaceInCells } from '../../../src/sheet/operations/find-replace.js';
import { sheetWith } from '../../io/helpers.js';
import { perform } from '../helpers.js';
import { filterRows } from './range-states.js';

const replace = (sheet, query, replacement) =>
  perform(sheet, replaceInCells, [WHOLE_SHEET], query, replacement);

test('a replacement is entered as if typed, but text never runs and identifiers keep their digits', () => {
  for (const [input, query, replacement, value] of [
    ['Tea, TEA', 'tea', '$&', '$&, $&'],
    ['a.c abc', '.', '', 'ac abc'],
    ['12,5', ',', '.', 12.5],
    [120, '2', '3', 130],
    ['=SUM(1,5)', 'sum', 'MAX', 5],
    ['x=1+1', 'x', '', '=1+1'],
    ['ID00123', 'ID', '', '00123'],
    ["'120", '2', '3', '130'],
    ["'120", "'", '', '120'],
    ['gone', 'gone', '', null],
  ]) {
    const sheet = sheetWith([[input]]);
    replace(sheet, query, replacement);
    assert.equal(sheet.get('A1').value, value, `${input}`);
  }
});

test('all replacements are one step, and skip filtered rows', () => {
  const sheet = filterRows(sheetWith([['a'], ['a'], ['a']]), 'A1:A3', '2:2');
  replace(sheet, 'a', 'b');
  assert.deepEqual(sheet.getValues().flat(), ['b', 'a', 'b']);
  sheet.undo();
  assert.deepEqual(sheet.getValues().flat(), ['a', 'a', 'a']);
});

test('nothing is replaced if a formula would break', () => {
  const sheet = sheetWith([['(x)', '=SUM(1)']]);
  assert.throws(() => replace(sheet, '(', ''), /B1 would become =SUM1\)/);
  assert.equal(sheet.get('A1').value, '(x)');
});
