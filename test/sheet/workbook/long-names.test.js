import assert from 'node:assert/strict';
import { test } from 'node:test';
import { Workbook } from '../../../src/sheet/workbook.js';

test('a very long heading names its column by its start, and the document opens again', () => {
  const workbook = new Workbook();
  const sheet = workbook.sheet(0);
  sheet.setRange('A1', [['Net', null, '=SUM(Items[Net])'], [4]]);
  sheet.setTable('A1:A2', { name: 'Items' });
  sheet.set('A1', 'x'.repeat(9000));
  workbook.load(JSON.stringify(workbook));
  assert.equal(sheet.get('C1').input, `=SUM(Items[${'x'.repeat(250)}])`);
  assert.deepEqual([sheet.get('A1').value.length, sheet.get('C1').value], [9000, 4]);
});

test('a new name that would make a formula too long is refused', () => {
  const workbook = new Workbook();
  const other = workbook.addSheet('T');
  workbook.sheet(0).set('A1', `=${Array(1000).fill('T!A1').join('+')}`);
  const before = workbook.toJSON();
  assert.throws(() => (other.name = 'Longer'), /longer than 8,192 characters/);
  assert.deepEqual(workbook.toJSON(), before);
});
