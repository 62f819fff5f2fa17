import assert from 'node:assert/strict';
import { test } from 'node:test';
import { readFile } from '../../src/io/open-file.js';
import { targetOf, xlsxSupport } from '../../src/io/xlsx-support.js';
import { modelOf } from '../../src/sheet/model-of.js';
import { Sheet } from '../../src/sheet/sheet.js';
import { encode, sheetWith, valuesOf } from './helpers.js';

async function open(bytes, options) {
  const sheet = new Sheet();
  const file = await readFile(bytes, { ...targetOf(modelOf(sheet)), ...options });
  sheet.batch(() => file.write(sheet));
  return valuesOf(sheet);
}

const large = encode('12.5,some text,2024-03-04\n'.repeat(10_000));

test('the content decides the kind of file', async () => {
  const json = JSON.stringify(sheetWith([[1, '=A1+1']]));
  assert.deepEqual(await open(encode(json), { name: 'wrong.csv' }), [[1, 2]]);
  assert.deepEqual(await open(Buffer.from(`\ufeff${json}`, 'utf16le')), [[1, 2]]);
  assert.deepEqual(await open(encode('{a};b'), { name: 'wrong.xlsx' }), [['{a}', 'b']]);
});

test('a name ending in .tsv favours tabs, if there are any', async () => {
  assert.deepEqual(await open(encode('a,b,c\td'), { name: 'one.tsv' }), [['a,b,c', 'd']]);
  assert.deepEqual(await open(encode('a,b'), { name: 'one.tsv' }), [['a', 'b']]);
});

test('other files are refused with what to do', async () => {
  await assert.rejects(
    open(Uint8Array.of(0xd0, 0xcf, 0x11, 0xe0, 0xa1, 0xb1, 0x1a, 0xe1, 0, 0)),
    /Save it as CSV/,
  );
  await assert.rejects(open(encode('%PDF-1.7\n')), /Save it as CSV/);
  await assert.rejects(open(encode('<!DOCTYPE html><p>Not found')), /HTML/);
  await assert.rejects(open(encode('{"version":1,"cel')), /damaged/);
  await assert.rejects(open(encode('[1,2]'), { name: 'list.json' }), /not a number-sheet document/);
});

test('xlsx opens once its script has loaded', async () => {
  assert.equal(xlsxSupport(), undefined);
  await assert.rejects(open(encode('PK\x03\x04')), /number-sheet-xlsx\.js/);
  globalThis.NumberSheet = { Sheet };
  await import('../../src/script-xlsx.js');
  assert.deepEqual(Object.keys(globalThis.NumberSheet), ['Sheet', 'importXlsx', 'exportXlsx']);
  assert.deepEqual(await open(await globalThis.NumberSheet.exportXlsx(sheetWith([['=2+3']]))), [[5]]);
});

test('a large file reports progress and lets other tasks run', async (context) => {
  // Every step then seems to fill a slice, however fast the machine.
  let now = 0;
  context.mock.method(Date, 'now', () => (now += 100));
  const fractions = [];
  let stepsBeforeTimer;
  setTimeout(() => (stepsBeforeTimer = fractions.length));
  await readFile(large, { locale: 'en-US', onProgress: (fraction) => fractions.push(fraction) });
  assert.ok(stepsBeforeTimer < fractions.length - 1);
  assert.deepEqual(
    fractions,
    fractions.toSorted((first, second) => first - second),
  );
  assert.equal(fractions.at(-1), 1);
});

test('a signal stops the reading', async (context) => {
  let now = 0;
  context.mock.method(Date, 'now', () => (now += 100));
  const controller = new AbortController();
  const options = { signal: controller.signal, onProgress: () => controller.abort() };
  await assert.rejects(open(large, options), { name: 'AbortError' });
});
