import assert from 'node:assert/strict';
import { test } from 'node:test';
import { reactive, ref } from 'vue';
import { parseArea } from '../../../src/formula/address.js';
import { modelOf } from '../../../src/sheet/model-of.js';
import { moveCells } from '../../../src/sheet/operations/move.js';
import { Sheet } from '../../../src/sheet/sheet.js';
import { Workbook } from '../../../src/sheet/workbook.js';
import { eventsOf, perform } from '../helpers.js';
import { cellAt, namesOf, sheetNames, workbookOf } from './helpers.js';

test('a sheet belongs to a workbook of one', () => {
  const sheet = new Sheet();
  assert.ok(sheet.workbook instanceof Workbook);
  assert.equal(sheet.workbook.sheet('SHEET1'), sheet);
  assert.deepEqual([sheet.name, sheet.hidden, sheet.workbook.sheets.length], ['Sheet1', false, 1]);
  const added = sheet.workbook.addSheet();
  assert.ok(added instanceof Sheet);
  assert.deepEqual([added.name, added.workbook === sheet.workbook], ['Sheet2', true]);
});

test('a sheet and a workbook work through a proxy', () => {
  for (const wrap of [(object) => ref(object).value, reactive, (object) => new Proxy(object, {})]) {
    const sheet = wrap(new Sheet());
    sheet.set('A1', '=1+1');
    assert.equal(wrap(sheet.workbook).sheet(0).get('A1').value, 2);
  }
});

test('sheets share one calculation and one history', () => {
  const workbook = workbookOf({
    Rates: { A1: 2 },
    'Q 1': { A1: '=Rates!A1*10' },
    Sum: { A1: "='Q 1'!A1+1" },
  });
  workbook.sheet('Rates').set('A1', 3);
  assert.deepEqual(cellAt(workbook, 'Sum!A1'), ["='Q 1'!A1+1", 31]);
  workbook.sheet('Sum').undo();
  assert.equal(cellAt(workbook, 'Sum!A1')[1], 21);
  workbook.sheet('Rates').set('A1', '=Sum!A1');
  assert.equal(cellAt(workbook, 'Q 1!A1')[1], '#CYCLE!');
});

test('a workbook hears of every sheet, and a sheet of its own cells', () => {
  const workbook = workbookOf({ A: { A1: '=B!A1*2' }, B: { A1: 1 }, C: {} });
  const [all, first, third] = [workbook, workbook.sheet('A'), workbook.sheet('C')].map(eventsOf);
  const summary = ({ changes }) =>
    changes.map(({ sheet, address, value, edited }) => [sheet, address, value, edited]);
  workbook.sheet('B').set('A1', 4);
  workbook.sheet('B').set('B1', 4);
  assert.deepEqual(summary(all[0]), [
    ['B', 'A1', 4, true],
    ['A', 'A1', 8, false],
  ]);
  assert.deepEqual([all.length, first.map(summary), third], [2, [[['A', 'A1', 8, false]]], []]);
});

test('renaming a sheet rewrites formulas and names, and is one step', () => {
  const workbook = workbookOf({ Data: { A1: 5 }, Other: { A1: '=data!A1+x&"Data!A1"' } });
  workbook.defineName('x', '=Data!$A$1');
  const before = workbook.toJSON();
  workbook.sheet('Data').name = "Jo's data";
  assert.deepEqual(cellAt(workbook, 'Other!A1'), [`='Jo''s data'!A1+x&"Data!A1"`, '10Data!A1']);
  assert.deepEqual(namesOf(workbook), { x: "='Jo''s data'!$A$1" });
  workbook.undo();
  assert.deepEqual(workbook.toJSON(), before);
});

test('a reference to a sheet that is not there heals when it comes', () => {
  const workbook = workbookOf({ Main: { A1: '=Later!A1+1' } });
  assert.equal(cellAt(workbook, 'Main!A1')[1], '#REF!');
  workbook.addSheet('Later');
  assert.equal(cellAt(workbook, 'Main!A1')[1], 1);
});

test('removing a sheet breaks references to it, and undo brings the same object back', () => {
  const workbook = workbookOf({ Main: { A1: '=Data!A1', A2: '=x' }, Data: { A1: '=2+3' } });
  workbook.defineName('x', '=Data!$A$1');
  workbook.defineName('own', '=1', { sheet: 'Data' });
  const data = workbook.sheet('Data');
  const before = workbook.toJSON();
  workbook.removeSheet('Data');
  assert.deepEqual([cellAt(workbook, 'Main!A1'), namesOf(workbook)], [['=#REF!', '#REF!'], { x: '=#REF!' }]);
  assert.throws(() => data.set('A1', 1), /"Data" is no longer in its workbook/);
  workbook.undo();
  assert.deepEqual([workbook.toJSON(), cellAt(workbook, 'Main!A2')[1]], [before, 5]);
  assert.equal(workbook.sheet('Data'), data);
});

