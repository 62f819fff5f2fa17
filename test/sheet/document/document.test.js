import fc from 'fast-check';
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { eventsOf, reopened, SEED, sheetOf, valuesOf } from '../helpers.js';

// This sample is frozen: every later release must open it.
const VERSION_1 = readFileSync(new URL('version-1.json', import.meta.url), 'utf8');

test('a version 1 document opens whole, with the same values in any locale', () => {
  for (const locale of ['en-US', 'de', 'en-GB']) {
    const sheet = sheetOf({}, { locale });
    sheet.load(VERSION_1);
    assert.deepEqual(valuesOf(sheet), [
      [1.5, null, null, 1],
      ['text', 45355, null, 2],
      [true, '=1', null, null],
      [3, '#N/A', null, null],
      [7, true, null, null],
      [9117060812420000, '123', null, null],
    ]);
    assert.equal(sheet.get('A6').input, '9117060812420001');
    assert.deepEqual(sheet.toJSON(), JSON.parse(VERSION_1));
  }
});

test('loading replaces the content as one undo step', () => {
  const sheet = sheetOf({ Z9: 1 });
  sheet.setFormat('Z:Z', '0%');
  const before = sheet.toJSON();
  const events = eventsOf(sheet);
  sheet.load(JSON.parse(VERSION_1));
  assert.deepEqual([sheet.get('Z9').value, events.map((event) => event.source)], [null, ['load']]);
  sheet.undo();
  assert.deepEqual(sheet.toJSON(), before);
});

test('a newer or damaged document is refused by name, and changes nothing', () => {
  const sheet = sheetOf({ A1: 'kept' });
  for (const [saved, message] of [
    ['{"version":3,"cells":{}}', /format version 3, newer/],
    [VERSION_1.slice(0, 80), /damaged, or is not JSON/],
    ['[1,2]', /no format version/],
    [null, /no format version/],
    [{ version: 1 }, /"cells" must be an object/],
    [{ version: 1, cells: {}, colours: {} }, /"colours" is not part/],
    [{ version: 1, cells: { A0: [1] } }, /"A0" in "cells"/],
    [{ version: 1, cells: { A1: 1 } }, /"A1" in "cells"/],
    [{ version: 1, cells: { B1: [1, ['x', {}]] } }, /B2 holds something/],
    [{ version: 1, cells: { A1048576: [1, 2] } }, /1,048,576 rows/],
    [{ version: 1, cells: { A1: ['x'.repeat(40_000)] } }, /32,767/],
    [{ version: 1, cells: {}, formats: { A1: 'c:%y' } }, /%y/],
    [{ version: 1, cells: {}, widths: { 'A:A': -1 } }, /width/],
    ['{"version":1,"cells":{"__proto__":[1]}}', /"__proto__"/],
  ]) {
    assert.throws(() => sheet.load(saved), message);
    assert.deepEqual(sheet.toJSON(), { version: 1, cells: { A1: ['kept'] } });
  }
});

test('any inputs come back from a saved document', () => {
  const input = fc.oneof(
    fc.string(),
    fc.double(),
    fc.double().map(String),
    fc.boolean(),
    fc.record({ text: fc.string() }),
  );
  fc.assert(
    fc.property(fc.array(input), (inputs) => {
      const sheet = sheetOf();
      sheet.setRange('A1', [inputs]);
      const copy = reopened(sheet);
      for (const column of inputs.keys())
        assert.deepEqual(copy.get({ row: 0, column }), sheet.get({ row: 0, column }));
    }),
    { seed: SEED, numRuns: 200 },
  );
});

test('a mangled document opens, or is refused with nothing changed', () => {
  const patch = fc.constantFrom('', '0', '"', '[', ']', 'null', '{}', '-', 'A', ':', '1e999', 'true');
  fc.assert(
    fc.property(fc.nat(VERSION_1.length), fc.nat(6), patch, (start, length, text) => {
      const sheet = sheetOf({ A1: 'kept' });
      try {
        sheet.load(VERSION_1.slice(0, start) + text + VERSION_1.slice(start + length));
      } catch (error) {
        assert.match(error.message, /^The document cannot be opened/);
        return assert.deepEqual(sheet.getValues(), [['kept']]);
      }
      assert.deepEqual(valuesOf(reopened(sheet)), valuesOf(sheet));
    }),
    { seed: SEED, numRuns: 500 },
  );
});
