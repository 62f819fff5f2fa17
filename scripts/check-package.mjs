// Installs the package into an empty project and uses it as a stranger would. It packs a tarball of the present
// build. An argument, such as git+file:///path/to/clone, is installed instead.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { cpSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { publint } from 'publint';
import { formatMessage } from 'publint/utils';
import { expectCell, launchBrowser, openPage, typeInto } from '../test/package/support/browser.js';
import { bundle, temporaryFolder, writePage } from '../test/package/support/bundle.js';
import { snippetsOf } from '../test/package/support/snippets.js';

const { devDependencies } = JSON.parse(readFileSync('package.json', 'utf8'));
const project = temporaryFolder();

const run = (command, args, cwd = project) => execFileSync(command, args, { cwd, stdio: 'inherit' });
const install = (...packages) =>
  run('npm', ['install', '--loglevel=error', '--no-audit', '--no-fund', '--prefer-offline', ...packages]);

async function step(name, check) {
  await check();
  console.log(`✔ ${name}`);
}

function pack() {
  run('npm', ['pack', '--silent', '--ignore-scripts', '--pack-destination', project], '.');
  return join(
    project,
    readdirSync(project).find((file) => file.endsWith('.tgz')),
  );
}

function compile(files, ...options) {
  const strict = '--strict --target es2022 --declaration --emitDeclarationOnly --outDir out'.split(' ');
  run(process.execPath, [resolve('node_modules/typescript/bin/tsc'), ...strict, ...options, ...files]);
}

/** Opens a page of the project from `file://`, and types into its sheet. */
async function usePage(browser, scripts, files) {
  const page = await openPage(browser, writePage(`${scripts}<number-sheet></number-sheet>`, files, project));
  await typeInto(page, 'A1', '=2/3\n');
  await expectCell(page, 'A1', '0.666667');
  assert.deepEqual(page.problems, []);
  return page;
}

async function useXlsx(page) {
  await page.$eval('number-sheet', async ({ sheet }) => {
    const { exportXlsx, importXlsx, Sheet } = window.NumberSheet;
    const other = new Sheet();
    other.setRange('A1', [[1234567.891234, '=A1*2', '=1/0']]);
    other.setFormat('A1', '#,##0.0');
    await importXlsx(sheet, await exportXlsx(other));
  });
  await expectCell(page, 'A1', '1,234,567.9');
  await expectCell(page, 'C1', '#DIV/0!');
  await typeInto(page, 'A1', '4\n');
  await expectCell(page, 'B1', '8');
}

async function useFunctions(page) {
  await typeInto(page, 'A5', '=IMABS("3+4i")\n');
  await expectCell(page, 'A5', '5');
}

await step('installs into an empty project', () => {
  writeFileSync(join(project, 'package.json'), '{ "private": true, "type": "module" }');
  install(process.argv[2] ?? pack());
  cpSync('test/package/consumer', project, { recursive: true });
});

await step('publint is clean', async () => {
  const { messages, pkg } = await publint({
    pkgDir: join(project, 'node_modules/number-sheet'),
    pack: false,
  });
  assert.deepEqual(
    messages.map((message) => formatMessage(message, pkg)),
    [],
  );
});

await step('the modules work in Node', () => run(process.execPath, ['node.mjs']));

await step('the types compile under strict', () => {
  const { code } = snippetsOf('docs/frameworks.md').find(({ language }) => language === 'ts');
  writeFileSync(join(project, 'manual.mts'), code);
  compile(['types.mts', 'manual.mts'], '--module', 'nodenext');
  writeFileSync(
    join(project, 'server.mts'),
    "export * from 'number-sheet/core'; export * from 'number-sheet/format';",
  );
  compile(['server.mts'], '--module', 'nodenext', '--lib', 'es2022', '--typeRoots', 'none');
});

await step('the React entry imports in Node, and its types compile', () => {
  install(...['react', '@types/react'].map((name) => `${name}@${devDependencies[name]}`));
  run(process.execPath, [
    '--input-type=module',
    '--eval',
    "import { NumberSheet } from 'number-sheet/react';",
  ]);
  compile(['react-types.tsx'], '--module', 'preserve', '--jsx', 'react-jsx');
});

const browser = await launchBrowser();
try {
  const [main, functions, xlsx] = ['number-sheet', 'number-sheet-functions', 'number-sheet-xlsx'].map(
    (name) => `<script src="node_modules/number-sheet/dist/${name}.js"></script>`,
  );
  await step('the script works from file://', () => usePage(browser, main));
  await step('the xlsx script works after it and before it', async () => {
    for (const scripts of [main + xlsx, xlsx + main]) await useXlsx(await usePage(browser, scripts));
  });
  await step('the functions script works after it and before it', async () => {
    for (const scripts of [main + functions, functions + main])
      await useFunctions(await usePage(browser, scripts));
  });
  await step('all three scripts work from file:// under a strict Content Security Policy', async () => {
    const policy = "script-src file:; style-src 'self'; require-trusted-types-for 'script'";
    const meta = `<meta http-equiv="Content-Security-Policy" content="${policy}">`;
    const page = await usePage(browser, meta + main + functions + xlsx);
    await useXlsx(page);
    await useFunctions(page);
    assert.deepEqual(page.problems, []);
  });
  await step('the modules work through a bundler', async () => {
    const source = `import 'number-sheet'; import 'number-sheet/functions';
      import * as core from 'number-sheet/core';
      import * as xlsx from 'number-sheet/xlsx'; window.NumberSheet = { ...core, ...xlsx };`;
    const { code } = await bundle(source, { absWorkingDir: project, format: 'iife', minify: true });
    const page = await usePage(browser, '<script src="app.js"></script>', { 'app.js': code });
    await useXlsx(page);
    await useFunctions(page);
  });
} finally {
  await browser.close();
}
