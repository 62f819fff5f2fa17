import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { after, before, test } from 'node:test';
import { clickCell, expectCell, launchBrowser, openPage, typeInto } from './support/browser.js';
import { snippetsOf } from './support/snippets.js';

const [CALCULATOR, FORM, RECORDS, SAVING, CHART] = snippetsOf('docs/recipes.md').map(({ code }) => code);

let browser;
before(async () => (browser = await launchBrowser()));
after(() => browser.close());

/** Serves a recipe beside the scripts and the demo's samples, and opens it. `posts` collects what forms send. */
async function openRecipe(code, context) {
  const posts = [];
  const server = createServer(async (request, response) => {
    const { method, url } = request;
    if (method === 'POST') posts.push(new URLSearchParams((await request.toArray()).join('')));
    if (url.endsWith('.js'))
      return response.setHeader('content-type', 'text/javascript').end(readFileSync(`dist${url}`));
    if (url.endsWith('.xlsx')) return response.end(readFileSync(`demo/samples${url}`));
    response
      .setHeader('content-type', 'text/html; charset=utf-8')
      .end(`<!doctype html><title>Recipe</title>${code}`);
  });
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  const page = await openPage(browser, `http://127.0.0.1:${server.address().port}/`);
  context.after(async () => {
    await page.close();
    server.close();
    server.closeAllConnections();
    assert.deepEqual(page.problems, []);
  });
  return { page, posts };
}

test('a workbook as a calculator', async (context) => {
  const { page } = await openRecipe(CALCULATOR, context);
  await page.waitForFunction(() => document.querySelector('number-sheet').sheet.get('B2').value !== null);
  const values = () => page.$eval('number-sheet', ({ sheet }) => sheet.getValues().flat());
  const start = await values();
  await typeInto(page, 'A2', 'locked\n');
  assert.deepEqual(await values(), start);
  await typeInto(page, 'B2', '123\n');
  assert.ok((await values()).filter((value, index) => value !== start[index]).length > 1);
});

test('a validated form', async (context) => {
  const { page, posts } = await openRecipe(FORM, context);
  await expectCell(page, 'B2', 'Post');
  assert.equal(await page.$eval('form', (form) => form.checkValidity()), false);
  await typeInto(page, 'B1', '3\n');
  await Promise.all([page.waitForNavigation(), page.click('form > button')]);
  assert.deepEqual(JSON.parse(posts[0].get('order')).cells.B1, [3, 'Post']);
});

test('a table of records', async (context) => {
  const { page } = await openRecipe(RECORDS, context);
  const logged = new Promise((resolve) => page.once('console', (message) => resolve(message.text())));
  await typeInto(page, 'A3', 'New\n');
  assert.deepEqual(JSON.parse(await logged), [
    { Code: '007', Price: 4.5 },
    { Code: '012', Price: 12 },
    { Code: 'New', Price: null },
  ]);
});

test('save and restore', async (context) => {
  const { page } = await openRecipe(SAVING, context);
  await typeInto(page, 'A1', '=6*7\n');
  await page.reload();
  await expectCell(page, 'A1', '42');
});

test('feed a chart', async (context) => {
  const { page } = await openRecipe(CHART, context);
  await clickCell(page, 'A1');
  await page.keyboard.type('2\n=A1*2\n');
  assert.equal(await page.$eval('polyline', (line) => line.getAttribute('points')), '0,8 10,6 20,10');
});
