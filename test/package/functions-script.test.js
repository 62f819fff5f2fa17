import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { after, before, test } from 'node:test';
import { expectCell, launchBrowser, openPage, typeInto } from './support/browser.js';
import { bundle, writePage } from './support/bundle.js';

const [MAIN, FUNCTIONS] = ['number-sheet.js', 'number-sheet-functions.js'];
const FILES = Object.fromEntries([MAIN, FUNCTIONS].map((name) => [name, readFileSync(`dist/${name}`)]));

let browser;
before(async () => (browser = await launchBrowser()));
after(() => browser.close());

function pageWith(...scripts) {
  const tags = scripts.map((name) => `<script src="${name}"></script>`).join('');
  return openPage(browser, writePage(`${tags}<number-sheet></number-sheet>`, FILES));
}

/** Ranges, arrays and errors each cross between the two scripts, both ways. */
function crossings() {
  const { Sheet, CellError } = globalThis.NumberSheet;
  const sheet = new Sheet();
  sheet.setRange('A1', [[3], [5], [7], ['=1/0']]);
  const formulas = [
    '=SUM(LINEST(A1:A3))',
    '=VARA(A1:A3)',
    '=IFERROR(GAMMA(0),"caught")',
    '=SKEW(A1:A4)',
    '=XMATCH("^b",{"ab","b"},3)',
  ];
  sheet.setRange('C1', [formulas]);
  return sheet.getValues('C1:G1')[0].map((value) => (value instanceof CellError ? value.code : value));
}

for (const scripts of [
  [MAIN, FUNCTIONS],
  [FUNCTIONS, MAIN],
  [FUNCTIONS, MAIN, FUNCTIONS, MAIN],
]) {
  test(`the scripts work in the order ${scripts.join(', ')}`, async () => {
    const page = await pageWith(...scripts);
    assert.deepEqual(await page.evaluate(crossings), [3, 4, 'caught', '#DIV/0!', 2]);
    await typeInto(page, 'A1', '=ROMAN(14)\n');
    await expectCell(page, 'A1', 'XIV');
    assert.deepEqual(page.problems, []);
  });
}

test('a sheet on the page is calculated again when the script arrives late', async () => {
  const page = await pageWith(MAIN);
  await typeInto(page, 'A1', '=GAMMA(5)\n');
  await expectCell(page, 'A1', '#NAME?');
  await page.addScriptTag({ url: FUNCTIONS });
  await expectCell(page, 'A1', '24');
  assert.deepEqual(page.problems, []);
});

test('the script is ASCII, carries its licences, and has no engine of its own', () => {
  const [, notices, code] = /^(\/\*!.*?\*\/)(.*)/s.exec(FILES[FUNCTIONS].toString());
  assert.match(notices, /re2js: Copyright/);
  assert.equal(code.match(/\P{ASCII}/gu), null);
  assert.ok(FILES[MAIN].includes('#CYCLE!') && !code.includes('#CYCLE!'));
});

test('a bundler keeps the entry when it is imported, and only then', async () => {
  const hasFamilies = async (code) =>
    (await bundle(code)).files.some((file) => /specialist\/\w+\/|re2js/.test(file));
  assert.equal(await hasFamilies("import 'number-sheet/functions'"), true);
  assert.equal(await hasFamilies("import 'number-sheet'; import 'number-sheet/xlsx'"), false);
});
