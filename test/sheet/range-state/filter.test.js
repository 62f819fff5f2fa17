import assert from 'node:assert/strict';
import { test } from 'node:test';
import { modelOf } from '../../../src/sheet/model-of.js';
import { isRowFiltered } from '../../../src/sheet/range-state/hidden/is-hidden.js';
import { Sheet } from '../../../src/sheet/sheet.js';
import { reopened, valueAt } from '../helpers.js';

const ROWS = [
  ['Item', 'Cost', 'Day'],
  ['Apple', 3, '2024-01-05'],
  ['pear', '=0.1+0.2', '2024-02-05'],
  ['Plum', 'n/a', null],
  [null, 10, '2024-03-05'],
  ['APPLE', '=1/0', '2024-03-06'],
];

function table() {
  const sheet = new Sheet();
  sheet.setRange('A1', ROWS);
  return sheet;
}

const shown = (sheet) =>
  [1, 2, 3, 4, 5, 6, 7].filter((row) => !isRowFiltered(modelOf(sheet).rangeState, row - 1)).join('');

const where = (column, ...tests) => ({
  type: 'conditions',
  column,
  conditions: tests.map(([operator, value]) => ({ operator, value })),
});

const CASES = [
  [[], '1234567'],
  [[{ type: 'values', column: 0, values: ['apple', ''] }], '12567'],
  [[{ type: 'values', column: 1, values: [0.3, '#DIV/0!'] }], '1367'],
  [[{ type: 'values', column: 2, values: ['2024-02-05'] }], '137'],
  [[where(1, ['>', 1])], '1257'],
  [[where(1, ['<=', 0.3])], '137'],
  [[where(1, ['<>', 3])], '134567'],
  [[where(0, ['<', 'b'])], '1267'],
  [[where(0, ['=', ''])], '157'],
  [[where(0, ['beginsWith', 'p'])], '1347'],
  [[where(2, ['>=', '2024-02-01'], ['<=', '2024-03-05'])], '1357'],
  [[{ ...where(1, ['<', 1], ['>', 5]), any: true }], '1357'],
  [[{ type: 'top', column: 1, count: 2 }], '1257'],
  [[{ type: 'bottom', column: 1, count: 1 }], '137'],
  [[where(0, ['contains', 'pp']), where(1, ['>', 0])], '127'],
];

for (const [criteria, rows] of CASES) {
  test(`the criteria ${JSON.stringify(criteria)} leave the rows ${rows}`, () => {
    const sheet = table();
    sheet.setFilter('A:C', criteria);
    assert.equal(shown(sheet), rows);
    assert.equal(shown(reopened(sheet)), rows);
    assert.deepEqual(reopened(sheet).toJSON(), sheet.toJSON());
  });
}

test("SUBTOTAL follows a filter, a table's totals stay, and null or undo shows all again", () => {
  const sheet = new Sheet();
  sheet.setRange('A1', [['Cost'], [1], [2], [4], ['=SUBTOTAL(9,A2:A4)']]);
  sheet.setTable('A1:A5', { hasTotals: true });
  sheet.setFilter('A1:A5', [where(0, ['<', 3])]);
  assert.deepEqual([shown(sheet), valueAt(sheet, 'A5')], ['123567', 3]);
  sheet.setFilter('A2', null);
  assert.deepEqual([shown(sheet), valueAt(sheet, 'A5')], ['1234567', 7]);
  sheet.undo();
  assert.equal(valueAt(sheet, 'A5'), 3);
});

test('under titles the first row is no header, also after it is deleted or a row is put above it', () => {
  const sheet = new Sheet();
  sheet.setRecords([{ n: 1 }, { n: 5 }, { n: 2 }]);
  sheet.setFilter('A1:A3', [where(0, ['>', 1])]);
  assert.equal(shown(reopened(sheet)), '234567');
  sheet.deleteRows(0);
  sheet.insertRows(0);
  assert.deepEqual(
    modelOf(sheet)
      .rangeState.save()
      .filters.map(({ range, titled }) => [range, titled]),
    [['A1:A3', true]],
  );
  sheet.setRecords([{ n: 3 }, { n: 0 }, { n: 3 }, { n: 1 }]);
  assert.equal(shown(sheet), '13567');
});

test('bad criteria are refused by name, and change nothing', () => {
  const sheet = table();
  assert.throws(() => sheet.setFilter('A1:C6', [{ type: 'values', column: 3, values: [] }]), /outside A1:C6/);
  assert.throws(() => sheet.setFilter('A1:C6', [where(0, ['~', 1])]), /operator must be one of/);
  assert.throws(() => sheet.setFilter('A1:C6', {}), /criteria must be a list/);
  assert.equal(sheet.toJSON().version, 1);
});
