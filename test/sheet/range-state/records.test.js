import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { Sheet } from '../../../src/sheet/sheet.js';
import { eventsOf, reopened, SEED, sheetOf } from '../helpers.js';

test('records come back as they went in, whatever their keys and strings look like', () => {
  const key = fc.oneof(
    fc.constantFrom('A', 'B', 'id', '__proto__', 'constructor', '7'),
    fc.string({ minLength: 1 }),
  );
  const value = fc.oneof(
    fc.constantFrom('007', '=1+1', 'TRUE', "'a", '3/4/24', '#N/A', true, false),
    fc.string({ minLength: 1 }),
    fc.double({ noNaN: true, noDefaultInfinity: true }).map((number) => number + 0),
  );
  const table = fc
    .uniqueArray(key, { minLength: 1, maxLength: 4 })
    .chain((keys) =>
      fc.array(fc.tuple(...keys.map((name) => fc.tuple(fc.constant(name), value))).map(Object.fromEntries)),
    );
  const property = fc.property(table, (records) => {
    const sheet = sheetOf({ F9: 'old' });
    sheet.setRecords(records);
    assert.deepEqual(sheet.getRecords(), records);
    assert.deepEqual(reopened(sheet).getRecords(), records);
  });
  fc.assert(property, { seed: SEED, numRuns: 150 });
});

test('titles place the keys, a new key adds a column, and what is missing or empty is null', () => {
  const sheet = new Sheet();
  sheet.setColumnTitle('A', 'Item');
  sheet.setColumnTitle(1, 'Count');
  sheet.setRecords([
    { Count: 2, Note: '' },
    { Item: 'b', Count: undefined },
  ]);
  assert.deepEqual(sheet.getValues(), [
    [null, 2],
    ['b', null],
  ]);
  assert.deepEqual(sheet.getRecords()[0], { Item: null, Count: 2, Note: null });
  sheet.setRecords([{ other: 1 }]);
  assert.deepEqual(sheet.getRecords(), [{ other: 1 }]);
  sheet.undo();
  assert.equal(sheet.getRecords().length, 2);
});

test('no value is left out: a column with no title goes by its letters, and a repeated title gains them', () => {
  const sheet = sheetOf({ A1: 1, B1: 2, D1: '=A1+B1' });
  for (const column of 'AB') sheet.setColumnTitle(column, 'n');
  assert.deepEqual(sheet.getRecords(), [{ n: 1, 'n (B)': 2, D: 3 }]);
  sheet.setColumnTitle('A', null);
  assert.deepEqual(sheet.getRecords(), [{ A: 1, n: 2, D: 3 }]);
});

test('handing back what was read changes nothing', () => {
  const sheet = sheetOf({ A1: '$5.00', B1: '2024-03-04', C1: "'007", A2: 'x' });
  const events = eventsOf(sheet);
  sheet.setRecords(sheet.getRecords());
  assert.equal(events.length, 0);
});

test('bad records are refused by name, and nothing is lost, also inside a batch', () => {
  const sheet = sheetOf({ A1: 'kept' });
  const BAD = [
    [{}, /records must be a list/],
    [[[1]], /records\[0\] must be an object/],
    [[{ a: 1 }, { a: {} }], /records\[1\]\["a"\] must be a string/],
    [[{ a: new Date(0) }], /not a Date/],
    [[{ '': 1 }], /empty key/],
  ];
  for (const [records, message] of BAD) {
    assert.throws(() => sheet.setRecords(records), message);
    sheet.batch(() => assert.throws(() => sheet.setRecords(records), message));
  }
  assert.throws(() => sheet.setColumnTitle('A', 5), /must be a string/);
  assert.deepEqual(sheet.getRecords(), [{ A: 'kept' }]);
});
