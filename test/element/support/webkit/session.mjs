// One WebKitGTK window, driven through WebDriver.
import { once } from 'node:events';
import { createServer } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';
import { requirePrograms } from '../../../../scripts/desktop/desktop.mjs';

const HOST = '127.0.0.1';
const RETRY_MILLISECONDS = 100;
/** Longer than any test may take, so that it is the test that reports a page which hangs. */
const TIMEOUTS = { script: 300_000, pageLoad: 300_000 };

async function unusedPort() {
  const probe = createServer();
  await once(probe.listen(0, HOST), 'listening');
  const { port } = probe.address();
  await once(probe.close(), 'close');
  return port;
}

async function request(method, url, parameters) {
  const response = await fetch(url, { method, body: JSON.stringify(parameters) });
  const { value } = await response.json();
  if (!response.ok) throw new Error(`WebKitWebDriver: ${value.error}. ${value.message}`);
  return value;
}

export class Session {
  #url;

  static async open(desktop) {
    requirePrograms({ WebKitWebDriver: 'webkit2gtk-driver' });
    const port = await unusedPort();
    const server = `http://${HOST}:${port}`;
    const driver = desktop.start('WebKitWebDriver', [`--host=${HOST}`, `--port=${port}`]);
    while (!(await request('GET', `${server}/status`).catch(() => false))) {
      if (driver.exitCode !== null) throw new Error('WebKitWebDriver ended before it was ready.');
      await sleep(RETRY_MILLISECONDS);
    }
    const capabilities = { alwaysMatch: { timeouts: TIMEOUTS } };
    const { sessionId } = await request('POST', `${server}/session`, { capabilities });
    return new Session(`${server}/session/${sessionId}`);
  }

  constructor(url) {
    this.#url = url;
  }

  get(path) {
    return request('GET', `${this.#url}/${path}`);
  }

  post(path, parameters) {
    return request('POST', `${this.#url}/${path}`, parameters);
  }

  /** Calls a function in the page, and gives its awaited result. */
  evaluate(inPage, ...args) {
    return this.post('execute/sync', { script: `return (${inPage})(...arguments)`, args });
  }

  /** Performs the actions of one input device. */
  act(device, actions) {
    return this.post('actions', { actions: [{ type: device, id: device, actions }] });
  }
}
