import { quote } from '../../coerce.js';
import type { Implementation } from '../../declaration.js';
import { CellError, fail } from '../../value.js';
import { checkBounds } from '../check-bounds.js';
import { charactersOf } from '../wildcards.js';

/** The codes 128 to 159 of Windows-1252, where it differs from Unicode. */
const WINDOWS_CHARACTERS: string = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

export function windowsCharacter(code: number): string {
  return WINDOWS_CHARACTERS[checkBounds('code', code, 1, 255) - 128] ?? String.fromCharCode(code);
}

export function windowsCode(text: string): number {
  const code = unicodeCode(text);
  const index = WINDOWS_CHARACTERS.indexOf(text[0]);
  // As in Excel, a character that the code page lacks counts as a question mark.
  return index >= 0 ? 128 + index : code < 256 ? code : 63;
}

export function unicodeCharacter(code: number): string {
  if (code >= 0xd800 && code <= 0xdfff) fail('#N/A', `${code} is only half of a character.`);
  return String.fromCodePoint(checkBounds('code', code, 1, 0x10ffff));
}

export function unicodeCode(text: string): number {
  return text.codePointAt(0) ?? fail('#VALUE!', 'The text is empty.');
}

export function lengthOf(text: string): number {
  return charactersOf(text).length;
}

/** Like `String.slice`, but it never cuts a character in two. */
export function sliceCharacters(text: string, start: number, end?: number): string {
  const part = charactersOf(text).slice(start, end);
  return typeof part === 'string' ? part : part.join('');
}

/** Truncates only after the check, so that -0.5 is rejected. */
export function toCount(count: number = 1): number {
  return Math.trunc(checkBounds('count', count, 0));
}

/** Excel leaves ß alone rather than make it SS. */
export function upperCase(text: string): string {
  return text.replace(/[^ß]+/g, (run) => run.toUpperCase());
}

export function properCase(text: string): string {
  return text.replace(
    /(\p{L})([\p{L}\p{M}]*)/gu,
    (_word, first, rest) => upperCase(first) + rest.toLowerCase(),
  );
}

/** Returns the zero-based position, in characters, of the first occurrence at or after `from`, or -1. */
type Locator = (wanted: string, text: string, from: number) => number;

export const locateExactly: Locator = (wanted, text, from) => {
  const index = text.indexOf(wanted, sliceCharacters(text, 0, from).length);
  return index < 0 ? index : lengthOf(text.slice(0, index));
};

export function finder(locate: Locator): Implementation {
  return (wanted: string, text: string, start: number = 1) =>
    locate(wanted, text, start === 1 ? 0 : checkBounds('start', start, 1, lengthOf(text) + 1) - 1) + 1 ||
    new CellError('#VALUE!', `${quote(wanted)} is not in ${quote(text)}.`);
}
