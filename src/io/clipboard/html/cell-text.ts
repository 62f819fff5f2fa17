import { unescapeMarkup } from '../../markup.js';

/** Marks the edge of a paragraph until it is known whether there is text on both sides. */
const BREAK = '\r';
/** A price that is struck out is set apart too, lest it join the new one. */
const BLOCK = /^(p|div|li|tr|h\d|s|del|strike)$/;

/** The attribute `hidden`, and styles other than `display` that do the same. */
const HIDING = /(?:^|\s)hidden(?:=|\s*$|\s+[\w-]+=)|visibility: ?hidden|font-size: ?0(?![.\d])/;

const SHIFTED_SIGNS = '0123456789+-−';
const SHIFTED: Readonly<Record<string, string>> = { sup: '⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁻', sub: '₀₁₂₃₄₅₆₇₈₉₊₋₋' };

/** Spells raised or lowered text so that it cannot join the number before it: 10³ is not 103. */
export function shiftedText(text: string, shift: string): string {
  return text.replace(/[-+−\d]/g, (sign) => SHIFTED[shift][SHIFTED_SIGNS.indexOf(sign)]);
}

/** `sup` or `sub` for an element that raises or lowers its text. */
function shiftOf(name: string, attributes: string): string | undefined {
  if (name === 'sup' || name === 'sub') return name;
  return /vertical-align: ?(sup|sub)/.exec(attributes)?.[1];
}

/** An element inside a cell that changes how its text is read. */
interface Span {
  name: string;
  effect: string;
  /** How many elements of that name are open, itself included. */
  depth: number;
}

/** Gathers the text of a cell as it was seen. */
export class CellText {
  #text: string = '';
  #spans: Span[] = [];

  /** `keepsSpaces` is for a cell in which `white-space` is `pre`. */
  constructor(keepsSpaces: boolean) {
    if (keepsSpaces) this.#spans.push({ name: '', effect: 'pre', depth: 1 });
  }

  addText(markup: string): void {
    const has = (effect: string): boolean => this.#spans.some((span) => span.effect === effect);
    if (has('hidden')) return;
    let text: string;
    // Excel wraps its source lines even inside a run of spaces.
    if (has('spacerun')) text = unescapeMarkup(markup).replace(/\r?\n *| /g, '\xa0');
    else if (has('pre')) text = unescapeMarkup(markup).replace(/\r\n?/g, '\n').replaceAll(' ', '\xa0');
    else text = unescapeMarkup(markup.replace(/[\t\r\n]/g, ' '));
    const shift = ['sup', 'sub'].find(has);
    this.#text += shift ? shiftedText(text, shift) : text;
  }

  addTag(name: string, attributes: string, isEnd: boolean): void {
    this.#text += name === 'br' ? '\n' : BLOCK.test(name) ? BREAK : name === 'td' ? ' ' : '';
    for (const span of this.#spans) if (span.name === name) span.depth += isEnd ? -1 : 1;
    this.#spans = this.#spans.filter(({ depth }) => depth > 0);
    const effect = !isEnd && effectOf(name, attributes);
    if (effect && !this.#spans.some((span) => span.effect === effect))
      this.#spans.push({ name, effect, depth: 1 });
  }

  toString(): string {
    return this.#text
      .replace(/[ \r]+/g, (run) => (run.includes(BREAK) ? BREAK : ' '))
      .replace(/^[ \r]|[ \r]$/g, '')
      .replace(/ ?\n[ \r]?/g, '\n')
      .replace(/\n$/, '')
      .replaceAll(BREAK, '\n')
      .replaceAll('\xa0', ' ');
  }
}

export function keepsSpaces(name: string, attributes: string): boolean {
  return name === 'pre' || /white-space: ?pre/.test(attributes);
}

function effectOf(name: string, attributes: string): string | undefined {
  // These have no end tag to close a span with.
  if (/^(br|img|input|hr|wbr)$/.test(name)) return undefined;
  if (attributes.includes('mso-spacerun')) return 'spacerun';
  // Web tables hide sort keys beside their numbers. Excel hides the part of a text that its column cut off.
  if (/display: ?none/.test(attributes) && !/'display:none'/.test(attributes)) return 'hidden';
  if (HIDING.test(attributes)) return 'hidden';
  return shiftOf(name, attributes) ?? (keepsSpaces(name, attributes) ? 'pre' : undefined);
}
