import assert from 'node:assert/strict';
import { test } from 'node:test';
import { modelOf } from '../../../src/sheet/model-of.js';
import { Sheet } from '../../../src/sheet/sheet.js';
import { eventsOf, sheetOf, valueAt, valuesOf } from '../helpers.js';

const summary = ({ changes }) => changes.map(({ address, value, edited }) => [address, value, edited]);

test('one edit is one event, with the edited cell and each dependent that changed', () => {
  const sheet = sheetOf({ B2: '007', A1: '=B2*2', A2: '=B2>0', Z9000: '=A1+1' });
  const events = eventsOf(sheet);
  sheet.set('B2', 2);
  sheet.undo();
  assert.deepEqual(
    events.map((event) => event.source),
    ['api', 'undo'],
  );
  assert.deepEqual(summary(events[0]), [
    ['B2', 2, true],
    ['A1', 4, false],
    ['Z9000', 5, false],
  ]);
  assert.deepEqual(summary(events[1]), [
    ['B2', 7, true],
    ['A1', 14, false],
    ['Z9000', 15, false],
  ]);
  assert.deepEqual(events[0].changes[0], {
    ...{ address: 'B2', row: 1, column: 1, input: '2', value: 2, display: '2', rounded: false },
    ...{ sheet: 'Sheet1', edited: true, previous: { input: '007', value: 7 } },
  });
});

test('a call that changes nothing is no event and no undo step', () => {
  const sheet = sheetOf({ A1: '1.50', A2: '=RAND()', A3: '#N/A' });
  const events = eventsOf(sheet);
  for (const address of ['A1', 'A2', 'A3', 'A4']) sheet.set(address, sheet.get(address).input);
  sheet.setFormat('A:B', null);
  sheet.insertRows(50, 2);
  sheet.load(sheet.toJSON());
  sheet.batch(() => (sheet.set('A1', 2), sheet.set('A1', '1.50')));
  assert.equal(events.length, 0);
  assert.equal(sheet.undo(), true);
  assert.equal(sheet.undo(), false);
});

test('a format reports the filled cells it reaches, and a width reports none', () => {
  const sheet = sheetOf({ A1: 1, A900: 2, B1: 3 });
  const events = eventsOf(sheet);
  sheet.setFormat('A:A', '0.00');
  sheet.setColumnWidth('B', 5);
  sheet.setFormat('A:A', null);
  assert.deepEqual(
    events.map((event) => event.changes.map((change) => change.display)),
    [['1.00', '2.00'], [], ['1', '2']],
  );
});

test('a batch is one event and one undo step, and reads inside it are up to date', () => {
  const sheet = sheetOf({ B1: '=A1+A2' });
  const events = eventsOf(sheet);
  sheet.batch(() => {
    sheet.set('A1', 1);
    assert.equal(valueAt(sheet, 'B1'), 1);
    sheet.set('A2', 2);
    assert.throws(() => sheet.undo(), /inside a batch/);
  });
  assert.deepEqual(events.map(summary), [
    [
      ['A1', 1, true],
      ['A2', 2, true],
      ['B1', 3, false],
    ],
  ]);
  sheet.undo();
  assert.deepEqual(valuesOf(sheet), [[null, 0]]);
});

test('a batch that throws leaves no trace', () => {
  const sheet = sheetOf({ A1: 1, B1: '=A1*2' });
  const before = sheet.toJSON();
  const events = eventsOf(sheet);
  const edits = () => {
    sheet.set('A1', 5);
    sheet.setFormat('A1', '0%');
    sheet.deleteColumns(0, 1);
    sheet.getValues();
    throw new Error('given up');
  };
  assert.throws(() => sheet.batch(edits), /given up/);
  assert.deepEqual([sheet.toJSON(), valueAt(sheet, 'B1'), events.length], [before, 2, 0]);
});

test('an action is proposed before it happens, and can be dropped', () => {
  const sheet = sheetOf({ A1: 1 });
  const model = modelOf(sheet);
  const asked = [];
  const answer =
    (yes) =>
    ({ source, changes }) => (asked.push([source, changes, valueAt(sheet, 'A1')]), yes);
  assert.equal(
    model.transact('edit', () => sheet.set('A1', '=2'), answer(false)),
    false,
  );
  assert.equal(
    model.transact('edit', () => sheet.set('A1', 1), answer(true)),
    false,
  );
  assert.equal(model.workbook.undo(answer(false)), false);
  assert.deepEqual(asked, [
    ['edit', [{ sheet: 'Sheet1', address: 'A1', row: 0, column: 0, input: '=2' }], 1],
    ['undo', [{ sheet: 'Sheet1', address: 'A1', row: 0, column: 0, input: '' }], 1],
  ]);
  assert.equal(
    model.transact('edit', () => sheet.set('A1', '=2'), answer(true)),
    true,
  );
  assert.equal(valueAt(sheet, 'A1'), 2);
});

