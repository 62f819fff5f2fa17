// Puppeteer's `page.mouse`, by real X events. Through WebKitWebDriver 2.50 the right button never comes up again.
import { setTimeout as sleep } from 'node:timers/promises';

const BUTTONS = { left: 1, middle: 2, right: 3 };
/** A little over what GTK takes for a double click. */
const DOUBLE_CLICK = { milliseconds: 450, pixels: 6 };

export class Mouse {
  #session;
  #sendReal;
  #keyboard;
  /** Where on the screen the page begins. */
  #origin;
  #position = { x: 0, y: 0 };
  #lastPress = { x: 0, y: 0, time: -Infinity };

  constructor(session, sendReal, keyboard, origin) {
    this.#session = session;
    this.#sendReal = sendReal;
    this.#keyboard = keyboard;
    this.#origin = origin;
  }

  move(x, y) {
    this.#position = { x, y };
    return this.#sendReal(['mousemove', this.#origin.x + x, this.#origin.y + y]);
  }

  down() {
    return this.#press([['mousedown', BUTTONS.left]]);
  }

  up() {
    return this.#sendReal(['mouseup', BUTTONS.left]);
  }

  async click(x, y, { button = 'left', count = 1 } = {}) {
    const modifiers = (verb) => [...this.#keyboard.modifiers].map((key) => [verb, `${key}_L`]);
    const click = ['mousedown', 'mouseup'].map((verb) => [verb, BUTTONS[button]]);
    await this.move(x, y);
    await this.#press([...modifiers('keydown'), ...Array(count).fill(click).flat(), ...modifiers('keyup')]);
  }

  /** A real wheel turns by notches, and not by pixels. */
  wheel({ deltaY }) {
    return this.#session.act('wheel', [{ type: 'scroll', ...this.#position, deltaX: 0, deltaY }]);
  }

  /** Waits if need be, so that the press does not pair up with the one before. */
  async #press(events) {
    const { x, y } = this.#position;
    const last = this.#lastPress;
    if (Math.max(Math.abs(x - last.x), Math.abs(y - last.y)) <= DOUBLE_CLICK.pixels)
      await sleep(Math.max(0, last.time + DOUBLE_CLICK.milliseconds - performance.now()));
    await this.#sendReal(...events);
    this.#lastPress = { x, y, time: performance.now() };
  }
}
