import { MAX_COLUMNS, MAX_ROWS } from '../limits.js';
import { ERROR_CODES } from '../value.js';

/** `table` is a structured reference, such as `Sales[Amount]`; `foreign` refers to another file. */
export type TokenType =
  | 'reference'
  | 'operator'
  | 'number'
  | 'text'
  | 'space'
  | 'error'
  | 'foreign'
  | 'function'
  | 'name'
  | 'table'
  | 'unknown';

export interface Token {
  type: TokenType;
  /** Includes the prefix. */
  text: string;
  start: number;
  /** The sheet prefix, such as `Data!` or `'Jan 24:Mar 24'!`, or else empty. */
  prefix: string;
}

/** Besides letters: symbols such as °, currency signs except `$`, and middle dots. */
const NAME_START = String.raw`\p{L}_\\\p{So}\u00a2-\u00a5\u20a0-\u20cf\u00b7\u30fb`;
const NAME_CHARACTER = String.raw`${NAME_START}\p{M}\p{N}.?`;
const NAME = String.raw`[${NAME_START}][${NAME_CHARACTER}]*`;
const COLUMN = String.raw`\$?[A-Za-z]{1,3}`;
const ROW = String.raw`\$?\d+`;
const CELL = COLUMN + ROW;
const AREA = `(?:${CELL}(?::${CELL})?|${COLUMN}:${COLUMN}|${ROW}:${ROW})(?![${NAME_CHARACTER}(![$])`;
/** In square brackets, an apostrophe escapes the next character. */
const IN_BRACKETS = String.raw`(?:[^[\]']|'[^])`;

const sticky = (pattern: string): RegExp => new RegExp(pattern, 'uy');

const REFERENCE = sticky(AREA);
const WORD = sticky(NAME);
const PREFIX = sticky(`(?:'(?:[^']|'')*'|${NAME}(?::${NAME})?)!`);
const FILE_PREFIX = sticky(String.raw`\[[^[\]]*\][${NAME_CHARACTER}:]*!`);
const BRACKETS = sticky(String.raw`\[(?:${IN_BRACKETS}|\[${IN_BRACKETS}*\])*\]`);
const NUMBER = /(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?/iy;
const TEXT = /"(?:[^"]|"")*"(?!")/y;
const SPACE = /\s+/y;
const ERROR = new RegExp(ERROR_CODES.join('|').replace('?', '\\?'), 'iy');
const DELETED = /#REF!/iy;

const SINGLE_OPERATORS = '-+*/^&=%:@(){},;';

/** Where a sticky pattern's match at `index` ends, or 0 without a match. */
function endOf(pattern: RegExp, text: string, index: number): number {
  pattern.lastIndex = index;
  return pattern.test(text) ? pattern.lastIndex : 0;
}

function isOnSheet(text: string, start: number, end: number): boolean {
  let column = 0;
  let row = 0;
  for (let index = start; index < end; index++) {
    const character = text[index];
    if (character === ':') column = row = 0;
    else if (character > '9') column = column * 26 + (text.charCodeAt(index) & 31);
    else if (character !== '$') {
      row = row * 10 + text.charCodeAt(index) - 48;
      if (!row && (index + 1 === end || text[index + 1] === ':')) return false;
    }
    if (column > MAX_COLUMNS || row > MAX_ROWS) return false;
  }
  return true;
}

type Found = [type: TokenType, end: number];

function findReference(text: string, index: number): Found | undefined {
  const end = endOf(REFERENCE, text, index);
  // What looks like a reference but is off the sheet, such as `XFE1`, is a name.
  return end ? [isOnSheet(text, index, end) ? 'reference' : 'name', end] : undefined;
}

/** A function, a name or a structured reference. */
function findWord(text: string, index: number): Found | undefined {
  const end = endOf(WORD, text, index);
  const next = end || index;
  const tableEnd = text[next] === '[' && endOf(BRACKETS, text, next);
  if (tableEnd) return ['table', tableEnd];
  return end ? [text[end] === '(' ? 'function' : 'name', end] : undefined;
}

function findDeleted(text: string, index: number): Found | undefined {
  const end = endOf(DELETED, text, index);
  // After a deleted sheet, Excel keeps the rest of the reference: `#REF!A1`.
  return end ? ['error', endOf(REFERENCE, text, end) || endOf(DELETED, text, end) || end] : undefined;
}

/** The tokens that cannot start a sheet prefix, which are most of any formula. */
function findUnprefixed(text: string, index: number): Found | undefined {
  const character = text[index];
  if (SINGLE_OPERATORS.includes(character)) return ['operator', index + 1];
  if (character === '<' || character === '>') {
    const next = text[index + 1];
    return ['operator', index + (next === '=' || (character === '<' && next === '>') ? 2 : 1)];
  }
  if (character === '"') {
    const end = endOf(TEXT, text, index);
    return end ? ['text', end] : ['unknown', text.length];
  }
  if (character === '#') {
    const end = endOf(ERROR, text, index);
    return end ? (findDeleted(text, index) ?? ['error', end]) : ['operator', index + 1];
  }
  const reference = findReference(text, index);
  if (reference || character > '9') return reference;
  const end = endOf(NUMBER, text, index);
  return end ? ['number', end] : undefined;
}

function findOther(text: string, index: number): Found {
  const end = endOf(SPACE, text, index);
  return end ? ['space', end] : ['unknown', index + (text.codePointAt(index)! > 0xffff ? 2 : 1)];
}

function tokenAt(text: string, start: number): Token {
  let found = findUnprefixed(text, start);
  let prefix = '';
  if (!found) {
    const body = endOf(text[start] === '[' ? FILE_PREFIX : PREFIX, text, start);
    if (body) {
      prefix = text.slice(start, body);
      found = findReference(text, body) ??
        findDeleted(text, body) ??
        findWord(text, body) ?? ['unknown', body];
      // A sheet's name cannot have a bracket or a slash, so this prefix names a file.
      if (/[[\\/]/.test(prefix)) found[0] = 'foreign';
    } else {
      found = findWord(text, start) ?? findOther(text, start);
    }
  }
  return { type: found[0], text: text.slice(start, found[1]), start, prefix };
}

/** Lossless, even for an unfinished formula: the tokens' texts add up to it. The leading `=` is an operator. */
export function tokenize(formula: string): Token[] {
  const tokens: Token[] = [];
  for (let index = 0; index < formula.length;) {
    const token = tokenAt(formula, index);
    tokens.push(token);
    index += token.text.length;
  }
  return tokens;
}

/** A token's text without its prefix. */
export function bodyOf({ text, prefix }: Token): string {
  return prefix ? text.slice(prefix.length) : text;
}
