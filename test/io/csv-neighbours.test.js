import assert from 'node:assert/strict';
import { test } from 'node:test';
import { importCsv, Sheet } from '../../src/core.js';

function valuesOf(text, locale) {
  const sheet = new Sheet({ locale });
  importCsv(sheet, text);
  return sheet.getValues();
}

test('a version stays text beside dotted dates', () => {
  assert.deepEqual(valuesOf('1.2.10,04.03.24\n1.10.12,15.11.24', 'en-US'), [
    ['1.2.10', 45355],
    ['1.10.12', 45611],
  ]);
});

test('spaces group an amount with a currency, and not a phone number', () => {
  assert.deepEqual(valuesOf('1 234 kr;555 123 456\n2 000 €;x', 'sv-SE'), [
    [1234, '555 123 456'],
    [2000, 'x'],
  ]);
});

test('an import takes the place of the tables of its sheet', () => {
  const sheet = new Sheet();
  sheet.setRange('A1', [['Price'], [2], ['=SUM([Price])']]);
  sheet.setTable('A1:A3', { name: 'Sales', hasTotals: true });
  const report = sheet.workbook.addSheet('Report');
  report.set('A1', '=SUM(Sales[Price])');

  importCsv(sheet, 'Price\n5\n6\n7');
  assert.deepEqual([sheet.tables, report.get('A1').value.code], [[], '#NAME?']);
  sheet.setTable('A1:A4', { name: 'Sales' });
  assert.equal(report.get('A1').value, 18);
  sheet.undo();
  sheet.undo();
  assert.equal(report.get('A1').value, 2);
});
