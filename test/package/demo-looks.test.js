import assert from 'node:assert/strict';
import { after, before, describe, test } from 'node:test';
import { cell, expectCell, expectText, launchBrowser, openPage, typeInto } from './support/browser.js';
import { startDemo } from './support/demo-server.js';

describe("the demo's looks", () => {
  let demo, browser;
  before(async () => ([demo, browser] = await Promise.all([startDemo(), launchBrowser()])));
  after(() => (demo?.stop(), browser?.close()));

  test('the ledger balances with decimal arithmetic', async () => {
    const page = await openPage(browser, demo.url);
    await expectText(page, '#ledger >>> [data-address=C4]', '4.55E-14');
    await page.select('#arithmetic', 'decimal');
    await expectText(page, '#ledger >>> [data-address=C4]', /^0$/);
    assert.deepEqual(page.problems, []);
  });

  test("the budget's colours follow an edit, and the page fits a phone", async () => {
    const page = await openPage(browser, `${demo.url}budget.html`);
    const fillOf = (address) => page.$eval(cell(address), (cell) => getComputedStyle(cell).backgroundColor);
    await expectCell(page, 'D3', '$0.00');
    assert.notEqual(await fillOf('A3'), await fillOf('A4'));
    await typeInto(page, 'C3', '1200\n');
    await expectCell(page, 'D3', '-$50.00');
    assert.equal(await fillOf('A3'), await fillOf('A4'));
    await page.setViewport({ width: 360, height: 700 });
    assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), 360);
    assert.deepEqual(page.problems, []);
  });
});
