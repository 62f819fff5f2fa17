// Enough of HTML and XML to read tables, in time linear in the text. Nothing is built, run or fetched.

// Every pattern accepts an unfinished piece, so none backtracks.
const COMMENT = String.raw`<!--[^]*?(?:-->|$)`;
const QUOTED = `"[^"]*"?|'[^']*'?`;
/** The bound keeps a tag that never ends from exhausting the stack of the pattern matcher. */
const ATTRIBUTES = String.raw`(?:[^>=]+|=\s*(?:${QUOTED})?){0,999}`;
const TAG = String.raw`<(\/?)(?=[a-z])(?:\w+:)?([\w-]*)(${ATTRIBUTES})>?`;
const CHARACTER_DATA = String.raw`<!\[CDATA\[([^]*?)(?:]]>|$)`;
const DECLARATION = '<[!?][^>]*>?';
const TEXT = '([^][^<]*)';

const PIECE = new RegExp([COMMENT, TAG, CHARACTER_DATA, DECLARATION, TEXT].join('|'), 'gi');

/**
 * A tag has its closing slash, its name without a prefix and its attributes. Other pieces have character data or
 * text. Comments and declarations have none of these.
 */
export type Piece = RegExpExecArray &
  [whole: string, slash?: string, name?: string, attributes?: string, characterData?: string, text?: string];

export function piecesOf(markup: string): Iterable<Piece> {
  return markup.matchAll(PIECE) as Iterable<Piece>;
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

/** By name without any prefix, and in lower case unless `keepsCase`. */
export function attributesOf(source: string = '', { keepsCase }: { keepsCase?: boolean } = {}): Attributes {
  const attributes: Attributes = {};
  for (let match = ATTRIBUTE.exec(source); match; match = ATTRIBUTE.exec(source)) {
    const [, name, doubleQuoted, singleQuoted, bare] = match;
    const value = doubleQuoted ?? singleQuoted ?? bare ?? '';
    attributes[keepsCase ? name : name.toLowerCase()] = unescapeMarkup(value);
  }
  return attributes;
}
