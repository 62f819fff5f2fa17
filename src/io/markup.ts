// A regex tokenizer for enough of HTML and XML to read tables, in linear time. Nothing is built, run or fetched.

// Every pattern accepts an unfinished token, so none backtracks.
const COMMENT = String.raw`<!--[^]*?(?:-->|$)`;
const QUOTED = `"[^"]*"?|'[^']*'?`;
/** The bound keeps a tag that never ends from overflowing the regex engine's stack. */
const ATTRIBUTES = String.raw`(?:[^>=]+|=\s*(?:${QUOTED})?){0,999}`;
const TAG = String.raw`<(\/?)(?=[a-z])(?:\w+:)?([\w-]*)(${ATTRIBUTES})>?`;
const CHARACTER_DATA = String.raw`<!\[CDATA\[([^]*?)(?:]]>|$)`;
const DECLARATION = '<[!?][^>]*>?';
const TEXT = '([^][^<]*)';

const TOKEN = new RegExp([COMMENT, TAG, CHARACTER_DATA, DECLARATION, TEXT].join('|'), 'gi');

/** A tag has `slash`, `name` (without a prefix) and `attributes`. A comment or declaration has only `whole`. */
export type MarkupToken = RegExpExecArray &
  [whole: string, slash?: string, name?: string, attributes?: string, characterData?: string, text?: string];

export function tokenize(markup: string): Iterable<MarkupToken> {
  return markup.matchAll(TOKEN) as Iterable<MarkupToken>;
}

const ENTITIES = new Map(Object.entries({ amp: '&', lt: '<', gt: '>', quot: '"', apos: "'", nbsp: '\xa0' }));
const LAST_CODE_POINT = 0x10ffff;

function readEntity(entity: string, hash: string, name: string): string {
  // The zero turns `x41` into a hexadecimal literal, and leaves `65` a decimal one.
  const codePoint = hash ? Number(`0${name}`) : NaN;
  const isCharacter = Number.isInteger(codePoint) && codePoint <= LAST_CODE_POINT;
  return isCharacter ? String.fromCodePoint(codePoint) : (ENTITIES.get(name) ?? entity);
}

export function unescapeMarkup(text: string): string {
  return text.includes('&') ? text.replace(/&(#?)(\w+);/g, readEntity) : text;
}

/** Safe as text and between double quotes. */
export function escapeMarkup(text: string): string {
  return text.replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);
}

export type Attributes = Record<string, string | undefined>;

const ATTRIBUTE = /(?:\w+:)?([\w-]+)(?:\s*=\s*(?:"([^"]*)"?|'([^']*)'?|(\S*)))?/g;

/** Parses a tag's attributes. Names lose any prefix, and are in lower case unless `keepsCase` is set. */
export function attributesOf(source: string = '', { keepsCase }: { keepsCase?: boolean } = {}): Attributes {
  const attributes: Attributes = {};
  for (let match = ATTRIBUTE.exec(source); match; match = ATTRIBUTE.exec(source)) {
    const [, name, doubleQuoted, singleQuoted, bare] = match;
    const value = doubleQuoted ?? singleQuoted ?? bare ?? '';
    attributes[keepsCase ? name : name.toLowerCase()] = unescapeMarkup(value);
  }
  return attributes;
}
