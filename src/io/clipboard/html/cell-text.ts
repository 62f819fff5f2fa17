import { unescapeMarkup } from '../../markup.js';

/** A sentinel for the edge of a paragraph, until it is known whether there is text on both sides. */
const BREAK = '\r';
/** Includes strikethrough, so that a struck-out price does not join the new price. */
const BLOCK = /^(p|div|li|tr|h\d|s|del|strike)$/;

/** The attribute `hidden`, and the styles other than `display` that hide text. */
const HIDING = /(?:^|\s)hidden(?:=|\s*$|\s+[\w-]+=)|visibility: ?hidden|font-size: ?0(?![.\d])/;

const PLAIN_SIGNS = '0123456789+-−';
const SCRIPTS: Readonly<Record<string, string>> = { sup: '⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁻', sub: '₀₁₂₃₄₅₆₇₈₉₊₋₋' };

/** Uses Unicode superscripts or subscripts, so that 10³ does not become 103. */
export function scriptText(text: string, script: string): string {
  return text.replace(/[-+−\d]/g, (sign) => SCRIPTS[script][PLAIN_SIGNS.indexOf(sign)]);
}

function scriptOf(name: string, attributes: string): string | undefined {
  if (name === 'sup' || name === 'sub') return name;
  return /vertical-align: ?(sup|sub)/.exec(attributes)?.[1];
}

/** An open element inside a cell that changes how its text is read. */
interface OpenEffect {
  name: string;
  effect: string;
  /** How many elements of this name are open, itself included. */
  depth: number;
}

/** Builds the visible text of a table cell from its HTML tokens. */
export class CellText {
  #text: string = '';
  #effects: OpenEffect[] = [];

  /** `keepsSpaces` is for a cell in which `white-space` is `pre`. */
  constructor(keepsSpaces: boolean) {
    if (keepsSpaces) this.#effects.push({ name: '', effect: 'pre', depth: 1 });
  }

  addText(markup: string): void {
    const has = (effect: string): boolean => this.#effects.some((open) => open.effect === effect);
    if (has('hidden')) return;
    let text: string;
    // Excel wraps its source lines even inside a run of spaces.
    if (has('spacerun')) text = unescapeMarkup(markup).replace(/\r?\n *| /g, '\xa0');
    else if (has('pre')) text = unescapeMarkup(markup).replace(/\r\n?/g, '\n').replaceAll(' ', '\xa0');
    else text = unescapeMarkup(markup.replace(/[\t\r\n]/g, ' '));
    const script = ['sup', 'sub'].find(has);
    this.#text += script ? scriptText(text, script) : text;
  }

  addTag(name: string, attributes: string, isEnd: boolean): void {
    this.#text += name === 'br' ? '\n' : BLOCK.test(name) ? BREAK : name === 'td' ? ' ' : '';
    for (const open of this.#effects) if (open.name === name) open.depth += isEnd ? -1 : 1;
    this.#effects = this.#effects.filter(({ depth }) => depth > 0);
    const effect = !isEnd && effectOf(name, attributes);
    if (effect && !this.#effects.some((open) => open.effect === effect))
      this.#effects.push({ name, effect, depth: 1 });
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
  // Void elements have no end tag to end an effect.
  if (/^(br|img|input|hr|wbr)$/.test(name)) return undefined;
  if (attributes.includes('mso-spacerun')) return 'spacerun';
  // Web tables hide sort keys beside their numbers. Excel hides the part of a text that its column cut off.
  if (/display: ?none/.test(attributes) && !/'display:none'/.test(attributes)) return 'hidden';
  if (HIDING.test(attributes)) return 'hidden';
  return scriptOf(name, attributes) ?? (keepsSpaces(name, attributes) ? 'pre' : undefined);
}
