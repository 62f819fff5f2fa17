// Lets @web/test-runner use WebKitGTK, on a display of its own.
import { Desktop } from '../../../../scripts/desktop/desktop.mjs';
import { Keyboard } from './keyboard.mjs';
import { Mouse } from './mouse.mjs';
import { Session } from './session.mjs';

/** The size that Puppeteer gives the other browsers' pages. */
const PAGE = { width: 800, height: 600 };
const VARIABLES = {
  // The display has no graphics card, and emulating one is slow.
  WEBKIT_DISABLE_COMPOSITING_MODE: '1',
  WEBKIT_SKIA_ENABLE_CPU_RENDERING: '1',
};

/** Sizes the page, and gives its place on the screen. With no window manager, only the toolbar lies above it. */
async function fitWindow(session) {
  const toolbar = await session.evaluate(() => outerHeight - innerHeight);
  await session.post('window/rect', { x: 0, y: 0, width: PAGE.width, height: PAGE.height + toolbar });
  return { x: 0, y: toolbar };
}

export class WebKitLauncher {
  name = 'webkit';
  type = 'webkitgtk';
  concurrency = 1;
  #desktop;
  #session;
  #page;
  #activeId;

  async startSession(id, url) {
    this.#activeId = id;
    if (!this.#session) await this.#launch();
    // With no window manager, the window under the pointer has the keyboard.
    await this.#page.mouse.move(PAGE.width - 1, PAGE.height - 1);
    await this.#session.post('url', { url });
  }

  async stopSession() {
    this.#activeId = undefined;
    await this.#session?.post('url', { url: 'about:blank' });
    return {};
  }

  async stop() {
    this.#desktop?.close();
  }

  isActive(id) {
    return id === this.#activeId;
  }

  getBrowserUrl() {
    return this.#session.get('url');
  }

  /** As much of Puppeteer's page as the tests' commands use. */
  getPage() {
    return this.#page;
  }

  async #launch() {
    this.#desktop = await Desktop.open(VARIABLES);
    const session = (this.#session = await Session.open(this.#desktop));
    const sendReal = (...events) => this.#sendReal(events);
    const keyboard = new Keyboard(session, sendReal);
    this.#page = { keyboard, mouse: new Mouse(session, sendReal, keyboard, await fitWindow(session)) };
  }

  /**
   * Sends X events, and waits until the page has had them. Nothing reports that, but WebKit hands the page one event
   * at a time, so a round trip for each lets them all through, however busy the machine is.
   */
  async #sendReal(events) {
    await this.#desktop.xdotool(...events.flat());
    for (let left = events.length; left > 0; left--) await this.#session.evaluate(() => {});
    await this.#session.evaluate(() => new Promise(requestAnimationFrame));
  }
}
