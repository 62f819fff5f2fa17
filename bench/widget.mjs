// The element against Handsontable and RevoGrid in Chromium, with 100,000 rows of 20 numbers, and styled
// against Handsontable's plain sheet. A bare grid shows the limit.
import { execSync } from 'node:child_process';
import { setTimeout } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import puppeteer from 'puppeteer-core';
import { CHROME_FLAGS, findChrome } from '../scripts/browsers.mjs';
import { disagree, figure, median, medians, printHeader, printRow } from './measure.mjs';

const ROOT = new URL('..', import.meta.url);
const OURS = 'number-sheet';
const PEERS = ['Handsontable', 'RevoGrid'];
const LIMIT = 'a bare grid';
const RUNS = 9;
const LONG_RUNS = 3;
const PAGES = 40;
const WHEEL_STEPS = 40;
const WHEEL_PIXELS = 100;

const step = (page, name, ...args) =>
  page.evaluate((name, args) => globalThis.steps[name](...args), name, args);

/** A new browser is busy with pages of its own for a second or two, which would be timed along with the grid. */
async function untilIdle(browser) {
  const session = await browser.target().createCDPSession();
  const cpuSeconds = async () =>
    (await session.send('SystemInfo.getProcessInfo')).processInfo.reduce(
      (sum, { cpuTime }) => sum + cpuTime,
      0,
    );
  for (let look = 0; look < 20; look++) {
    const before = await cpuSeconds();
    await setTimeout(400);
    if ((await cpuSeconds()) - before < 0.04) return;
  }
}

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

/** Gives `use` the page in a fresh browser. */
async function inBrowser(use) {
  const args = [...CHROME_FLAGS, '--allow-file-access-from-files'];
  const browser = await puppeteer.launch({ executablePath: findChrome(), args });
  try {
    const page = await browser.newPage();
    await page.setViewport({ width: 1200, height: 700 });
    await page.goto(new URL('bench/widget/index.html', ROOT).href);
    return await use(page);
  } finally {
    await browser.close();
  }
}

async function measure(page, name, sheet) {
  await step(page, 'prepare', name, sheet);
  await untilIdle(page.browser());
  const paint = await step(page, 'firstPaint');
  await step(page, 'scroll', 5);
  const scroll = (await busy(page, () => step(page, 'scroll', PAGES))) / PAGES;
  const row = await step(page, 'firstRowShown');
  if (!(row > PAGES * (sheet.startsWith('styled') ? 5 : 15) && row < PAGES * 50))
    disagree(`${name} shows row ${row} after ${PAGES} pages`);
  const wheel = (await busy(page, () => step(page, 'scroll', WHEEL_STEPS, WHEEL_PIXELS))) / WHEEL_STEPS;
  return { paint, scroll, wheel, ...(name === OURS && sheet === 'plain' && (await interact(page))) };
}

async function measureOpening(page) {
  await untilIdle(page.browser());
  return step(page, 'open');
}

/** The medians of several grids, each with its sheet, which take turns. */
async function measureAll(entrants, count) {
  const runs = entrants.map(() => []);
  for (let turn = 0; turn < count; turn++)
    for (const [place, [name, sheet]] of entrants.entries())
      runs[place].push(await inBrowser((page) => measure(page, name, sheet)));
  return runs.map(medians);
}

export async function run() {
  execSync('npx rollup -c --silent', { cwd: fileURLToPath(ROOT), stdio: 'inherit' });
  const plain = [OURS, LIMIT, ...PEERS].map((name) => [name, 'plain']);
  const [styled, ours, limit, ...peers] = await measureAll([[OURS, 'styled'], ...plain], RUNS);
  const long = [
    [OURS, 'styledLong'],
    ['Handsontable', 'plainLong'],
  ];
  const [styledLong, peerLong] = await measureAll(long, LONG_RUNS);

  const openings = [];
  for (let turn = 0; turn < LONG_RUNS; turn++) openings.push(await inBrowser(measureOpening));

  const show = (milliseconds) => (milliseconds ? `${figure(milliseconds)} ms` : '');
  const compare = (label, key, own, others, least) => {
    const best = Math.min(...others.map((peer) => peer[key]));
    printRow(
      label,
      show(own[key]),
      ...PEERS.map((_, place) => show(others[place]?.[key])),
      `${figure(best / own[key])}×`,
      least ? `${show(least[key])} (${figure(best / least[key])}×)` : '',
    );
  };
  printHeader('figure', OURS, ...PEERS, 'ratio to the best', LIMIT);
  compare('data in hand to first paint', 'paint', ours, peers, limit);
  compare(`main thread, scrolling by ${WHEEL_PIXELS} pixels`, 'wheel', ours, peers);
  compare('main thread, a page of scrolling', 'scroll', ours, peers, limit);
  compare('the same, styled and wrapped, against a plain sheet', 'scroll', styled, [peers[0]]);
  compare('the same, with 1,000,000 rows of 10', 'scroll', styledLong, [peerLong]);
  for (const action of Object.keys(ours).filter((key) => !(key in limit)))
    printRow(`main thread, ${action}`, show(ours[action]), '', '', '', '');
  for (const [part, time] of Object.entries(medians(openings)))
    printRow(`opening 50 MB of CSV, ${part}`, show(time), '', '', '', '');
}
