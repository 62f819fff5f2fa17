// Bundling and minifying may not change an answer.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import * as core from 'number-sheet/core';
import * as format from 'number-sheet/format';
import { FUNCTIONS } from '../../dist/formula/functions/index.js';
import { launchBrowser, openPage } from './support/browser.js';
import { writePage } from './support/bundle.js';

const ARGUMENTS = [
  '',
  '2.5',
  'A1:A3',
  '3,2',
  'A1:A3,2',
  'A1:A3,B1:B3',
  '"a b","b"',
  '2,A1:B3,2',
  '0.1,10,100',
  'A1:A3,">1",B1:B3',
  '0.1,2,10,100',
  '0.1,10,100,1,2,0',
];
const FORMATS = [
  '#,##0.00',
  '# ?/?',
  'd mmm yyyy h:mm',
  '0.0E+00',
  'java:%(,12.3f',
  'java:%tF',
  'java:%a',
  'c:%+#10.3g',
  'c:%x',
  'decimal:#,##0.0#;(#)',
  'decimal:##0.#E0',
];

/** It runs both here and in the page, so it uses nothing but its arguments. */
function exercise(formulas, formats, { Sheet, importCsv, exportCsv, printf } = globalThis.NumberSheet) {
  const sheet = new Sheet();
  const results = [printf('%2$*1$.2f', [8, 1.005], { dialect: 'c' })];
  sheet.subscribe(({ changes }) => results.push(JSON.stringify(changes)));
  results.push(importCsv(sheet, 'sep=;\n1;45.355,75\n2;-0,125\n3;04.03.2024').warnings.join());
  for (const pattern of formats)
    (sheet.setFormat('B:B', pattern), results.push(exportCsv(sheet, { content: 'displays' })));
  for (const formula of formulas) sheet.set('D1', formula);
  sheet.set('D1', '=SUM(A1:A3)');
  sheet.insertRows(1, 2);
  sheet.deleteColumns(0);
  sheet.undo();
  return [...results, JSON.stringify(sheet)];
}

test('the script gives the same results as the modules', async (context) => {
  const browser = await launchBrowser();
  context.after(() => browser.close());
  const script = { 'number-sheet.js': readFileSync('dist/number-sheet.js') };
  const page = await openPage(browser, writePage('<script src="number-sheet.js"></script>', script));
  const repeatable = [...FUNCTIONS.keys()].filter((name) => !/^(RAND|NOW|TODAY)/.test(name));
  const formulas = repeatable.flatMap((name) => ARGUMENTS.map((list) => `=${name}(${list})`));

  // Engines may differ in the last digits of Math's functions.
  const steady = (result) => result.replace(/(\d\.\d{9})\d+/g, '$1');
  const fromScript = await page.evaluate(exercise, formulas, FORMATS);
  const fromModules = exercise(formulas, FORMATS, { ...core, ...format });
  assert.ok(fromModules.length > formulas.length);
  fromModules.forEach((result, index) => assert.equal(steady(fromScript[index]), steady(result)));
});
