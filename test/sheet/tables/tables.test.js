import assert from 'node:assert/strict';
import { test } from 'node:test';
import { parseArea } from '../../../src/formula/address.js';
import { modelOf } from '../../../src/sheet/model-of.js';
import { moveCells } from '../../../src/sheet/operations/move.js';
import { perform } from '../helpers.js';
import { cellAt, workbookOf } from '../workbook/helpers.js';

function start({ hasTotals = false } = {}) {
  const workbook = workbookOf({
    Data: {},
    Report: { A1: '=SUM(Sales[Amount])', A2: '=SUM(Data!B2:B3)', A3: '=ROWS(Sales)' },
  });
  const sheet = workbook.sheet('Data');
  sheet.setRange('A1', [
    ['Price', 'Count', 'Amount'],
    [2, 3, '=[@Price]*[@Count]'],
    [4, 5, '=[@Price]*[@Count]'],
    hasTotals ? ['Total', null, '=SUBTOTAL(109,[Amount])'] : [],
  ]);
  sheet.setTable(hasTotals ? 'A1:C4' : 'A1:C3', { name: 'Sales', hasTotals });
  return {
    workbook,
    sheet,
    report: () => ['A1', 'A2', 'A3'].map((address) => cellAt(workbook, `Report!${address}`)),
  };
}

test('a table takes its columns from its header', () => {
  const { sheet, report } = start();
  assert.deepEqual(sheet.tables, [
    {
      name: 'Sales',
      range: 'A1:C3',
      hasHeader: true,
      hasTotals: false,
      columns: ['Price', 'Count', 'Amount'],
    },
  ]);
  assert.deepEqual(
    report().map(([, value]) => value),
    [26, 8, 2],
  );
  sheet.setRange('F1', [['a', 'A', null, 2024]]);
  sheet.setTable('F1:I2', {});
  assert.deepEqual(sheet.tables[1].columns, ['a', 'A2', 'Column1', '2024']);
  assert.deepEqual(
    [sheet.tables[1].name, sheet.getValues('F1:I1')],
    ['Table1', [['a', 'A2', 'Column1', 2024]]],
  );
});

test('entries beneath a table join it, with its formulas and formats, as one step', () => {
  const { workbook, sheet, report } = start();
  sheet.setFormat('C2:C3', '0.00');
  const before = workbook.toJSON();
  sheet.setRange('A4', [
    [10, 1],
    [10, 2],
  ]);
  assert.deepEqual([sheet.tables[0].range, sheet.get('C5').display], ['A1:C5', '20.00']);
  assert.deepEqual(report().slice(0, 2), [
    ['=SUM(Sales[Amount])', 56],
    ['=SUM(Data!B2:B5)', 11],
  ]);
  workbook.undo();
  assert.deepEqual(workbook.toJSON(), before);
});

test('a table does not grow over a gap, into other entries, or by a delete', () => {
  const { sheet } = start();
  sheet.set('A5', 'A note');
  sheet.deleteRows(3);
  sheet.set('B4', 1);
  assert.equal(sheet.tables[0].range, 'A1:C3');
});

test('a running total in a table keeps its ranges when the table grows', () => {
  const { sheet } = start();
  sheet.setRange('D1', [['So far'], ['=SUM(C$2:C2)']]);
  sheet.setRange('A4', [[1, 1]]);
  assert.deepEqual(sheet.getValues('D2:D4').flat(), [6, 26, 27]);
});

test('rows inserted in a table, or above its totals, get its formulas', () => {
  const { sheet, report } = start({ hasTotals: true });
  for (const row of [3, 2, 1]) {
    sheet.insertRows(row);
    sheet.setRange({ row, column: 0 }, [[10, 10]]);
  }
  assert.deepEqual([sheet.tables[0].range, sheet.get('C7').value, report()[0][1]], ['A1:C7', 326, 326]);
});

test('a new heading renames its column everywhere', () => {
  const { sheet, report } = start();
  sheet.setRange('A1', [['Count', 'Price', 'Net #']]);
  assert.deepEqual([sheet.get('C2').input, report()[0]], ['=[@Count]*[@Price]', ["=SUM(Sales[Net '#])", 26]]);
  sheet.set('C1', null);
  assert.equal(report()[0][1], 26);
});

test('columns come and go with an insert or delete', () => {
  const { sheet, report } = start();
  sheet.insertColumns(1);
  assert.deepEqual(
    [sheet.tables[0].columns[1], sheet.get('B1').value, report()[0][1]],
    ['Column1', 'Column1', 26],
  );
  sheet.deleteColumns(3);
  assert.deepEqual(report()[0], ['=SUM(#REF!)', '#REF!']);
  assert.throws(() => sheet.deleteRows(1, 2), /Sales needs at least one row of data/);
  sheet.deleteRows(0, 3);
  assert.deepEqual([sheet.tables, report()[2]], [[], ['=ROWS(#REF!)', '#REF!']]);
});

test('a table that is cut moves whole, to another sheet too', () => {
  const { workbook, sheet, report } = start();
  const other = workbook.sheet('Report');
  perform(sheet, moveCells, parseArea('A1:C3'), { row: 4, column: 4 }, modelOf(other));
  assert.deepEqual([sheet.tables, other.tables[0].range], [[], 'E5:G7']);
  assert.deepEqual(report().slice(0, 2), [
    ['=SUM(Sales[Amount])', 26],
    ['=SUM(F6:F7)', 8],
  ]);
});

test('a table can be renamed, resized, and turned back into cells with the same values', () => {
  const { sheet, report } = start({ hasTotals: true });
  sheet.setTable('A1:C4', { name: 'Orders' });
  assert.deepEqual(report()[0], ['=SUM(Orders[Amount])', 26]);
  sheet.setTable('B2', null);
  assert.deepEqual([sheet.tables, sheet.get('C3').input, sheet.get('C4').value], [[], '=$A3*$B3', 26]);
  assert.deepEqual(
    [report()[0], report()[2]],
    [
      ['=SUM(Data!$C$2:$C$3)', 26],
      ['=ROWS(Data!$A$2:$C$3)', 2],
    ],
  );
});

test('a bad table is refused by name', () => {
  const { workbook, sheet } = start();
  workbook.defineName('taken', '=1');
  const before = workbook.toJSON();
  for (const [call, message] of [
    [() => sheet.setTable('E1:F1', {}), /at least one row of data/],
    [() => sheet.setTable('E1:F3', { name: 'sales' }), /name is taken/],
    [() => sheet.setTable('E1:F3', { name: 'Taken' }), /name is taken/],
    [() => sheet.setTable('E1:F3', { name: 'T1' }), /cannot name a table/],
    [() => sheet.setTable('E:F', {}), /whole rows or columns/],
    [() => sheet.setTable('E1:F3'), /described by an object/],
    [() => sheet.setTable('A2:C5', {}), /keep its first row/],
    [() => workbook.defineName('Sales', '=1'), /name of a table/],
  ]) {
    workbook.batch(() => assert.throws(call, message));
    assert.deepEqual(workbook.toJSON(), before);
  }
});
