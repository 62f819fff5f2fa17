import { checkLimit } from '../../check-limit.js';
import type { Attributes } from '../../markup.js';
import type { SlicedWork } from '../../slices.js';
import { walkXml, type XmlVisitor } from './xml-reader.js';
import type { ZipReader } from './zip-reader.js';

/** Bounds a tree's memory. Cells and shared strings go to streaming visitors, and never into a tree. */
const MAX_ELEMENTS = 2_000_000;

export class XmlElement {
  readonly name: string;
  readonly attributes: Attributes;
  readonly children: XmlElement[] = [];
  text: string = '';

  constructor(name: string, attributes: Attributes = {}) {
    this.name = name;
    this.attributes = attributes;
  }

  /** The descendants at the end of a path of element names, which have no namespace prefixes. */
  all(...path: string[]): XmlElement[] {
    return path.reduce<XmlElement[]>(
      (parents, name) => parents.flatMap(({ children }) => children.filter((child) => child.name === name)),
      [this],
    );
  }

  first(...path: string[]): XmlElement | undefined {
    return this.all(...path)[0];
  }

  attributesAt(...path: string[]): Attributes {
    return this.first(...path)?.attributes ?? {};
  }
}

export class TreeBuilder implements XmlVisitor {
  readonly #document: XmlElement = new XmlElement('');
  readonly #unclosed: XmlElement[] = [this.#document];
  #count: number = 0;

  get root(): XmlElement {
    return this.#document.children[0] ?? this.#document;
  }

  open(name: string, attributes: Attributes): void {
    checkLimit('A part of the file', ++this.#count, MAX_ELEMENTS, 'elements besides cells');
    const element = new XmlElement(name, attributes);
    this.#unclosed.at(-1)!.children.push(element);
    this.#unclosed.push(element);
  }

  close(_: string, text: string): void {
    this.#unclosed.pop()!.text = text;
  }
}

/** The root element of the zip's part at `path`. Most parts are optional, so `undefined` gives an empty element. */
export function* readTree(zip: ZipReader, path: string | undefined): SlicedWork<XmlElement> {
  const builder = new TreeBuilder();
  if (path !== undefined) yield* walkXml(zip, path, builder);
  return builder.root;
}
