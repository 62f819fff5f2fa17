import assert from 'node:assert/strict';
import { test } from 'node:test';
import { parseArea, stringifyAddress, stringifyArea } from '../../../src/formula/address.js';
import { modelOf } from '../../../src/sheet/model-of.js';
import { fillCopy, fillSeries } from '../../../src/sheet/operations/fill.js';
import { findCell } from '../../../src/sheet/operations/find.js';
import { jump } from '../../../src/sheet/operations/jump.js';
import { bodyOf, planAround } from '../../../src/sheet/operations/sort/plan-sort.js';
import { sortByKeys } from '../../../src/sheet/operations/sort/sort-rows.js';
import { inputsOf, perform, sheetOf, valuesOf } from '../helpers.js';

const positionOf = (address) => ({ row: parseArea(address).top, column: parseArea(address).left });
const addressOf = (position) => position && stringifyAddress(position.row, position.column);

test('the fill handle continues a series, and repeats anything else', () => {
  for (const [given, expected] of [
    [['5'], ['5', '5']],
    [
      ['1', '3'],
      ['5', '7'],
    ],
    [
      ['0.1', '0.2'],
      ['0.3', '0.4'],
    ],
    [
      ['1', '2', '6'],
      ['8', '10.5'],
    ],
    [
      ['10%', '20%'],
      ['30%', '40%'],
    ],
    [['9007199254740001', '9007199254740002'], ['9007199254740003']],
    [['2024-02-28'], ['2024-02-29', '2024-03-01']],
    [['1/1/2024', '1/8/2024'], ['1/15/2024']],
    [['2024-01-15', '2024-02-15'], ['2024-03-15']],
    [
      ['2024-01-31', '2024-02-29'],
      ['2024-03-31', '2024-04-30'],
    ],
    [['9:00'], ['10:00']],
    [['Item 9'], ['Item 10']],
    [['Q01', 'Q03'], ['Q05']],
    [['Nov'], ['Dec', 'Jan']],
    [['MONDAY', 'WEDNESDAY'], ['FRIDAY']],
    [
      ['a', '1'],
      ['a', '1', 'a'],
    ],
    [['=B1*$C$1'], ['=B2*$C$1']],
  ]) {
    const sheet = sheetOf();
    sheet.setRange(
      'A1',
      given.map((input) => [input]),
    );
    perform(
      sheet,
      fillSeries,
      parseArea(`A1:A${given.length}`),
      parseArea(`A1:A${given.length + expected.length}`),
    );
    assert.deepEqual(Object.values(inputsOf(sheet)), [...given, ...expected]);
  }
});

test('filling goes up and sideways too, with formats, and references stop at the edge', () => {
  const sheet = sheetOf({ C2: 1, D2: 2, C3: '=B2', B4: 'gone' });
  sheet.setFormat('C2', '0%');
  perform(sheet, fillSeries, parseArea('C2:D4'), parseArea('A2:D4'));
  assert.deepEqual(inputsOf(sheet), { A2: '-1', B2: '0', C2: '1', D2: '2', A3: '=#REF!', C3: '=B2' });
  assert.deepEqual(sheet.toJSON().formats, { A2: '0%', C2: '0%' });
});

test('a copy fills a whole area, and too large a one is refused', () => {
  const sheet = sheetOf({ B2: '=A1' });
  perform(sheet, fillCopy, parseArea('B2'), parseArea('B2:C3'));
  assert.deepEqual(inputsOf(sheet), { B2: '=A1', C2: '=B1', B3: '=A2', C3: '=B2' });
  assert.throws(() => perform(sheet, fillCopy, parseArea('B2'), parseArea('A:Z')), /25,000,000/);
});

test('sorting orders the types, keeps blanks last, and takes formats and formulas along', () => {
  const sheet = sheetOf();
  sheet.setRange(
    'A1',
    ['b', null, 10, true, 'A', '2.0'].map((key, index) => [key, `=A${index + 1}&""`]),
  );
  sheet.setFormat('A3', '0%');
  const before = sheet.toJSON();
  perform(sheet, sortByKeys, parseArea('A:B'), [{ column: 0 }]);
  assert.deepEqual(valuesOf(sheet, 'B:B').flat(), ['2', '10', 'A', 'b', 'TRUE', '']);
  assert.deepEqual([sheet.get('A1').input, sheet.toJSON().formats], ['2.0', { A2: '0%' }]);
  perform(sheet, sortByKeys, parseArea('A:B'), [{ column: 0, descending: true }]);
  assert.deepEqual(valuesOf(sheet, 'B:B').flat(), ['TRUE', 'b', 'A', '10', '2', '']);
  sheet.undo();
  sheet.undo();
  assert.deepEqual(sheet.toJSON(), before);
});

test('a spilled array cannot be sorted', () => {
  assert.throws(
    () => perform(sheetOf({ A1: '={2;1}' }), sortByKeys, parseArea('A:A'), [{ column: 0 }]),
    /A1:A2.*array/,
  );
});

test('the data region is the block around a cell, less its header', () => {
  const model = modelOf(sheetOf({ B2: 'name', C2: 'age', B3: 'x', C3: 1, B4: 'y', D5: 2, G2: 'p', G3: 'q' }));
  assert.equal(stringifyArea(bodyOf(planAround(model, positionOf('B3')))), 'B3:D5');
  assert.equal(stringifyArea(bodyOf(planAround(model, positionOf('G2')))), 'G2:G3');
});

test('a jump goes to the end of a block, the start of the next, then the edge', () => {
  const model = modelOf(sheetOf({ A1: 1, A2: 1, A3: 1, A7: 1 }));
  const down = (address) => addressOf(jump(model, positionOf(address), 1, 0, parseArea('A1:C20')));
  assert.deepEqual(['A1', 'A3', 'A5', 'A7', 'A20'].map(down), ['A3', 'A7', 'A7', 'A20', 'A20']);
});

test('find looks at displays, inputs and full values, and wraps round', () => {
  const model = modelOf(sheetOf({ B1: 'Total', A2: '=SUM(1)/7', C900: 'subtotal' }));
  const find = (query, from, backwards = false) =>
    addressOf(findCell(model, query, parseArea('A1:H1000'), positionOf(from), backwards));
  assert.deepEqual([find('total', 'A1'), find('total', 'B1'), find('total', 'H1000')], ['B1', 'C900', 'B1']);
  assert.deepEqual([find('total', 'B1', true), find('total', 'C900', true)], ['C900', 'B1']);
  assert.deepEqual([find('sum(', 'A2'), find('14285714', 'A1'), find('none', 'A1')], ['A2', 'A2', undefined]);
});
