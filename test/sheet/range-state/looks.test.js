import assert from 'node:assert/strict';
import { test } from 'node:test';
import { parseArea } from '../../../src/formula/address.js';
import { modelOf } from '../../../src/sheet/model-of.js';
import { moveCells } from '../../../src/sheet/operations/move.js';
import { linkAt } from '../../../src/sheet/range-state/links/link-at.js';
import { expandToMerges, mergeAt } from '../../../src/sheet/range-state/merges/shown-merges.js';
import { Sheet } from '../../../src/sheet/sheet.js';
import { eventsOf, inputsOf, perform, reopened, sheetOf, valueAt } from '../helpers.js';

/** The first sheet's member of the document. */
const saved = (sheet, member) => modelOf(sheet).rangeState.save()[member];

test('a style merges into what is there, and null takes a member, a side or all of it away', () => {
  const sheet = new Sheet();
  sheet.setStyle('A:A', { bold: true, borders: { top: 'thin' } });
  sheet.setStyle('2:2', { fill: '#FF0', borders: { left: { style: 'thick', color: 'red' } } });
  assert.deepEqual(sheet.get('A2').style, {
    bold: true,
    fill: '#FF0',
    borders: { top: { style: 'thin' }, left: { style: 'thick', color: 'red' } },
  });
  sheet.setStyle('A2', { bold: null, fill: undefined, borders: { top: null, left: null } });
  assert.deepEqual(sheet.get('A2').style, { fill: '#FF0' });
  sheet.setStyle('A2', null);
  assert.equal('style' in sheet.get('A2'), false);
  assert.equal(sheet.get('A1').style, sheet.get('A1048576').style);
  assert.ok(Object.isFrozen(sheet.get('A1').style.borders.top));
});

const CALLS = {
  setStyle: (sheet) => sheet.setStyle('A1:B2', { italic: true }),
  merge: (sheet) => sheet.merge('A1:B2'),
  setRowHeight: (sheet) => sheet.setRowHeight(2, 30),
  setHidden: (sheet) => sheet.setHidden('B:C', true),
  setNote: (sheet) => sheet.setNote('A1', 'Ask Ann'),
  setLink: (sheet) => sheet.setLink('A1', 'https://example.com/'),
  setConditionalFormat: (sheet) => sheet.setConditionalFormat('A:A', { type: 'dataBar', color: '#08f' }),
  protected: (sheet) => (sheet.protected = true),
  gridlines: (sheet) => (sheet.gridlines = false),
};

for (const [name, call] of Object.entries(CALLS)) {
  test(`${name} is one event and one undo step, and is saved in version 2`, () => {
    const sheet = sheetOf({ A1: 1 });
    const before = sheet.toJSON();
    const events = eventsOf(sheet);
    call(sheet);
    call(sheet);
    const after = sheet.toJSON();
    assert.deepEqual([events.length, before.version, after.version], [1, 1, 2]);
    assert.deepEqual(reopened(sheet).toJSON(), after);
    sheet.undo();
    assert.deepEqual(sheet.toJSON(), before);
    sheet.redo();
    assert.deepEqual(sheet.toJSON(), after);
  });
}

test('a bad argument is refused by name, and changes nothing', () => {
  const sheet = new Sheet();
  for (const [call, message] of [
    [() => sheet.setStyle('A1', { colour: 'red' }), /no member "colour"/],
    [() => sheet.setStyle('A1'), /style must be an object/],
    [() => sheet.setStyle('A1', { color: 'red; top: 0' }), /style\.color must be a colour/],
    [() => sheet.setStyle('A1', { fill: 'rgb(0, 0, 256)' }), /style\.fill must be a colour/],
    [() => sheet.setStyle('A1', { fontFamily: 'a"; color: red' }), /name of one font/],
    [() => sheet.setStyle('A1', { fontSize: '12px' }), /fontSize must be a number from 1 to 409/],
    [() => sheet.setStyle('A1', { borders: { top: 'wavy' } }), /borders\.top\.style must be one of/],
    [() => sheet.setStyle('A1', { part: 'a"b' }), /style\.part/],
    [() => sheet.setRowHeight(-1, 20), /row must be a whole number/],
    [() => sheet.setRowHeight('B:B', 20), /not a range of rows/],
    [() => sheet.setRowHeight(0), /row height must be a number/],
    [() => sheet.setHidden('A1:B2', true), /whole rows or columns/],
    [() => sheet.setHidden('1:2', 'yes'), /hidden must be/],
    [() => sheet.setNote('A1', 5), /note must be a string/],
    [() => sheet.setLink('A1', ' javascript:void 0'), /link must be an http/],
    [() => sheet.setLink('A1', 'data:text/plain,https://example.com'), /link must be an http/],
    [() => sheet.setConditionalFormat('A1', { type: 'formula', formula: 'A1>0' }), /starts with "="/],
    [
      () =>
        sheet.setConditionalFormat('A1', {
          type: 'iconSet',
          icons: '5Rating',
          thresholds: [{ type: 'min' }, { type: 'max' }],
        }),
      /take 4 thresholds/,
    ],
    [() => (sheet.protected = 1), /protected must be/],
  ])
    assert.throws(call, message);
  assert.equal(sheet.undo(), false);
});

