import { nothing, render } from 'lit';
import type { Decoration } from '../decoration.js';
import type { CellElement } from './cell-element.js';

export type Declarations = Readonly<Record<string, string | undefined>>;

/** What a cell or a header shows, before features add to it. */
export interface NodeContent {
  text: string;
  part: string;
  classes: string;
  title?: string;
  declarations?: Declarations;
}

export const HEADER_INDEX: number = -1;

const createBlock = (document: Document): HTMLElement => document.createElement('div');

/**
 * Wraps an element that is reused for other content, and writes to the DOM only what differs. Styles are set through
 * the CSSOM, which a Content Security Policy allows.
 */
export class RecycledNode {
  readonly element: HTMLElement;
  /** The row or column that the node shows. */
  index: number = NaN;
  #isReused: boolean = false;
  #children: RecycledNode[] = [];
  #toggled?: Record<string, RecycledNode | undefined>;
  #textNode?: Text;
  #decoration?: Decoration;
  #contentHost?: HTMLElement;
  /** Cached, since reading the text back from the DOM is slow. */
  #text: string = '';
  #declarations?: Declarations;
  readonly #attributes: Record<string, string | number | undefined> = {};
  readonly #lengths: Record<string, number | undefined> = {};

  constructor(element: HTMLElement) {
    this.element = element;
  }

  setAttribute(name: string, value: string | number | undefined): void {
    if (this.#attributes[name] === value) return;
    this.#attributes[name] = value;
    if (value === undefined) this.element.removeAttribute(name);
    else this.element.setAttribute(name, value as string);
  }

  setAddress(address: string): void {
    this.#isReused = this.hasShownOtherThan(address);
    this.setAttribute('data-address', address);
  }

  hasShownOtherThan(address: string): boolean {
    return this.#isReused || (this.#attributes['data-address'] ?? address) !== address;
  }

  setIndexText(name: 'ariaColIndexText' | 'ariaRowIndexText', text: string): void {
    if (this.#attributes[name] !== text)
      (this.element as CellElement).internals[name] = this.#attributes[name] = text;
  }

  setPixels(name: string, value: number | undefined): void {
    if (this.#lengths[name] === value) return;
    this.#lengths[name] = value;
    this.element.style.setProperty(name, value === undefined ? '' : `${value}px`);
  }

  /** Replaces the CSS of the previous call. */
  setCss(declarations: Declarations | undefined): void {
    const old = this.#declarations;
    if (old === declarations) return;
    const { style } = this.element;
    this.#declarations = declarations;
    for (const name in old) if (old[name] && !declarations?.[name]) style.removeProperty(name);
    for (const name in declarations) {
      const value = declarations[name];
      if (value && value !== old?.[name]) style.setProperty(name, value);
    }
  }

  show({ text, part, classes, title, declarations }: NodeContent, decoration: Decoration | undefined): void {
    if (decoration) {
      text = decoration.text ?? text;
      if (decoration.parts) part += ` ${decoration.parts}`;
      if (decoration.classes) classes += ` ${decoration.classes}`;
      if (decoration.content) classes += ' adorned';
      if (decoration.title) title = title ? `${title}\n${decoration.title}` : decoration.title;
      if (decoration.styles) declarations = { ...declarations, ...decoration.styles };
    }
    this.#write(text);
    this.setAttribute('part', part);
    this.setAttribute('class', classes || undefined);
    this.setAttribute('title', title);
    this.setCss(declarations);
    if (decoration || this.#decoration) this.#decorate(decoration);
  }

  /** Adds or removes the child span of a class, and returns it if wanted. */
  toggleChild(className: string, isWanted: boolean): RecycledNode | undefined {
    const present = this.#toggled?.[className];
    if (isWanted === !!present) return present;
    present?.element.remove();
    const added = isWanted ? new RecycledNode(this.#appendSpan()) : undefined;
    added?.setAttribute('class', className);
    return ((this.#toggled ??= {})[className] = added);
  }

  /**
   * Reconciles the children: one for each of the ascending indexes, in DOM order. A child keeps its index if that is
   * still wanted, and the rest take the new indexes, so a small scroll rewrites little and a leap moves nothing.
   */
  reconcile(indexes: number[], create: (document: Document) => HTMLElement = createBlock): RecycledNode[] {
    const old = this.#children;
    if (old.length === indexes.length && old.every((node, order) => node.index === indexes[order]))
      return old;
    const kept = new Map(old.map((node) => [node.index, node]));
    const unwanted = old.filter((node) => !indexes.includes(node.index));
    // A header shares no element with the cells.
    const spare = unwanted.filter((node) => node.index !== HEADER_INDEX);
    const nodes = indexes.map(
      (index) =>
        kept.get(index) ??
        (index === HEADER_INDEX ? undefined : spare.shift()) ??
        new RecycledNode(create(this.element.ownerDocument)),
    );
    for (const node of unwanted)
      if (node.index === HEADER_INDEX || spare.includes(node)) node.element.remove();
    let next: HTMLElement | null = null;
    for (let order = nodes.length; order--;) {
      const { element } = nodes[order];
      const isInPlace = kept.has(indexes[order]) || (element.parentNode && element.nextSibling === next);
      if (!isInPlace) this.element.insertBefore(element, next);
      nodes[order].index = indexes[order];
      next = element;
    }
    return (this.#children = nodes);
  }

  replaceChild(child: RecycledNode, create: (document: Document) => HTMLElement): RecycledNode {
    const fresh = new RecycledNode(create(this.element.ownerDocument));
    fresh.index = child.index;
    child.element.replaceWith(fresh.element);
    return (this.#children[this.#children.indexOf(child)] = fresh);
  }

  #appendSpan(): HTMLElement {
    return this.element.appendChild(this.element.ownerDocument.createElement('span'));
  }

  #decorate(decoration: Decoration | undefined): void {
    const old = this.#decoration;
    const { attributes, content } = decoration ?? {};
    this.#decoration = decoration;
    for (const name in { ...old?.attributes, ...attributes }) this.setAttribute(name, attributes?.[name]);
    if (content) this.#contentHost ??= this.#appendSpan();
    if (this.#contentHost) render(content ?? nothing, this.#contentHost);
  }

  #write(text: string): void {
    if (text === this.#text) return;
    const { element } = this;
    this.#textNode ??= element.insertBefore(element.ownerDocument.createTextNode(''), element.firstChild);
    this.#textNode.data = this.#text = text;
  }
}
