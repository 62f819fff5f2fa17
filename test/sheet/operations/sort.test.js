import assert from 'node:assert/strict';
import { test } from 'node:test';
import { parseArea, stringifyArea } from '../../../src/formula/address.js';
import { modelOf } from '../../../src/sheet/model-of.js';
import { bodyOf, planSort, sortTable } from '../../../src/sheet/operations/sort/plan-sort.js';
import { sortByKeys } from '../../../src/sheet/operations/sort/sort-rows.js';
import { sheetWith } from '../../io/helpers.js';
import { perform } from '../helpers.js';
import { filterRows, withRangeState } from './range-states.js';

// prettier-ignore
const COSTS = [['Item', 'Cost'], ['Rent', 900], ['Water', 300], ['Bus', 50]];

function plansFor(sheet, range, frozenRows) {
  const area = parseArea(range);
  return planSort(modelOf(sheet), area, { row: area.top, column: area.left }, frozenRows);
}

function sortedRows(sheet, range, frozenRows) {
  const { top, bottom } = bodyOf(plansFor(sheet, range, frozenRows).plan);
  return `${top + 1}:${bottom + 1}`;
}

test('the header and the total stay, however the table is selected', () => {
  for (const range of ['A3', 'A1:B5', 'A:B', 'A1:H100', '1:5', 'A2:B5']) {
    const sheet = sheetWith([...COSTS, ['Total', '=SUM(B2:B4)']]);
    const { plan, whole } = plansFor(sheet, range);
    perform(sheet, sortTable, plan, [{ column: 0 }]);
    assert.equal(sheet.getValues().join(' '), 'Item,Cost Bus,50 Rent,900 Water,300 Total,1250', range);
    assert.equal(whole, undefined);
  }
});

test('a header is told by what sets it apart', () => {
  // prettier-ignore
  for (const [rows, expected] of [
    [[['Who', 'Where'], ['Zoe', 'Rome'], ['Al', 'Oslo']], '2:3'],
    [[['Region', 2023, 2024], ['West', 5, 6], ['East', 7, 8]], '2:3'],
    [[[null, '2024-01-01', '2024-02-01'], ['West', 5, 6], ['East', 7, 8]], '2:3'],
    [[['Budget'], ...COSTS], '3:5'],
    [[['Item', 'Cost'], ['Rent'], ['Bus', 50], ['Tea', 2]], '2:4'],
    [[['Code'], ['B7'], ['A2']], '2:3'],
    [[['Name'], ['Zoe'], ['Al']], '2:3'],
    [[['pear'], ['apple'], ['fig']], '1:3'],
    [[['Zoe', 1999], ['Al', 2004], ['Bo', 1987]], '1:3'],
    [[['Zoe', 'red'], ['Al', 'blue'], ['Bo', 'red']], '1:3'],
    [COSTS.slice(1), '1:3'],
  ]) {
    assert.equal(sortedRows(sheetWith(rows), 'A2'), expected, `${rows}`);
    assert.equal(sortedRows(sheetWith(rows), 'A:D'), expected, `${rows}`);
  }
  const list = () => sheetWith([['pear'], ['apple'], ['fig']]);
  assert.equal(sortedRows(list(), 'A1:A3', 1), '2:3');
  assert.equal(
    sortedRows(withRangeState(list(), { styles: [{ ranges: 'A1', style: { bold: true } }] }), 'A2'),
    '2:3',
  );
});

test('totals are told from formulas that each row has', () => {
  // prettier-ignore
  for (const [rows, expected] of [
    [[...COSTS, ['Net', '=B2+B3+B4'], ['Tax', '=B5*0.2'], ['Gross', '=B5+B6']], '2:4'],
    [[...COSTS, ['Total', 1250]], '2:4'],
    [COSTS.map((row, index) => [...row, index ? `=SUM(B$2:B${index + 1})` : 'So far']), '2:4'],
    [COSTS.map((row, index) => [...row, index ? `=B${index + 1}/SUM(B$2:B$4)` : 'Share']), '2:4'],
    [[...COSTS, ['Tea', '=2*3']], '2:5'],
  ]) {
    assert.equal(sortedRows(sheetWith(rows), 'A2'), expected, `${rows}`);
  }
});

test('a subtotal among the rows is refused', () => {
  const sheet = sheetWith([...COSTS, ['Home', '=SUM(B2:B4)'], ['Tea', 2], ['Ale', 3]]);
  assert.throws(() => perform(sheet, sortTable, plansFor(sheet, 'A2').plan, [{ column: 0 }]), /B5 adds up/);
});

test('for some columns of a table, the whole is offered', () => {
  const { plan, whole } = plansFor(sheetWith(COSTS), 'B2:B3');
  assert.deepEqual([plan, whole].map(bodyOf).map(stringifyArea), ['B2:B3', 'A2:B4']);
});

test("text is in the locale's order", () => {
  const sorted = (locale) => {
    const sheet = sheetWith([['Åsa'], ['Örjan'], ['Zlatan']], { locale });
    perform(sheet, sortByKeys, parseArea('A:A'), [{ column: 0 }]);
    return sheet.getValues().join();
  };
  assert.deepEqual(['sv-SE', 'en-US'].map(sorted), ['Zlatan,Åsa,Örjan', 'Åsa,Örjan,Zlatan']);
});

test('later keys order equal rows, styles go along, and hidden rows stay', () => {
  // prettier-ignore
  const sheet = filterRows(sheetWith([['k', 'n'], ['b', 1], ['z', 0], ['a', 2], ['B', 3]]), 'A1:B5', '3:3');
  withRangeState(sheet, { notes: { A2: 'first' } });
  perform(sheet, sortTable, plansFor(sheet, 'A2').plan, [{ column: 0 }, { column: 1, descending: true }]);
  assert.equal(sheet.getValues().join(' '), 'k,n a,2 z,0 B,3 b,1');
  assert.equal(modelOf(sheet).rangeState.get('notes').at(4, 0), 'first');
});
