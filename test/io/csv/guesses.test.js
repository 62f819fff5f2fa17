import fc from 'fast-check';
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { exportCsv, importCsv } from '../../../src/io/csv/index.js';
import { readTextFile } from '../../../src/io/read-text-file.js';
import { modelOf } from '../../../src/sheet/model-of.js';
import { Sheet } from '../../../src/sheet/sheet.js';
import { encode, sheetWith, valuesOf } from '../helpers.js';

function read(data, locale) {
  const sheet = new Sheet({ locale });
  const { warnings } = importCsv(sheet, data);
  return { sheet, values: valuesOf(sheet), warnings };
}

async function served(bytes, type) {
  const sheet = new Sheet();
  const file = await readTextFile(bytes, { locale: 'en-US', type });
  modelOf(sheet).transact('load', () => file.write(sheet));
  return [valuesOf(sheet).flat(), file.warnings];
}

test('delimiters inside quotes do not count', () => {
  assert.deepEqual(read('id,note\n1,"a\tb\nc\td\ne\tf\ng\th"').values, [
    ['id', 'note'],
    [1, 'a\tb\nc\td\ne\tf\ng\th'],
  ]);
});

test('an export that is full of delimiters reads back without options', () => {
  const text = fc
    .string({ unit: fc.constantFrom(...'ab,;\t|\n" '), maxLength: 12 })
    .map((each) => ({ text: `x${each}` }));
  const grids = fc.integer({ min: 1, max: 4 }).chain((width) =>
    fc.array(fc.array(fc.oneof(text, text, fc.nat(99)), { minLength: width, maxLength: width }), {
      minLength: 1,
      maxLength: 5,
    }),
  );
  const property = fc.property(grids, fc.constantFrom(...',;\t|'), (rows, delimiter) => {
    const sheet = sheetWith(rows);
    assert.deepEqual(read(exportCsv(sheet, { delimiter })).values, valuesOf(sheet));
  });
  fc.assert(property, { seed: 6, numRuns: 3000 });
});

test('a column of durations adds up', () => {
  const { sheet } = read('hours\n8:00\n37:30\n12:15');
  sheet.set('B1', '=SUM(A:A)*24');
  assert.equal(sheet.get('B1').display, '57.75');
});

test('dates with short years take one order, and versions stay text', () => {
  assert.deepEqual(read('04/03/24\n25/03/24').values, [[45355], [45376]]);
  assert.deepEqual(read('04.03.24;x\n25.03.24;y').values.flat(), [45355, 'x', 45376, 'y']);
  assert.deepEqual(read('19.03.12\n20.10.7').values, [['19.03.12'], ['20.10.7']]);
  assert.match(read('04/03/24').warnings.join(), /04\/03\/24 is ambiguous/);
});

test('a move to UTC is named', () => {
  assert.match(read('2024-03-04T13:05:09+02:00').warnings.join(), /converted to UTC/);
  assert.deepEqual(read('2024-03-04T13:05:09Z').warnings, []);
});

test("a file that is not Unicode is tried in the locale's older encoding", () => {
  for (const [locale, bytes, text] of [
    ['ja-JP', [0x93, 0xfa, 0x96, 0x7b], '日本'],
    ['zh-CN', [0xd6, 0xd0, 0xce, 0xc4], '中文'],
    ['zh-TW', [0xa4, 0xa4, 0xa4, 0xe5], '中文'],
    ['ru', [0xcc, 0xe8, 0xf0], 'Мир'],
    ['pl', [0xa3, 0xf3, 0x64, 0x9f], 'Łódź'],
    ['ja-JP', [0x63, 0x61, 0x66, 0xe9], 'café'],
  ]) {
    const { values, warnings } = read(Uint8Array.from(bytes), locale);
    assert.deepEqual([values, warnings.length], [[[text]], 1]);
  }
});

test("a server's charset and type are obeyed, where the bytes allow", async () => {
  assert.deepEqual(await served(Uint8Array.of(0xcc, 0xe8, 0xf0), 'text/csv; charset="windows-1251"'), [
    ['Мир'],
    [],
  ]);
  assert.deepEqual(await served(encode('é'), 'text/csv; charset=ISO-8859-1'), [['é'], []]);
  assert.deepEqual(await served(encode('é'), 'text/csv; charset=klingon'), [['é'], []]);
  assert.deepEqual(await served(encode('a,b\nc,d'), 'text/tab-separated-values'), [['a,b', 'c,d'], []]);
  assert.deepEqual(await served(encode('a,b'), 'text/html'), [['a', 'b'], []]);
});

test('a page is refused however it begins', async () => {
  for (const [page, type] of [
    ['<!-- login -->\n<html>'],
    ['<head><title>Sign in'],
    ['<div>Sign in</div>', 'text/html'],
  ]) {
    await assert.rejects(served(encode(page), type), /HTML or XML page/);
  }
});
