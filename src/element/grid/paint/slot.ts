import { nothing, render } from 'lit';
import type { Decoration } from '../decoration.js';
import type { CellElement } from './cell-element.js';

/** CSS properties by their dashed names. */
export type Declarations = Readonly<Record<string, string | undefined>>;

/** What a cell or a header shows, before features add to it. */
export interface Content {
  text: string;
  part: string;
  classes: string;
  title?: string;
  declarations?: Declarations;
}

/** The index of the header, among rows and among columns. */
export const HEADER: number = -1;

const createBlock = (document: Document): HTMLElement => document.createElement('div');

/**
 * An element that is used again for other content, and writes to the page only what differs. Styles are set through
 * the object model, which a Content Security Policy allows.
 */
export class Slot {
  readonly element: HTMLElement;
  /** The row or column that it shows. */
  index: number = NaN;
  /** Whether it has shown more than one cell. */
  #isReused: boolean = false;
  #children: Slot[] = [];
  #ornaments?: Record<string, Slot | undefined>;
  #node?: Text;
  #decoration?: Decoration;
  /** Holds the decoration's content. */
  #extra?: HTMLElement;
  /** Reading it back from the page is slow. */
  #text: string = '';
  #declarations?: Declarations;
  readonly #attributes: Record<string, string | number | undefined> = {};
  readonly #lengths: Record<string, number | undefined> = {};

  constructor(element: HTMLElement) {
    this.element = element;
  }

  attribute(name: string, value: string | number | undefined): void {
    if (this.#attributes[name] === value) return;
    this.#attributes[name] = value;
    if (value === undefined) this.element.removeAttribute(name);
    else this.element.setAttribute(name, value as string);
  }

  /** Says which cell it shows. */
  address(address: string): void {
    this.#isReused = this.hasShownOtherThan(address);
    this.attribute('data-address', address);
  }

  hasShownOtherThan(address: string): boolean {
    return this.#isReused || (this.#attributes['data-address'] ?? address) !== address;
  }

  /** Names a cell's row or column to screen readers. */
  indexText(name: 'ariaColIndexText' | 'ariaRowIndexText', text: string): void {
    if (this.#attributes[name] !== text)
      (this.element as CellElement).internals[name] = this.#attributes[name] = text;
  }

  /** Sets one length, in pixels. */
  style(name: string, value: number | undefined): void {
    if (this.#lengths[name] === value) return;
    this.#lengths[name] = value;
    this.element.style.setProperty(name, value === undefined ? '' : `${value}px`);
  }

  /** Replaces what was declared before. */
  declare(declarations: Declarations | undefined): void {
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

  /** Paints a cell or a header, with what features add to it. */
  show({ text, part, classes, title, declarations }: Content, decoration: Decoration | undefined): void {
    if (decoration) {
      text = decoration.text ?? text;
      if (decoration.parts) part += ` ${decoration.parts}`;
      if (decoration.classes) classes += ` ${decoration.classes}`;
      if (decoration.content) classes += ' adorned';
      if (decoration.title) title = title ? `${title}\n${decoration.title}` : decoration.title;
      if (decoration.styles) declarations = { ...declarations, ...decoration.styles };
    }
    this.#write(text);
    this.attribute('part', part);
    this.attribute('class', classes || undefined);
    this.attribute('title', title);
    this.declare(declarations);
    if (decoration || this.#decoration) this.#decorate(decoration);
  }

  /** The child of a class, which is there only while it is wanted. */
  ornament(className: string, isWanted: boolean): Slot | undefined {
    const present = this.#ornaments?.[className];
    if (isWanted === !!present) return present;
    present?.element.remove();
    const added = isWanted ? new Slot(this.#appendSpan()) : undefined;
    added?.attribute('class', className);
    return ((this.#ornaments ??= {})[className] = added);
  }

  /**
   * One child for each of the ascending indexes, in that order in the page too. A child keeps its index while that
   * is wanted, and the others take the new ones, so a small scroll rewrites little and a leap moves nothing.
   */
  children(indexes: number[], create: (document: Document) => HTMLElement = createBlock): Slot[] {
    const old = this.#children;
    if (old.length === indexes.length && old.every((slot, place) => slot.index === indexes[place]))
      return old;
    const kept = new Map(old.map((slot) => [slot.index, slot]));
    const unwanted = old.filter((slot) => !indexes.includes(slot.index));
    // A header shares no element with the cells.
    const spare = unwanted.filter((slot) => slot.index !== HEADER);
    const slots = indexes.map(
      (index) =>
        kept.get(index) ??
        (index === HEADER ? undefined : spare.shift()) ??
        new Slot(create(this.element.ownerDocument)),
    );
    for (const slot of unwanted) if (slot.index === HEADER || spare.includes(slot)) slot.element.remove();
    let next: HTMLElement | null = null;
    for (let place = slots.length; place--;) {
      const { element } = slots[place];
      const isInPlace = kept.has(indexes[place]) || (element.parentNode && element.nextSibling === next);
      if (!isInPlace) this.element.insertBefore(element, next);
      slots[place].index = indexes[place];
      next = element;
    }
    return (this.#children = slots);
  }

  /** Puts a new element in place of a child's. */
  renew(child: Slot, create: (document: Document) => HTMLElement): Slot {
    const fresh = new Slot(create(this.element.ownerDocument));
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
    for (const name in { ...old?.attributes, ...attributes }) this.attribute(name, attributes?.[name]);
    if (content) this.#extra ??= this.#appendSpan();
    if (this.#extra) render(content ?? nothing, this.#extra);
  }

  #write(text: string): void {
    if (text === this.#text) return;
    const { element } = this;
    this.#node ??= element.insertBefore(element.ownerDocument.createTextNode(''), element.firstChild);
    this.#node.data = this.#text = text;
  }
}
