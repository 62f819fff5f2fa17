import { escapeMarkup } from '../../markup.js';
import { escapeText } from './escapes.js';

export const SCHEMAS: string = 'http://schemas.openxmlformats.org';
export const MAIN_NAMESPACE: string = `${SCHEMAS}/spreadsheetml/2006/main`;
export const RELATIONSHIPS_NAMESPACE: string = `${SCHEMAS}/officeDocument/2006/relationships`;
export const XML_DECLARATION: string = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n';

/** `true` is written as 1. `false` and `undefined` are left out. */
export type AttributeValues = Record<string, string | number | boolean | undefined>;

/** XML text. Falsy items are omitted. */
export type XmlContent = string | false | undefined | readonly XmlContent[];

export function xmlText(text: string): string {
  return escapeMarkup(escapeText(text));
}

/** XML parsers normalize a literal line break or tab in an attribute to a space. */
function attributeText(text: string): string {
  return xmlText(text).replace(/[\n\t]/g, (character) => `&#${character.charCodeAt(0)};`);
}

export function openingTag(name: string, attributes: AttributeValues = {}): string {
  let tag = `<${name}`;
  for (const [key, value] of Object.entries(attributes)) {
    if (value === undefined || value === false) continue;
    tag += ` ${key}="${typeof value === 'string' ? attributeText(value) : +value}"`;
  }
  return `${tag}>`;
}

export function joinXml(content: XmlContent): string {
  return typeof content === 'object' ? content.map(joinXml).join('') : content || '';
}

export function element(name: string, attributes?: AttributeValues, ...content: XmlContent[]): string {
  const tag = openingTag(name, attributes);
  const inner = joinXml(content);
  return inner ? `${tag}${inner}</${name}>` : `${tag.slice(0, -1)}/>`;
}

export function textElement(name: string, text: string, attributes?: AttributeValues): string {
  return element(name, attributes, xmlText(text));
}

/** Omits the element if there are no items: Excel treats most empty lists as corruption. */
export function xmlList(name: string, items: readonly string[], attributes?: AttributeValues): string {
  return items.length ? element(name, attributes, items) : '';
}

export function countedList(name: string, items: readonly string[]): string {
  return xmlList(name, items, { count: items.length });
}

export function spreadsheetPart(root: string, attributes: AttributeValues, ...content: XmlContent[]): string {
  return XML_DECLARATION + element(root, { xmlns: MAIN_NAMESPACE, ...attributes }, content);
}
