// Puppeteer's `page.keyboard`, over WebDriver. The browser's window would keep real keys such as Ctrl+R for itself.

/** WebDriver names keys by private-use characters. */
const CODES = {
  Backspace: 0xe003,
  Tab: 0xe004,
  '\t': 0xe004,
  Enter: 0xe006,
  '\n': 0xe006,
  Shift: 0xe008,
  Control: 0xe009,
  Alt: 0xe00a,
  Escape: 0xe00c,
  PageUp: 0xe00e,
  PageDown: 0xe00f,
  End: 0xe010,
  Home: 0xe011,
  ArrowLeft: 0xe012,
  ArrowUp: 0xe013,
  ArrowRight: 0xe014,
  ArrowDown: 0xe015,
  Delete: 0xe017,
  ...Object.fromEntries(Array.from({ length: 12 }, (_, index) => [`F${index + 1}`, 0xe031 + index])),
};

function action(type, key) {
  return { type, value: key in CODES ? String.fromCharCode(CODES[key]) : key };
}

/** Presses keys in order, and lets go in the opposite order. */
function chord(...keys) {
  return [
    ...keys.map((key) => action('keyDown', key)),
    ...keys.toReversed().map((key) => action('keyUp', key)),
  ];
}

export class Keyboard {
  /** They are sent with each key or click, since the keyboard and the mouse take different ways to the page. */
  modifiers = new Set();
  #session;
  #sendReal;

  constructor(session, sendReal) {
    this.#session = session;
    this.#sendReal = sendReal;
  }

  down(modifier) {
    this.modifiers.add(modifier);
  }

  up(modifier) {
    this.modifiers.delete(modifier);
  }

  press(key) {
    // WebDriver has no character for this one.
    if (key === 'ContextMenu') return this.#sendReal(['keydown', 'Menu'], ['keyup', 'Menu']);
    return this.#session.act('key', chord(...this.modifiers, key));
  }

  type(text) {
    return this.#session.act(
      'key',
      [...text].flatMap((character) => chord(character)),
    );
  }
}