test('a sheet refuses its 65,001st style, and counts only those in use', () => {
  const sheet = new Sheet();
  const fill = (number) => ({ fill: `#${number.toString(16).padStart(6, '0')}` });
  sheet.batch(() => {
    for (let row = 0; row < 65_000; row++) sheet.setStyle({ row, column: 0 }, fill(row));
  });
  assert.throws(() => sheet.setStyle('B1', fill(70_000)), /at most 65,000 distinct styles/);
  sheet.setStyle('A1', fill(70_000));
  assert.deepEqual(sheet.get('A1').style, fill(70_000));
});

test('merging keeps a lone value, and refuses to lose a second', () => {
  const sheet = sheetOf({ B1: 5, A3: '=B1*2', C3: 'x', E1: '=SEQUENCE(2)' });
  sheet.merge('A1:C1');
  assert.deepEqual(inputsOf(sheet), { A1: '5', E1: '=SEQUENCE(2)', A3: '=A1*2', C3: 'x' });
  assert.throws(() => sheet.merge('A3:C3'), /both A3 and C3 have one/);
  assert.throws(() => sheet.merge('D2:E2'), /E2 is filled by an array formula/);
  sheet.merge('B1:B2');
  assert.deepEqual(saved(sheet, 'merges'), ['A1:C2']);
  sheet.unmerge('C2');
  assert.equal(saved(sheet, 'merges'), undefined);
});

test('a merge shows as separate cells while it would hide a value', () => {
  const sheet = sheetOf({ A1: 1 });
  const model = modelOf(sheet);
  sheet.merge('A1:B2');
  sheet.merge('C2:C4');
  assert.deepEqual(expandToMerges(model, parseArea('B1:C1')), parseArea('A1:C4'));
  sheet.set('B2', 7);
  assert.equal(mergeAt(model, 0, 0), undefined);
  sheet.set('B2', null);
  assert.deepEqual(mergeAt(model, 0, 0), parseArea('A1:B2'));
});

test('merges, heights and hiding follow inserts and deletes', () => {
  const sheet = new Sheet();
  sheet.merge('B2:C3');
  sheet.merge('E5:F5');
  sheet.setRowHeight('2:3', 40);
  sheet.setHidden('5', true);
  sheet.insertRows(2, 1);
  sheet.insertRows(6, 1);
  sheet.deleteColumns(5, 1);
  assert.deepEqual(modelOf(sheet).rangeState.save(), {
    merges: ['B2:C4'],
    heights: { '2:4': 40 },
    hiddenRows: { '6:6': true },
  });
});

test('looks move to another sheet, and links into the workbook follow their cells', () => {
  const sheet = sheetOf({ A1: 1 });
  const other = sheet.workbook.addSheet('Other');
  sheet.merge('A1:B1');
  sheet.setStyle('A1', { bold: true });
  sheet.setNote('A1', 'n');
  sheet.setLink('D1', '#A1');
  perform(sheet, moveCells, parseArea('A1:B1'), { row: 2, column: 1 }, modelOf(other));
  other.name = 'Far away';
  assert.deepEqual(modelOf(sheet).rangeState.save(), { links: { D1: "#'Far away'!B3" } });
  assert.deepEqual(
    [saved(other, 'merges'), other.get('B3').style, other.get('B3').note],
    [['B3:C3'], { bold: true }, 'n'],
  );
  other.deleteRows(2);
  assert.equal(sheet.get('D1').link, undefined);
});

test('HYPERLINK gives its cell a link when it is the result, and the scheme is allowed', () => {
  const sheet = sheetOf({ B1: 'example.com' });
  for (const [formula, link] of [
    ['=HYPERLINK("https://"&B1,"Home")', 'https://example.com'],
    ['=IF(B1="","",hyperlink("#A9"))', '#A9'],
    ['=IF(B1<>"","none",HYPERLINK("#A9"))', undefined],
    ['=HYPERLINK("file:///notes.txt","Notes")', undefined],
  ]) {
    sheet.set('A1', formula);
    assert.equal(linkAt(modelOf(sheet), 0, 0), link, formula);
  }
});

test('SUBTOTAL sees rows being hidden and shown', () => {
  const sheet = sheetOf({ A1: 1, A2: 2, A3: 4, B5: '=SUBTOTAL(109,A1:A3)', C5: '=SUBTOTAL(9,A1:A3)' });
  sheet.setHidden('2:2', true);
  assert.deepEqual([valueAt(sheet, 'B5'), valueAt(sheet, 'C5')], [5, 7]);
  sheet.undo();
  assert.equal(valueAt(sheet, 'B5'), 7);
});
