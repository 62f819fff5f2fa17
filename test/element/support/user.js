// Drives a sheet as a person would, and reads what they would see.
import { fixture, nextFrame, oneEvent } from '@open-wc/testing';
import { executeServerCommand as command } from '@web/test-runner-commands';

export const isChromium = navigator.userAgent.includes('Chrome');
const isWebKit = navigator.vendor.startsWith('Apple');
/** For tests that need the DevTools protocol: input methods, touch, emulation and garbage collection. */
export const itInChromium = isChromium ? it : it.skip;
export const devtools = (method, parameters = {}) => command('devtools', [method, parameters]);

const COMMAND_KEY = /^Mac/.test(navigator.platform) ? 'Meta' : 'Control';

export const type = (text) => command('type', text);
export const press = (...chords) =>
  command(
    'press',
    chords.map((chord) => chord.replace('Ctrl', COMMAND_KEY).replace('Space', ' ')),
  );

/** Types each text and presses Enter. */
export const enter = (...texts) => type(texts.map((text) => `${text}\n`).join(''));

export async function frames() {
  await nextFrame();
  await nextFrame();
}

/** Waits, frame by frame, for what the browser does in its own time. The test's timeout ends a wait in vain. */
export async function until(condition) {
  while (!(await condition())) await nextFrame();
}

export const echo = (parameters, name = '') => `/echo${name}?${new URLSearchParams(parameters)}`;

export function pointOf(element, across = 0.5, down = 0.5) {
  const { x, y, width, height } = element.getBoundingClientRect();
  const frame = element.ownerDocument.defaultView.frameElement?.getBoundingClientRect() ?? { x: 0, y: 0 };
  return { x: Math.round(frame.x + x + width * across), y: Math.round(frame.y + y + height * down) };
}

const toPoint = (target) => (target.nodeType ? pointOf(target) : target);

export const mouse = {
  click: (target, options) => command('click', { ...toPoint(target), ...options }),
  move: (target) => command('move', toPoint(target)),
  wheel: (pixels) => command('wheel', pixels),
  up: () => command('up'),
  /** Presses at one place and moves to another, with the button still down. */
  async pull(from, to) {
    await mouse.move(from);
    await command('down');
    await mouse.move(to);
    await frames();
  },
  async drag(from, to) {
    await mouse.pull(from, to);
    await mouse.up();
  },
};

/** Puts data on the real clipboard, as another program would. */
export async function writeClipboard({ text, html }) {
  await withScratchField('copy', 'Ctrl+c', (data) => {
    if (text !== undefined) data.setData('text/plain', text);
    if (html !== undefined) data.setData('text/html', html);
  });
}

export function readClipboard() {
  return withScratchField('paste', 'Ctrl+v', (data) => ({
    text: data.getData('text/plain'),
    html: data.getData('text/html'),
  }));
}

async function withScratchField(eventName, chord, use) {
  const field = document.body.appendChild(document.createElement('textarea'));
  field.value = 'scratch';
  field.focus({ preventScroll: true });
  field.select();
  const used = new Promise((resolve) =>
    field.addEventListener(eventName, (event) => {
      event.preventDefault();
      resolve(use(event.clipboardData));
    }),
  );
  await press(chord);
  const result = await used;
  field.remove();
  return result;
}

export class Driver {
  constructor(element) {
    this.element = element;
    this.root = element.shadowRoot;
  }

  get sheet() {
    return this.element.sheet;
  }

  find(selector) {
    return this.root.querySelector(selector);
  }

  all(selector) {
    return [...this.root.querySelectorAll(selector)];
  }

  part(name) {
    return this.find(`[part~="${name}"]`);
  }

  cell(address) {
    return this.find(`[role=gridcell][data-address=${address}]`);
  }

  header(text) {
    return this.all('[part=header]').find((header) => header.textContent === text);
  }

  /** The painted texts of cells, given as `'A1 B2'`. */
  shown(addresses) {
    return addresses.split(' ').map((address) => this.cell(address)?.textContent);
  }

  inputs(addresses) {
    return addresses.split(' ').map((address) => this.sheet.get(address).input);
  }

  get active() {
    return this.part('active')?.dataset.address;
  }

  get bar() {
    return this.part('formula-input').value;
  }

  get isEditing() {
    return !!this.find('#editor.open');
  }

  get status() {
    return this.find('#status').textContent.replace(/\s+/g, ' ').trim();
  }

  get note() {
    return this.find('#note:popover-open')?.textContent.replace(/\s+/g, ' ').trim();
  }

  get menuLabels() {
    return this.all('#menu:popover-open [role=menuitem]').map((item) => item.innerText.split('\n')[0]);
  }

  click(address, options) {
    return mouse.click(this.cell(address), options);
  }

  drag(from, to) {
    return mouse.drag(this.cell(from), this.cell(to));
  }

  /** Selects a range and puts the focus on it. */
  async go(range) {
    this.element.select(range);
    this.element.focus();
    await this.element.updateComplete;
  }

  /** Opens the context menu at a cell or header, and clicks the item whose label starts with a text. */
  async menu(target, label) {
    await mouse.click(typeof target === 'string' ? this.cell(target) : target, { button: 'right' });
    await this.choose(label);
  }

  async choose(label) {
    await until(() => this.menuLabels.length);
    const item = this.all('[role=menuitem]').find((item) => item.textContent.trim().startsWith(label));
    if (!item) throw new Error(`No "${label}" among ${this.menuLabels.join(', ')}.`);
    item.scrollIntoView({ block: 'nearest' });
    await mouse.click(item);
  }

  /** Whether a cell is wholly in the view, with nothing over it. */
  isVisible(address) {
    const cell = this.cell(address);
    const grid = this.part('grid');
    const { left, top } = grid.getBoundingClientRect();
    // WebKitGTK's scrollbars take no room: they lie over the last cells, unseen, and a point on one hits the grid.
    const isInView = (x, y) =>
      x >= left && x < left + grid.clientWidth && y >= top && y < top + grid.clientHeight;
    const hits = ({ x, y }) => {
      const hit = this.root.elementFromPoint(x, y);
      return hit === cell || (isWebKit && hit === grid && isInView(x, y));
    };
    return !!cell && hits(pointOf(cell, 0.1, 0.15)) && hits(pointOf(cell, 0.8, 0.85));
  }

  /** Collects the details of an event from now on. */
  record(name) {
    const details = [];
    this.element.addEventListener(name, (event) => details.push(event.detail));
    return details;
  }
}

/** Renders markup, and gives a driver for each sheet in it. */
export async function mountAll(markup) {
  const box = await fixture(`<div>${markup}</div>`);
  await frames();
  return [...box.querySelectorAll('number-sheet')].map((element) => new Driver(element));
}

/** One sheet that fits the test window, holding rows of inputs. */
export async function mount(attributes = '', rows = []) {
  const [driver] = await mountAll(`<number-sheet ${attributes} rows="12" columns="5"></number-sheet>`);
  driver.sheet.setRange('A1', rows);
  await driver.element.updateComplete;
  return driver;
}

/** Opens a page of its own in a frame, and gives its window. */
export async function openPage(body, parameters) {
  const frame = await fixture('<iframe title="Page" frameborder="0" width="700" height="540"></iframe>');
  frame.src = echo({ type: 'text/html', body: `<!doctype html>${body}`, ...parameters });
  await oneEvent(frame, 'load');
  return frame.contentWindow;
}
