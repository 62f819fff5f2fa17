// Presses real keys in a browser, and compares what the Orca screen reader says with what each step expects.
// BROWSERS chooses among chromium and firefox. Arguments narrow the run to the scenes of those names.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { build } from 'esbuild';
import puppeteer from 'puppeteer-core';
import { CHROME_FLAGS, findChrome, findFirefox } from '../browsers.mjs';
import { Desktop } from '../desktop/desktop.mjs';
import { missesOf } from './expectations.mjs';
import { Orca } from './orca.mjs';
import * as cells from './scenes/cells.mjs';
import * as controls from './scenes/controls.mjs';
import * as forms from './scenes/forms.mjs';

const SCENES = { ...cells, ...controls, ...forms };
const LAUNCH_OPTIONS = {
  chromium: () => ({
    executablePath: findChrome(),
    args: [...CHROME_FLAGS, '--force-renderer-accessibility'],
  }),
  firefox: () => ({ browser: 'firefox', executablePath: findFirefox() }),
};
const PAGE = `<!doctype html><html lang="en"><meta charset="utf-8"><title>Check</title>
  <script src="number-sheet.js"></script><button id="before">Before</button><div id="stage"></div><button>After</button>`;

async function openPage(desktop, browser) {
  const file = join(desktop.home, 'page.html');
  writeFileSync(file, PAGE);
  await build({
    entryPoints: ['src/script.ts'],
    bundle: true,
    target: 'es2022',
    outfile: join(desktop.home, 'number-sheet.js'),
  });
  const [page] = await browser.pages();
  await page.goto(pathToFileURL(file).href);
  // A click takes the keyboard from the address bar.
  const middle = await page.evaluate(() => [screenX + outerWidth / 2, screenY + outerHeight / 2]);
  await desktop.xdotool('mousemove', ...middle.map(Math.round), 'click', 1, 'mousemove', 0, 0);
  return page;
}

/** Puts a new sheet in the page, and the focus on the button before it. */
async function stage(page, { attributes = '', rows, setUp }) {
  await page.focus('#before');
  await page.$eval(
    '#stage',
    (box, html) => (box.innerHTML = html),
    `<number-sheet ${attributes}></number-sheet>`,
  );
  await page.$eval('number-sheet', ({ sheet }, rows) => sheet.setRange('A1', rows), rows);
  if (setUp) await page.$eval('number-sheet', setUp);
}

/** Prints each step with its speech, and gives the number of steps that failed. */
async function play(steps, desktop, orca, browserName) {
  let failures = 0;
  for (const [keys, ...expectations] of steps) {
    const [, text] = keys.match(/^type (.*)/) ?? [];
    await (text
      ? desktop.xdotool('type', '--delay', 80, text)
      : desktop.xdotool('key', '--delay', 300, ...keys.split(' ')));
    const missesIn = (speech) => missesOf(expectations, speech, browserName);
    const speech = await orca.listen((soFar) => !missesIn(soFar).length);
    const misses = missesIn(speech);
    console.log(`${misses.length ? '✗' : ' '} ${keys.padEnd(16)} ${speech.join(' | ')}`);
    for (const miss of misses) console.log(`    ${miss}`);
    if (misses.length) failures++;
  }
  return failures;
}

async function check(browserName, sceneNames) {
  const desktop = await Desktop.open();
  let browser;
  try {
    const orca = await Orca.start(desktop);
    const options = { headless: false, defaultViewport: null, env: desktop.environment };
    browser = await puppeteer.launch({ ...options, ...LAUNCH_OPTIONS[browserName]() });
    const page = await openPage(desktop, browser);
    await orca.listen((speech) => speech.length);
    let failures = 0;
    for (const name of sceneNames) {
      console.log(`\n${browserName}: ${name}`);
      await stage(page, SCENES[name]);
      await orca.listen(() => true);
      failures += await play(SCENES[name].steps, desktop, orca, browserName);
    }
    return failures;
  } finally {
    await browser?.close();
    desktop.close();
  }
}

const sceneNames = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(SCENES);
const unknown = sceneNames.find((name) => !(name in SCENES));
if (unknown) throw new Error(`There is no scene "${unknown}". There are: ${Object.keys(SCENES).join(', ')}.`);

let failures = 0;
for (const name of (process.env.BROWSERS ?? 'chromium,firefox').split(','))
  failures += await check(name, sceneNames);
console.log(failures ? `\n${failures} steps failed.` : '\nOrca said what every step expects.');
process.exitCode = failures ? 1 : 0;
