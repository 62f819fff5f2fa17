import { chromeLauncher } from '@web/test-runner';
import { CHROME_FLAGS, findChrome, findFirefox } from './scripts/browsers.mjs';
import { browserCommands } from './test/element/support/commands.mjs';
import { testServer } from './test/element/support/server.mjs';
import { WebKitLauncher } from './test/element/support/webkit/launcher.mjs';

const throughPuppeteer = (name, launchOptions) => Object.assign(chromeLauncher({ launchOptions }), { name });

const LAUNCHERS = {
  // Scrollbars take room, as they do for most users.
  chromium: () =>
    throughPuppeteer('chromium', {
      executablePath: findChrome(),
      args: CHROME_FLAGS,
      ignoreDefaultArgs: ['--hide-scrollbars'],
    }),
  firefox: () => throughPuppeteer('firefox', { browser: 'firefox', executablePath: findFirefox() }),
  webkit: () => new WebKitLauncher(),
};

export default {
  files: 'test/element/**/*.test.js',
  nodeResolve: { exportConditions: ['production'] },
  hostname: '127.0.0.1',
  // Real keys, focus and the clipboard belong to one page at a time.
  concurrency: 1,
  concurrentBrowsers: 1,
  browsers: (process.env.BROWSERS ?? 'chromium').split(',').map((name) => LAUNCHERS[name]()),
  plugins: [browserCommands],
  // FROM_SOURCE=1 bundles src/ afresh instead of taking the script in dist/.
  middleware: [testServer({ fromSource: !!process.env.FROM_SOURCE })],
  testRunnerHtml: (framework) =>
    `<!doctype html><html lang="en"><meta charset="utf-8"><title>Tests</title>
    <script src="/dist/number-sheet.js"></script><script type="module" src="${framework}"></script>`,
  browserStartTimeout: 180_000,
  testsStartTimeout: 120_000,
  testsFinishTimeout: 600_000,
  // Long enough for the random-use tests in WebKit on a busy machine.
  testFramework: { config: { timeout: 120_000 } },
};
