import { nothing, render } from 'lit';
import type { Decoration } from './decoration.js';

/** An element that is used again for other content, and writes to the page only what differs. */
export class Slot {
  readonly element: HTMLElement;
  /** The row or column that it shows. */
  index: number = NaN;
  #children: Slot[] = [];
  #node?: Text;
  #decoration?: Decoration;
  /** Holds the decoration's content. */
  #extra?: HTMLElement;
  /** Reading it back from the page is slow. */
  #text?: string;
  readonly #attributes: Record<string, string | number | undefined> = {};
  readonly #styles: Record<string, number | undefined> = {};

  constructor(element: HTMLElement = document.createElement('div')) {
    this.element = element;
  }

  attribute(name: string, value: string | number | undefined): void {
    if (this.#attributes[name] === value) return;
    this.#attributes[name] = value;
    if (value === undefined) this.element.removeAttribute(name);
    else this.element.setAttribute(name, value as string);
  }

  /** Sets a style through the object model, which a Content Security Policy allows. */
  style(name: string, value: number | undefined, unit: string = 'px'): void {
    if (this.#styles[name] === value) return;
    this.#styles[name] = value;
    this.element.style.setProperty(name, value === undefined ? '' : value + unit);
  }

  /** Paints a cell or a header, with what features add to it. */
  show(
    text: string,
    part: string,
    classes: string,
    title: string | undefined,
    decoration?: Decoration,
  ): void {
    this.#write(decoration?.text ?? text);
    this.attribute('part', decoration?.parts ? `${part} ${decoration.parts}` : part);
    this.attribute(
      'class',
      (decoration?.classes ? `${classes} ${decoration.classes}` : classes) || undefined,
    );
    this.attribute(
      'title',
      title && decoration?.title ? `${title}\n${decoration.title}` : (title ?? decoration?.title),
    );
    if (decoration || this.#decoration) this.#decorate(decoration);
  }

  #decorate(decoration: Decoration | undefined): void {
    const old = this.#decoration;
    const { attributes, styles, content } = decoration ?? {};
    this.#decoration = decoration;
    for (const name in { ...old?.attributes, ...attributes }) this.attribute(name, attributes?.[name]);
    for (const name in { ...old?.styles, ...styles }) {
      if (styles?.[name] !== old?.styles?.[name]) this.element.style.setProperty(name, styles?.[name] ?? '');
    }
    if (content) this.#extra ??= this.element.appendChild(document.createElement('span'));
    if (this.#extra) render(content ?? nothing, this.#extra);
  }

  #write(text: string): void {
    if (text !== this.#text) (this.#node ??= this.element.appendChild(new Text())).data = this.#text = text;
  }

  /**
   * One child for each of the ascending indexes, in that order in the page too. A child keeps its index while that
   * is wanted, and the others take the new ones, so a small scroll rewrites little and a leap moves nothing.
   */
  children(indexes: number[]): Slot[] {
    const old = this.#children;
    if (old.length === indexes.length && old.every((slot, place) => slot.index === indexes[place]))
      return old;
    const kept = new Map(old.map((slot) => [slot.index, slot]));
    const spare = old.filter((slot) => !indexes.includes(slot.index));
    const slots = indexes.map((index) => kept.get(index) ?? spare.shift() ?? new Slot());
    for (const { element } of spare) element.remove();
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
}
