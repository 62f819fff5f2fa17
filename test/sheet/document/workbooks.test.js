import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { Sheet } from '../../../src/sheet/sheet.js';
import { Workbook } from '../../../src/sheet/workbook.js';
import { valuesOf } from '../helpers.js';
import { sheetNames, workbookOf } from '../workbook/helpers.js';

// This sample is frozen: every later release must open it.
const VERSION_2 = readFileSync(new URL('version-2.json', import.meta.url), 'utf8');

test('a version 2 document opens whole, with the same values in any locale', () => {
  for (const locale of ['en-US', 'de', 'en-GB']) {
    const workbook = new Workbook({ locale });
    workbook.load(VERSION_2);
    assert.deepEqual(sheetNames(workbook), ['Rates', 'Q1 sales']);
    assert.deepEqual(valuesOf(workbook.sheet(1), 'C2:C4').flat(), [1.21, 3.3, 4.51]);
    assert.deepEqual(valuesOf(workbook.sheet(1), 'E1:E2').flat(), [0.902, 2]);
    assert.deepEqual(workbook.toJSON(), JSON.parse(VERSION_2));
  }
});

test('version 1 is written whenever it can hold the content', () => {
  for (const use of [
    (sheet) => (sheet.name = 'Budget'),
    (sheet) => sheet.workbook.addSheet(),
    (sheet) => sheet.workbook.defineName('x', '=1'),
    (sheet) => (sheet.workbook.iteration = {}),
    (sheet) => sheet.setTable('A1:A2', {}),
  ]) {
    const sheet = new Sheet();
    sheet.set('A1', 'kept');
    use(sheet);
    assert.deepEqual([sheet.toJSON().version, sheet.toJSON().cells], [2, { A1: ['kept'] }], String(use));
    sheet.undo();
    assert.deepEqual(sheet.toJSON(), { version: 1, cells: { A1: ['kept'] } });
  }
});

test("the document carries the arithmetic, and the page's option comes first", () => {
  const decimal = new Sheet({ arithmetic: 'decimal' });
  decimal.load({ version: 1, cells: { A1: ['=1.1*1.1'] } });
  const opened = [undefined, 'binary'].map((arithmetic) => {
    const sheet = new Sheet({ arithmetic });
    sheet.load(decimal.toJSON());
    return sheet.get('A1').value;
  });
  assert.deepEqual([decimal.get('A1').value, ...opened], [1.21, 1.21, 1.1 * 1.1]);
});

test('a load keeps the held sheet as the first visible one, and others by name', () => {
  const sheet = new Sheet();
  sheet.load(VERSION_2);
  assert.deepEqual([sheet.name, sheet.workbook.sheet(0).hidden], ['Q1 sales', true]);
  const workbook = workbookOf({ One: { A1: 1 }, Two: { A1: 2 } });
  const [one, two] = workbook.sheets;
  two.load(two.toJSON());
  assert.ok(workbook.sheet(0) === one && workbook.sheet(1) === two);
  two.load({ version: 1, cells: { A1: [3] } });
  assert.deepEqual([sheetNames(workbook), two.get('A1').value], [['Sheet1'], 3]);
  workbook.undo();
  assert.deepEqual([one.get('A1').value, two.get('A1').value, two.name], [1, 2, 'Two']);
});

test('a damaged version 2 document is refused by name, and changes nothing', () => {
  const workbook = workbookOf({ Kept: { A1: 1 }, Too: {} });
  const before = workbook.toJSON();
  const table = { name: 'T', range: 'A1:A2', columns: [{ name: 'a' }] };
  for (const [members, message] of [
    [{ version: 1, name: 'x' }, /"name" is not part/],
    [{ colours: {} }, /"colours" is not part/],
    [{ moreSheets: {} }, /"moreSheets" must be a list/],
    [{ moreSheets: [{ cells: {} }] }, /cannot name a sheet/],
    [{ moreSheets: [{ name: 'sheet1', cells: {} }] }, /another sheet has that name/],
    [{ moreSheets: [{ name: 'Two', cells: { A0: [] } }] }, /In the sheet "Two".*"A0"/],
    [{ moreSheets: [{ name: 'Two', cells: {}, names: {} }] }, /"names" is not part/],
    [{ hidden: true }, /one visible sheet/],
    [{ names: { 'a b': '=1' } }, /"a b" cannot name/],
    [{ localNames: { x: 1 } }, /x must stand for a formula/],
    [{ tables: [{ ...table, range: 'A1:B2' }] }, /must list its 2 columns/],
    [{ tables: [table, { ...table, name: 'U' }] }, /overlaps the table T/],
    [{ arithmetic: 'roman' }, /"binary" or "decimal"/],
    [{ iteration: { delta: -1 } }, /delta/],
  ]) {
    assert.throws(() => workbook.load({ version: 2, cells: {}, ...members }), message);
    assert.deepEqual(workbook.toJSON(), before);
  }
});

test('a version 2 document opens with every kind of range state', () => {
  // This sample is frozen too.
  const saved = readFileSync(new URL('version-2-looks.json', import.meta.url), 'utf8');
  const sheet = new Sheet();
  sheet.load(saved);
  assert.deepEqual(
    [sheet.get('A1').style.bold, sheet.get('A3').note, sheet.protected],
    [true, 'Loose leaf', true],
  );
  assert.deepEqual(sheet.toJSON(), JSON.parse(saved));
});
