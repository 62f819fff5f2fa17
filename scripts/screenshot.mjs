// Makes docs/images/screenshot.png from the demo. Build first.
import { clickCell, expectText, launchBrowser, openPage } from '../test/package/support/browser.js';
import { startDemo } from '../test/package/support/demo-server.js';

const [demo, browser] = await Promise.all([startDemo(), launchBrowser()]);
try {
  const page = await openPage(browser, demo.url);
  await page.setViewport({ width: 1200, height: 900, deviceScaleFactor: 2 });
  await page.$eval('number-sheet', (element) => {
    Object.assign(element, { rows: 8, columns: 3 });
    element.style.width = 'fit-content';
    document.body.style.background = 'none';
  });
  await clickCell(page, 'B7');
  await expectText(page, 'number-sheet >>> [part=formula-bar]', /0\.6666666666666666/);
  await page.mouse.move(0, 0);
  await (
    await page.$('number-sheet')
  ).screenshot({ path: 'docs/images/screenshot.png', omitBackground: true });
} finally {
  demo.stop();
  await browser.close();
}