test('a range of sheets follows the tabs', () => {
  const start = () =>
    workbookOf({
      Sum: { A1: '=SUM(Jan:Mar!A1)' },
      Jan: { A1: 1 },
      Feb: { A1: 2 },
      Mar: { A1: 4 },
      Apr: { A1: 8 },
    });
  for (const [act, expected] of [
    [(workbook) => workbook.moveSheet('Apr', 2), ['=SUM(Jan:Mar!A1)', 15]],
    [(workbook) => workbook.moveSheet('Feb', 4), ['=SUM(Jan:Mar!A1)', 5]],
    [(workbook) => workbook.moveSheet('Mar', 4), ['=SUM(Jan:Mar!A1)', 15]],
    [(workbook) => workbook.moveSheet('Jan', 4), ['=SUM(Feb:Mar!A1)', 6]],
    [(workbook) => workbook.removeSheet('Mar'), ['=SUM(Jan:Feb!A1)', 3]],
    [(workbook) => workbook.sheet('Feb').insertRows(0), ['=SUM(Jan:Mar!A1)', 5]],
  ]) {
    const workbook = start();
    act(workbook);
    assert.deepEqual(cellAt(workbook, 'Sum!A1'), expected, String(act));
  }
});

test('an insert or delete moves references from other sheets, and leaves those to other sheets', () => {
  const workbook = workbookOf({
    Data: { A1: 1, A2: 2, A3: 4, B3: '=Main!A3+Data!A3' },
    Main: { A1: '=SUM(Data!A1:A3)+A3', A2: '=Data!A2', A3: 8 },
  });
  const data = workbook.sheet('Data');
  data.insertRows(1);
  assert.deepEqual(cellAt(workbook, 'Main!A1'), ['=SUM(Data!A1:A4)+A3', 15]);
  assert.deepEqual(cellAt(workbook, 'Data!B4'), ['=Main!A3+Data!A4', 12]);
  data.deleteRows(2);
  assert.deepEqual(cellAt(workbook, 'Main!A1'), ['=SUM(Data!A1:A3)+A3', 13]);
  assert.deepEqual(cellAt(workbook, 'Main!A2'), ['=Data!#REF!', '#REF!']);
});

test('cells that are cut to another sheet take their references along, both ways', () => {
  const workbook = workbookOf({
    From: { A1: 1, A2: '=A1+B1+To!A1', B1: 10, B2: '=A2' },
    To: { A1: 100, A2: '=From!A1', A3: '=C5', C5: 7 },
  });
  workbook.defineName('first', '=From!$A$1');
  workbook.sheet('From').setFormat('A1', '0.0');
  perform(
    workbook.sheet('From'),
    moveCells,
    parseArea('A1:A2'),
    { row: 4, column: 2 },
    modelOf(workbook.sheet('To')),
  );
  assert.deepEqual(
    ['To!C6', 'From!B2', 'To!A2', 'To!A3', 'From!A1'].map((place) => cellAt(workbook, place)),
    [
      ['=C5+From!B1+To!A1', 111],
      ['=To!C6', 111],
      ['=C5', 1],
      ['=#REF!', '#REF!'],
      ['', null],
    ],
  );
  assert.deepEqual(
    [namesOf(workbook), workbook.sheet('To').get('C5').display],
    [{ first: '=To!$C$5' }, '1.0'],
  );
});

test('a bad call names its cause and changes nothing, inside a batch too', () => {
  const workbook = workbookOf({ Shown: {}, Hidden: {} });
  workbook.sheet('Hidden').hidden = true;
  const before = workbook.toJSON();
  for (const [call, message] of [
    [() => workbook.sheet('Nope'), /no sheet "Nope". It has "Shown", "Hidden"/],
    [() => workbook.sheet(2), /no sheet 2/],
    [() => workbook.sheet({}), /no sheet/],
    [() => workbook.addSheet('shown'), /another sheet has that name/],
    [() => workbook.addSheet('a/b'), /cannot hold/],
    [() => workbook.addSheet('x'.repeat(32)), /31 characters/],
    [() => workbook.addSheet('New', 3), /index/],
    [() => (workbook.sheet(0).name = ''), /at least one character/],
    [() => (workbook.sheet(0).hidden = true), /one visible sheet/],
    [() => (workbook.sheet(1).hidden = 'no'), /true or false/],
    [() => workbook.removeSheet('Shown'), /one visible sheet/],
    [() => workbook.moveSheet(0, 2), /index/],
    [() => workbook.defineName('A1', '=1'), /"A1" cannot name/],
    [() => workbook.defineName('x', '5'), /must stand for a formula/],
    [() => workbook.defineName('x', '=1+'), /x cannot stand for "=1\+"/],
    [() => workbook.defineName('x', '=1', { sheet: 'Nope' }), /no sheet/],
    [() => (workbook.iteration = { count: 0 }), /count/],
    [() => new Workbook({ arithmetic: 'exact' }), /"binary" or "decimal"/],
  ]) {
    assert.throws(call, message);
    workbook.batch(() => assert.throws(call, message));
    assert.deepEqual(workbook.toJSON(), before);
  }
});

test('a workbook has at most 1,000 sheets', () => {
  const workbook = new Workbook();
  workbook.batch(() => {
    while (workbook.sheets.length < 1000) workbook.addSheet();
  });
  assert.throws(() => workbook.addSheet(), /at most 1,000 sheets/);
  assert.equal(sheetNames(workbook).at(-1), 'Sheet1000');
});

test('iteration is off until it is set, and is an undo step', () => {
  const workbook = workbookOf({ Loan: { A1: '=100+A2', A2: '=A1*0.1' } });
  assert.deepEqual([workbook.iteration, cellAt(workbook, 'Loan!A1')[1]], [null, '#CYCLE!']);
  workbook.iteration = {};
  assert.deepEqual(workbook.iteration, { count: 100, delta: 0.001 });
  assert.equal(cellAt(workbook, 'Loan!A1')[1].toFixed(2), '111.11');
  workbook.undo();
  assert.equal(cellAt(workbook, 'Loan!A1')[1], '#CYCLE!');
});
