// The element against Handsontable and RevoGrid in Chromium, with 100,000 rows of 20 numbers, and styled
// against Handsontable's plain sheet.
import { execSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import puppeteer from 'puppeteer-core';
import { CHROME_FLAGS, findChrome } from '../scripts/browsers.mjs';
import { disagree, figure, median, medians, printHeader, printRow } from './measure.mjs';

const ROOT = new URL('..', import.meta.url);
const OURS = 'number-sheet';
const PEERS = ['Handsontable', 'RevoGrid'];
const RUNS = 9;
const LONG_RUNS = 3;
const PAGES = 40;

const step = (page, name, ...args) =>
  page.evaluate((name, args) => globalThis.steps[name](...args), name, args);

/** The milliseconds that the page's main thread is busy, with scripts, layout and paint, during some work. */
async function busy(page, work) {
  const before = await page.metrics();
  await work();
  await step(page, 'painted');
  return ((await page.metrics()).TaskDuration - before.TaskDuration) * 1000;
}

/** The main thread's time from a key going down to its paint, after an arrow and any other keys before it. */
async function keyTime(page, { before = '', modifier, key }) {
  const { keyboard } = page;
  const times = [];
  for (let turn = 0; turn < 7; turn++) {
    await keyboard.press('ArrowDown');
    await keyboard.type(before);
    if (modifier) await keyboard.down(modifier);
    await step(page, 'painted');
    times.push(await busy(page, () => keyboard.down(key)));
    await keyboard.up(key);
    if (modifier) await keyboard.up(modifier);
  }
  return median(times);
}

async function interact(page) {
  await page.mouse.click(300, 200);
  return {
    'the key that starts an edit': await keyTime(page, { key: '7' }),
    'the Enter that ends it': await keyTime(page, { before: '7', key: 'Enter' }),
    'selecting a column': await keyTime(page, { modifier: 'Control', key: 'Space' }),
    'selecting the sheet': await keyTime(page, { modifier: 'Control', key: 'a' }),
  };
}

async function measure(name, sheet) {
  const args = [...CHROME_FLAGS, '--allow-file-access-from-files'];
  const browser = await puppeteer.launch({ executablePath: findChrome(), args });
  try {
    const page = await browser.newPage();
    await page.setViewport({ width: 1200, height: 700 });
    await page.goto(new URL('bench/widget/index.html', ROOT).href);
    await step(page, 'prepare', name, sheet);
    const paint = await step(page, 'firstPaint');
    await step(page, 'scroll', 5);
    const scroll = (await busy(page, () => step(page, 'scroll', PAGES))) / PAGES;
    const row = await step(page, 'firstRowShown');
    if (!(row > PAGES * (sheet.startsWith('styled') ? 5 : 15) && row < PAGES * 50))
      disagree(`${name} shows row ${row} after ${PAGES} pages`);
    return { paint, scroll, ...(name === OURS && sheet === 'plain' && (await interact(page))) };
  } finally {
    await browser.close();
  }
}

/** The medians of several grids, each with its sheet, which take turns. */
async function measureAll(entrants, count) {
  const runs = entrants.map(() => []);
  for (let turn = 0; turn < count; turn++)
    for (const [place, [name, sheet]] of entrants.entries()) runs[place].push(await measure(name, sheet));
  return runs.map(medians);
}

export async function run() {
  execSync('npx rollup -c --silent', { cwd: fileURLToPath(ROOT), stdio: 'inherit' });
  const plain = [OURS, ...PEERS].map((name) => [name, 'plain']);
  const [styled, { paint, scroll, ...actions }, ...peers] = await measureAll(
    [[OURS, 'styled'], ...plain],
    RUNS,
  );
  const long = [
    [OURS, 'styledLong'],
    ['Handsontable', 'plainLong'],
  ];
  const [styledLong, peerLong] = await measureAll(long, LONG_RUNS);

  const show = (milliseconds) => `${figure(milliseconds)} ms`;
  const compare = (label, own, others) =>
    printRow(
      label,
      show(own),
      ...PEERS.map((_, place) => (others[place] ? show(others[place]) : '')),
      `${figure(Math.min(...others) / own)}×`,
    );
  printHeader('figure', OURS, ...PEERS, 'ratio to the best');
  compare(
    'data in hand to first paint',
    paint,
    peers.map((peer) => peer.paint),
  );
  compare(
    'main thread, a page of scrolling',
    scroll,
    peers.map((peer) => peer.scroll),
  );
  compare('the same, styled and wrapped, against a plain sheet', styled.scroll, [peers[0].scroll]);
  compare('the same, with 1,000,000 rows of 10', styledLong.scroll, [peerLong.scroll]);
  for (const [action, time] of Object.entries(actions))
    printRow(`main thread, ${action}`, show(time), '', '', '');
}
