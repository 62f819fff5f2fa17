import assert from 'node:assert/strict';
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { get } from 'node:http';
import { join } from 'node:path';
import { after, before, describe, test } from 'node:test';
import { setTimeout } from 'node:timers/promises';
import {
  cell,
  clickCell,
  expectCell,
  expectText,
  launchBrowser,
  openPage,
  typeInto,
} from './support/browser.js';
import { temporaryFolder, writePage } from './support/bundle.js';
import { startDemo } from './support/demo-server.js';

describe('the demo', () => {
  let demo, browser;
  before(async () => ([demo, browser] = await Promise.all([startDemo(), launchBrowser()])));
  after(() => (demo?.stop(), browser?.close()));

  /** A test of one page, which must also stay free of errors and fit a phone. */
  function testPage(file, name, use) {
    test(`${file || 'index.html'} ${name}`, async () => {
      const page = await openPage(browser, demo.url + file);
      await use(page);
      await page.setViewport({ width: 360, height: 700 });
      assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), 360);
      assert.deepEqual(page.problems, []);
      await page.close();
    });
  }

  async function press(page, selector, key) {
    await page.focus(selector);
    await page.keyboard.press(key);
  }

  async function retype(page, selector, text) {
    await page.click(selector, { count: 3 });
    await page.keyboard.type(text);
  }

  testPage('', 'refits with the slider, logs events and gives working HTML', async (page) => {
    await expectCell(page, 'B2', '9.461E15');
    await press(page, '#characters', 'ArrowLeft');
    await expectCell(page, 'B2', '9.46E15');
    await expectCell(page, 'C2', '9460730472580800');
    await expectText(page, '#count', '7 characters');

    await typeInto(page, 'B7', '=1/8\n');
    await expectText(page, '#log', /cell-change edit: B7 = 0\.125.*B8 = 0\.375/);
    await page.select('[name=locale]', 'de-DE');
    await expectCell(page, 'B7', '0,125');
    await page.select('[name=locale]', '');
    await retype(page, '[name=rows]', '12');
    await expectCell(page, 'A12', '');
    await page.click('[name=readonly]');
    await clickCell(page, 'B7');
    await page.keyboard.press('Delete');
    await expectText(page, 'number-sheet >>> #status', /read-only/);
    await expectCell(page, 'B7', '0.125');

    const html = await page.$eval('#html', ({ textContent }) => textContent);
    assert.match(html, /max-display-width="7" rows="12" columns="4" readonly>/);
    const copy = await openPage(
      browser,
      writePage(html, { 'number-sheet.js': readFileSync('dist/number-sheet.js') }),
    );
    await expectCell(copy, 'B1', '6.02E23');
    await expectCell(copy, 'B2', '0.66667');
    await copy.close();
  });

  testPage('loan.html', 'ties the sliders to the cells both ways', async (page) => {
    await expectText(page, '#payment', '$1,389.58');
    await typeInto(page, 'B3', '2\n');
    await expectText(page, '#payment', '$10,911.95');
    await expectCell(page, 'D9', '$0.00');
    await expectCell(page, 'A10', '');
    assert.equal(await page.$eval('#years', ({ value }) => value), '2');
    await press(page, '#rate', 'Home');
    await expectText(page, '#payment', '$10,416.67');
    await expectCell(page, 'B8', '$0.00');
    await expectCell(page, 'C8', '$125,000.00');
  });

  testPage('order.html', 'guards its prices, resets and submits', async (page) => {
    await expectText(page, '#total', '$151.00');
    await typeInto(page, 'B2', '0\n');
    await expectText(page, 'number-sheet >>> #status', /B2 is locked/);
    await expectCell(page, 'B2', '$0.184');
    await typeInto(page, 'C7', '10\n');
    await expectText(page, '#total', '$280.00');
    await page.click('[type=reset]');
    await expectText(page, '#total', '$151.00');

    await page.click('.primary');
    await expectText(page, 'number-sheet >>> [part~=active][data-address=C9]', '');
    await page.keyboard.type('cou\n');
    await expectCell(page, 'C9', 'Courier');
    await typeInto(page, 'C7', '1.5\n');
    await expectText(page, 'number-sheet >>> #status', /C7: Enter a whole number from 0 to 999999/);
    await page.keyboard.press('Escape');

    // No Enter: an edit in progress is submitted too.
    await typeInto(page, 'C7', '2');
    await Promise.all([page.waitForNavigation(), page.click('.primary')]);
    await expectText(page, '#total', '$176.80');
    await expectText(page, '#address', 'Workshop 4');
    await expectCell(page, 'C7', '2');
  });

  testPage('calculator.html', 'runs a workbook, with its list and its limits', async (page) => {
    await expectCell(page, 'B9', '$29,297.64');
    await typeInto(page, 'B4', 'y\n0\n');
    await expectCell(page, 'B9', '$3,000.00');
    await page.keyboard.type('99\n');
    await expectText(page, 'number-sheet >>> #status', /B6: Enter a whole number from 1 to 60/);
    await page.keyboard.press('Escape');
    await typeInto(page, 'B9', '1\n');
    await expectCell(page, 'B9', '$3,000.00');
  });

  testPage('records.html', 'filters its records, and reads them back', async (page) => {
    await expectCell(page, 'A1', '0104');
    await page.click('number-sheet >>> [aria-label="Filter Group"]');
    await page.keyboard.type('driv\n');
    await expectText(page, 'number-sheet >>> #status', /4 of 14 rows shown/);
    assert.equal(await page.$(cell('A1')), null);
    await typeInto(page, 'B15', 'Spring\n');
    await expectText(page, '#records', /"Code": "0104"[^]*"Code": null,\s+"Part": "Spring"/);
  });

  testPage('million.html', 'reaches and edits its last row', async (page) => {
    await expectText(page, '#sum', '1.6449330668');
    await page.click('button::-p-text(Last)');
    await expectCell(page, 'A1000001', '1000000');
    await page.keyboard.type('10\n');
    await expectText(page, '#sum', '11.644933067');
    assert.ok((await page.$$('number-sheet >>> [role=gridcell]')).length < 300);
  });

  testPage('files.html', 'opens what it downloads, and says why a file is refused', async (page) => {
    const folder = temporaryFolder();
    const session = await browser.target().createCDPSession();
    await session.send('Browser.setDownloadBehavior', { behavior: 'allow', downloadPath: folder });
    const choose = async (name) => (await page.$('#file')).uploadFile(join(folder, name));

    await expectCell(page, 'B4', '5.972E24');
    for (const type of ['csv', 'xlsx', 'json']) {
      await page.click(`[data-type=${type}]`);
      for (let tries = 0; tries < 600 && !existsSync(join(folder, `sheet.${type}`)); tries++)
        await setTimeout(50);
      await page.click('[data-sample="readings.csv"]');
      await expectCell(page, 'C2', '12345.68');
      await choose(`sheet.${type}`);
      await expectCell(page, 'A4', 'Earth');
      assert.equal(await page.$eval('#sheet', ({ sheet }) => sheet.get('E4').value), 365.256363004);
    }
    writeFileSync(join(folder, 'damaged.xlsx'), 'not a workbook');
    await choose('damaged.xlsx');
    await expectText(page, '#outcome', /^Could not open damaged\.xlsx: ./);
    await expectCell(page, 'A4', 'Earth');
  });

  testPage('theming.html', 'restyles the sheet', async (page) => {
    const colorOf = (address) => page.$eval(cell(address), (cell) => getComputedStyle(cell).color);
    await clickCell(page, 'A1');
    await page.click('button::-p-text(Terminal)');
    assert.equal(await colorOf('A2'), 'rgb(140, 245, 168)');
    assert.equal(await colorOf('D2'), 'rgb(255, 200, 87)');
    await press(page, '[name=row-height]', 'End');
    await expectText(page, '#css', /--number-sheet-row-height: 48px/);
    await page.waitForFunction(
      (cell) => cell.parentElement.offsetHeight === 48,
      {},
      await page.$(cell('A2')),
    );
  });

  testPage('formats.html', 'applies each example, and explains a bad pattern', async (page) => {
    await expectCell(page, 'B5', '2.68');
    for (const button of await page.$$('#examples button')) {
      await button.click();
      await expectText(page, '#problem', '');
    }
    await retype(page, '#pattern', 'c:%.2f');
    await expectCell(page, 'B5', '2.67');
    await expectText(page, '#code', /dialect: "c" }\); \/\/ "1234567\.89"/);
    await retype(page, '#pattern', 'java:%q');
    await expectText(page, '#problem', /q/);
  });

  test('links to every example', async () => {
    const page = await openPage(browser, demo.url);
    const links = await page.$$eval('nav a', (links) => links.map((link) => link.getAttribute('href')));
    const pages = readdirSync('demo').filter((file) => file.endsWith('.html'));
    assert.deepEqual([...links, 'order-received.html'].sort(), pages.sort());
  });

  test('is served on loopback, from its two folders only', async () => {
    const { hostname, port } = new URL(demo.url);
    // Unlike fetch, this sends the path as it is written.
    const status = (path) =>
      new Promise((resolve, reject) =>
        get({ hostname, port, path }, (response) => resolve(response.resume().statusCode)).on(
          'error',
          reject,
        ),
      );
    assert.equal(hostname, '127.0.0.1');
    const STATUSES = {
      '/': 302,
      '/demo/?a=b': 200,
      '/dist/number-sheet.js': 200,
      '/package.json': 404,
      '/demo/../package.json': 404,
      '/demo/%2e%2e/package.json': 404,
      '/demo/..%2fpackage.json': 404,
      '/demo/..\\package.json': 404,
      '/demo/samples': 404,
      '/demo/%': 404,
    };
    for (const [path, expected] of Object.entries(STATUSES)) assert.equal(await status(path), expected, path);
  });
});
