// The tests run in order: the entry is loaded half way, and cannot be unloaded.
import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { test } from 'node:test';
import { setImmediate } from 'node:timers/promises';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { FUNCTIONS } from '../../../src/formula/functions/index.js';
import { SPECIALIST_NAMES } from '../../../src/formula/specialist/names.js';
import { SPECIALIST_FUNCTIONS } from '../../../src/formula/specialist/registry.js';
import { Sheet } from '../../../src/sheet/sheet.js';

test('without the entry, the error says what to load', () => {
  const sheet = new Sheet();
  for (const formula of ['=GAMMA(5)', '=XMATCH("a",{"a"},3)', '=MAP(5,GAMMA)']) {
    sheet.set('A1', formula);
    assert.match(
      sheet.get('A1').value.message,
      /number-sheet\/functions.*number-sheet-functions\.js/,
      formula,
    );
  }
});

test('waiting does not keep a workbook alive', async () => {
  const waiting = () => {
    const sheet = new Sheet();
    sheet.set('A1', '=GAMMA(5)');
    return new WeakRef(sheet.workbook);
  };
  const workbooks = Array.from({ length: 5 }, waiting);
  setFlagsFromString('--expose-gc');
  await setImmediate();
  runInNewContext('gc')();
  assert.equal(workbooks.slice(0, -1).filter((workbook) => workbook.deref()).length, 0);
});

test('loading late recalculates what was waiting, with no undo step', async () => {
  const [sheet, lookups, own] = [new Sheet(), new Sheet(), new Sheet()];
  sheet.workbook.defineName('Factorial', '=LAMBDA(n,GAMMA(n+1))');
  sheet.setRange('A1', [
    ['=GAMMA(5)', '=A1+1', '=IFERROR(GAMMA(4),0)', '=Factorial(2)', '=MAP(5,GAMMA)', '=MUNIT(1)'],
  ]);
  sheet.clear('F1');
  lookups.set('A1', '=XMATCH("^b",{"ab","b"},3)');
  own.defineFunction('GAMMA', () => 'mine');
  own.set('A1', '=GAMMA(5)&ROMAN(5)');
  const heard = [];
  sheet.subscribe(({ changes }) => heard.push(...changes.map(({ address }) => address)));

  await import('../../../src/functions.js');

  assert.deepEqual(heard, ['A1', 'B1', 'C1', 'D1', 'E1']);
  assert.deepEqual(sheet.getValues('A1:E1'), [[24, 25, 6, 2, 24]]);
  assert.equal(lookups.get('A1').value, 2);
  assert.equal(own.get('A1').value, 'mineV');
  sheet.undo();
  assert.deepEqual(sheet.getValues('A1:F1'), [[24, 25, 6, 2, 24, 1]]);
});

test('the engine knows exactly the names of the entry, and has none of them itself', () => {
  assert.deepEqual([...SPECIALIST_FUNCTIONS.keys()].sort(), [...SPECIALIST_NAMES]);
  assert.deepEqual(
    [...SPECIALIST_NAMES].filter((name) => FUNCTIONS.has(name)),
    [],
  );
});

test('the families reach the engine only through the toolkit', () => {
  const folder = 'src/formula/specialist';
  const files = readdirSync(folder, { recursive: true }).filter((file) => /[\\/].*\.ts$/.test(file));
  assert.ok(files.length > 20);
  for (const file of files) {
    assert.doesNotMatch(readFileSync(`${folder}/${file}`, 'utf8'), /from '\.\.\/(\.\.\/|registry)/, file);
  }
});
