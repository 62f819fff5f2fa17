import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { test } from 'node:test';
import { expectCell, launchBrowser, openPage, typeInto } from './support/browser.js';
import { writePage } from './support/bundle.js';
import { snippetsOf } from './support/snippets.js';

const readme = readFileSync('README.md', 'utf8');
const { name, version, scripts, exports } = JSON.parse(readFileSync('package.json', 'utf8'));

const RUNNERS = {
  async html(code, context) {
    const browser = await launchBrowser();
    context.after(() => browser.close());
    const page = await openPage(
      browser,
      writePage(code, { 'number-sheet.js': readFileSync('dist/number-sheet.js') }),
    );
    const logged = new Promise((resolve) => page.once('console', (message) => resolve(message.text())));
    await typeInto(page, 'A1', '1234567.891234\n');
    await expectCell(page, 'A1', '1234568');
    assert.equal(await logged, 'A1 1234567.891234 1234568');
    assert.deepEqual(page.problems, []);
  },

  /** It prints what its comments say. */
  js(code) {
    const output = execFileSync(process.execPath, ['--input-type=module'], { input: code, encoding: 'utf8' });
    assert.deepEqual(output.trimEnd().split('\n'), code.match(/(?<=; \/\/ ).*/g));
  },

  /** These would run the tests from a test. scripts/check-package.mjs packs and installs. */
  sh(code) {
    for (const [, command] of code.matchAll(/npm (\w+)/g)) {
      assert.ok(command in scripts || ['install', 'pack'].includes(command), command);
    }
    for (const [tarball] of code.matchAll(/[\w.-]+\.tgz/g)) assert.equal(tarball, `${name}-${version}.tgz`);
  },
};

snippetsOf('README.md').forEach(({ language, code }, index) => {
  test(`the README's snippet ${index + 1} (${language}) holds`, (context) =>
    RUNNERS[language](code, context));
});

test('the README links to every page of the manual, and to nothing that is missing', () => {
  const targets = readme.match(/(?<=\]\(|<img src=")(?!http)[^)"#]+/g);
  assert.deepEqual(
    targets.filter((target) => !existsSync(target)),
    [],
  );
  assert.deepEqual(
    readdirSync('docs').filter((file) => file.endsWith('.md') && !targets.includes(`docs/${file}`)),
    [],
  );
});

test('the README names every module entry', () => {
  const entries = Object.keys(exports).filter((path) => exports[path].types);
  assert.deepEqual(
    readme.match(/(?<=^\| `)[^`]+/gm),
    entries.map((path) => name + path.slice(1)),
  );
});
