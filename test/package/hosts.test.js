// The element in hosts other than a page of today's React or Vue.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { render } from '@lit-labs/ssr';
import { collectResult } from '@lit-labs/ssr/lib/render-result.js';
import { html } from 'lit';
import 'number-sheet';
import { expectCell, expectText, launchBrowser, openPage, typeInto } from './support/browser.js';
import { bundle, writePage } from './support/bundle.js';

async function open(context, source, body, options) {
  const browser = await launchBrowser();
  context.after(() => browser.close());
  const { code } = await bundle(source, { format: 'iife', ...options });
  return openPage(browser, writePage(`${body}<script src="app.js"></script>`, { 'app.js': code }));
}

test("Lit's server renderer writes a tag that comes to life in the browser", async (context) => {
  const markup = await collectResult(
    render(
      html`<number-sheet
        rows="3"
        lang="de"
        name="n"
        arithmetic="decimal"
        editable="A1"
        spare-rows="1"
        .columns=${2}
      ></number-sheet>`,
    ),
  );
  assert.match(markup, /<number-sheet\s[^>]*rows="3"/);
  const page = await open(context, "import 'number-sheet';", markup);
  await typeInto(page, 'A1', '=1/4\n');
  await expectCell(page, 'A1', '0,25');
  assert.deepEqual(page.problems, []);
});

const APP = `
  import { Workbook } from 'number-sheet/core';
  import { NumberSheet } from 'number-sheet/react';
  import { useState } from 'react';
  import { createRoot } from 'react-dom/client';

  const workbook = new Workbook();
  workbook.addSheet('Second').set('A1', 'second');
  function App() {
    const [hidden, setHidden] = useState(false);
    const [count, setCount] = useState(0);
    return (
      <>
        <NumberSheet sheet={workbook.sheet(0)} hidden={hidden} inert={false} controls="" spareRows={30} />
        <button id="hide" onClick={() => setHidden(!hidden)}>{String(hidden)}</button>
        <button id="again" onClick={() => setCount(count + 1)}>{count}</button>
      </>
    );
  }
  createRoot(root).render(<App />);`;

for (const [version, alias] of Object.entries({
  18: { react: 'react18', 'react-dom': 'react-dom18' },
  19: {},
})) {
  test(`React ${version} leaves false flags off, and the user on the sheet that they chose`, async (context) => {
    const page = await open(context, APP, '<div id="root"></div>', { alias });
    const read = () =>
      page.$eval('number-sheet', (element) => [
        element.checkVisibility(),
        element.inert,
        element.controls,
        element.rows,
      ]);
    await expectCell(page, 'A1', '');
    assert.deepEqual(await read(), [true, false, '', 30]);
    for (const isHidden of [true, false]) {
      await page.click('#hide');
      await expectText(page, '#hide', `${isHidden}`);
      assert.equal((await read())[0], !isHidden);
    }
    await page.$eval('number-sheet', (element) => void (element.sheet = element.workbook.sheet(1)));
    await page.click('#again');
    await expectText(page, '#again', '1');
    await expectCell(page, 'A1', 'second');
  });
}