test('a listener that throws or edits does not disturb the others', (context) => {
  const logged = context.mock.method(console, 'error', () => {});
  const sheet = sheetOf();
  const stop = sheet.subscribe(() => {
    stop();
    sheet.set('A2', 2);
    throw new Error('listener');
  });
  const events = eventsOf(sheet);
  sheet.set('A1', 1);
  assert.deepEqual(events.map(summary), [[['A1', 1, true]], [['A2', 2, true]]]);
  assert.equal(logged.mock.callCount(), 1);
});

test('history keeps the last 1,000 steps, and a new edit ends redo', () => {
  const sheet = sheetOf();
  for (let step = 1; step <= 1005; step++) sheet.set('A1', step);
  while (sheet.undo());
  assert.equal(valueAt(sheet, 'A1'), 5);
  sheet.set('A1', 0);
  assert.equal(sheet.redo(), false);
});

test('getValues pads a range, and trims whole rows and columns', () => {
  const sheet = sheetOf({ B2: 1 });
  assert.deepEqual(sheet.getValues(), [
    [null, null],
    [null, 1],
  ]);
  assert.deepEqual(sheet.getValues('B2:C2'), [[1, null]]);
  assert.deepEqual(sheet.getValues('B:B'), [[null], [1]]);
  assert.deepEqual(new Sheet().getValues(), []);
});

test('a bad argument is named, and changes nothing, inside a batch too', () => {
  const sheet = sheetOf({ A1: 1, A1048576: 2 });
  const before = sheet.toJSON();
  for (const [call, message] of [
    [() => sheet.get('A0'), /"A0" is not an address/],
    [() => sheet.get('A1:B2'), /is a range/],
    [() => sheet.set({ row: -1, column: 0 }, 1), /"row":-1/],
    [() => sheet.set('XFE1', 1), /XFE1/],
    [() => sheet.set('A1', undefined), /A1 takes a string.*not undefined/],
    [() => sheet.set('A1', 'x'.repeat(32_768)), /32,767 characters, and A1/],
    [() => sheet.setRange('A1', [[5, {}]]), /B1 takes/],
    [() => sheet.setRange('A1', [[5], 6]), /array of rows.*not 6/],
    [() => sheet.setRange('XFD1', [[5, 6]]), /16,384 columns/],
    [() => sheet.setFormat('A1', 'java:%q'), /%q/],
    [() => sheet.setFormat('A1', 5), /not 5/],
    [() => sheet.setColumnWidth('A', 0), /column width.*not 0/],
    [() => sheet.setColumnWidth('A1', 5), /"A1" is not a column/],
    [() => sheet.insertRows(1.5, 1), /index.*not 1.5/],
    [() => sheet.deleteColumns(0, -1), /count.*not -1/],
    [() => sheet.insertRows(0, 1), /A1048576 would be pushed off/],
    [() => sheet.getValues('A2:XFC1048576'), /25,000,000/],
    [() => sheet.load('{"version":1,"cells":{"A1":[5,{}]}}'), /A2/],
    [() => sheet.subscribe(), /listener must be a function/],
    [() => new Sheet({ maxDisplayWidth: 33 }), /maxDisplayWidth.*not 33/],
    [() => new Sheet({ locale: 'no such' }), /locale.*"no such"/],
  ]) {
    assert.throws(call, message);
    sheet.batch(() => assert.throws(call, message));
    assert.deepEqual(sheet.toJSON(), before);
  }
});

test('setRange enters nothing if one input is bad, on its own or in a batch that goes on', () => {
  const sheet = new Sheet();
  const rows = [...Array(300).fill([1, -0, 'a']), [2, undefined]];
  const attempt = () => assert.throws(() => sheet.setRange('A1', rows), /B301 takes/);
  attempt();
  sheet.batch(attempt);
  assert.deepEqual([sheet.getValues(), sheet.undo()], [[], false]);
});

test('setRange takes ragged rows over filled cells and across chunks', () => {
  const sheet = new Sheet();
  sheet.setRange('A256', [
    ['007', '=A256'],
    ['kept', 'kept too'],
  ]);
  sheet.setRange('A255', [[-0, NaN], [8], [], [1, 2, 3]]);
  assert.deepEqual(sheet.getValues('A256:C258'), [
    [8, 8, null],
    ['kept', 'kept too', null],
    [1, 2, 3],
  ]);
  assert.deepEqual(
    ['A255', 'B255', 'A256'].map((address) => sheet.get(address).display),
    ['0', '#NUM!', '8'],
  );
});
