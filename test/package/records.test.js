// Records that are tied to a framework's state, as the manual shows.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { expectCell, expectText, launchBrowser, openPage, typeInto } from './support/browser.js';
import { bundle, writePage } from './support/bundle.js';

const APPS = {
  React: `
    import { NumberSheet } from 'number-sheet/react';
    import { useEffect, useRef, useState } from 'react';
    import { createRoot } from 'react-dom/client';
    function App() {
      const [records, setRecords] = useState([{ Code: '007', Price: 4 }]);
      const ref = useRef();
      useEffect(() => ref.current.sheet.setRecords(records), [records]);
      return (
        <>
          <NumberSheet ref={ref} onChange={(event) => setRecords(event.target.sheet.getRecords())} />
          <button onClick={() => setRecords([...records, { Code: 'new' }])}>{JSON.stringify(records)}</button>
        </>
      );
    }
    createRoot(root).render(<App />);`,
  Vue: `
    import 'number-sheet';
    import { createApp, h, ref, watchPostEffect } from 'vue';
    function setup() {
      const records = ref([{ Code: '007', Price: 4 }]);
      const element = ref();
      watchPostEffect(() => element.value.sheet.setRecords(records.value));
      return () => [
        h('number-sheet', { ref: element, onChange: (event) => (records.value = event.target.sheet.getRecords()) }),
        h('button', { onClick: () => records.value.push({ Code: 'new' }) }, JSON.stringify(records.value)),
      ];
    }
    createApp({ setup }).mount(root);`,
};

const VUE_FLAGS = {
  __VUE_OPTIONS_API__: 'false',
  __VUE_PROD_DEVTOOLS__: 'false',
  __VUE_PROD_HYDRATION_MISMATCH_DETAILS__: 'false',
};

for (const [name, source] of Object.entries(APPS)) {
  test(`records go both ways between ${name} and the sheet`, async (context) => {
    const browser = await launchBrowser();
    context.after(() => browser.close());
    const { code } = await bundle(source, { format: 'iife', define: VUE_FLAGS });
    const page = await openPage(
      browser,
      writePage('<div id="root"></div><script src="app.js"></script>', { 'app.js': code }),
    );
    await expectCell(page, 'A1', '007');
    await typeInto(page, 'B1', '$5.50\n');
    await expectText(page, '#root > button', '[{"Code":"007","Price":5.5}]');
    await expectCell(page, 'B1', '$5.50');
    await page.click('#root > button');
    await expectCell(page, 'A2', 'new');
    assert.deepEqual(page.problems, []);
  });
}
