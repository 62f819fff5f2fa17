// Characters that XML cannot hold are escaped as `_x000D_` (ECMA-376's ST_Xstring). The x must be lower case.

const ESCAPE = /_x([\da-fA-F]{4})_/g;
// eslint-disable-next-line no-control-regex -- XML cannot hold these
const NEEDS_ESCAPE = /[\0-\x08\x0b-\x1f\ufffe\uffff\p{Cs}]|_(?=x[\da-fA-F]{4})/gu;

export function unescapeText(text: string): string {
  if (!text.includes('_x')) return text;
  return text.replace(ESCAPE, (_, code: string) => String.fromCharCode(parseInt(code, 16)));
}

export function escapeCharacter(character: string): string {
  return `_x${character.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}_`;
}

export function escapeText(text: string): string {
  return text.replace(NEEDS_ESCAPE, escapeCharacter);
}
