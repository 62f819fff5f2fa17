import { type Attributes, attributesOf, tokenize, unescapeMarkup } from '../../markup.js';
import type { SlicedWork } from '../../slices.js';
import { damaged } from './damaged.js';
import { unescapeText } from './escapes.js';
import type { ZipReader } from './zip-reader.js';

/** Receives names without namespace prefixes, and unescaped text. */
export interface XmlVisitor {
  open(name: string, attributes: Attributes, parent: string | undefined): void;
  /** `text` is meaningful only for an element without children. */
  close(name: string, text: string, parent: string | undefined): void;
}

const PIECES_PER_STEP = 4096;
const NO_ATTRIBUTES: Attributes = {};

/** Replaces each `AlternateContent` element with the content of its `Fallback`, skipping every `Choice`. */
class FallbackFilter {
  readonly #visitor: XmlVisitor;
  readonly #parents: string[] = [];
  #openChoices: number = 0;

  constructor(visitor: XmlVisitor) {
    this.#visitor = visitor;
  }

  open(name: string, attributes: Attributes): void {
    if (name === 'Choice') this.#openChoices++;
    if (this.#skips(name)) return;
    this.#visitor.open(name, attributes, this.#parents.at(-1));
    this.#parents.push(name);
  }

  close(name: string, text: string): void {
    const isSkipped = this.#skips(name);
    if (name === 'Choice') this.#openChoices--;
    if (isSkipped) return;
    this.#parents.pop();
    this.#visitor.close(name, text, this.#parents.at(-1));
  }

  #skips(name: string): boolean {
    return this.#openChoices > 0 || name === 'AlternateContent' || name === 'Fallback';
  }
}

function readAttributes(source: string): Attributes {
  if (!source) return NO_ATTRIBUTES;
  const attributes = attributesOf(source, { keepsCase: true });
  if (source.includes('_x')) {
    for (const name in attributes) attributes[name] = unescapeText(attributes[name]!);
  }
  return attributes;
}

/** A streaming (SAX-style) parser: visits the elements of a part in order, and builds no tree. */
export function* walkXml(zip: ZipReader, path: string, visitor: XmlVisitor): SlicedWork<void> {
  const progressBefore = zip.progress;
  const xml = yield* zip.text(path);
  const progressPerCharacter = (zip.progress - progressBefore) / xml.length;
  const filter = new FallbackFilter(visitor);
  const unclosed: string[] = [];
  let content = '';
  let pieces = 0;
  for (const piece of tokenize(xml)) {
    const [, closingSlash, name, attributeSource = '', characterData, text] = piece;
    if (!name) content += characterData ?? unescapeMarkup(text?.replace(/\r\n?/g, '\n') ?? '');
    if (name && !closingSlash) {
      filter.open(name, readAttributes(attributeSource));
      unclosed.push(name);
      content = '';
    }
    if (name && (closingSlash || attributeSource.endsWith('/'))) {
      if (unclosed.pop() !== name) throw damaged(`${path} is not well-formed XML`);
      filter.close(name, unescapeText(content));
      content = '';
    }
    if (++pieces % PIECES_PER_STEP === 0) yield progressBefore + piece.index * progressPerCharacter;
  }
  if (unclosed.length || !pieces) throw damaged(`${path} is cut short`);
}

export function isTrue(attribute: string | undefined): boolean {
  return attribute === '1' || attribute === 'true';
}

/** For attributes that default to true. */
export function isFalse(attribute: string | undefined): boolean {
  return attribute === '0' || attribute === 'false';
}

export function numberIn(attribute: string | undefined): number | undefined {
  return attribute && isFinite(+attribute) ? +attribute : undefined;
}
