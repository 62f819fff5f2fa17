import { parseArea } from '../address.js';
import { ERROR_CODES } from '../value.js';

/** `foreign` names another sheet or a table; `unknown` is whatever else a formula cannot hold. */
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
  | 'unknown';

export interface Token {
  type: TokenType;
  text: string;
  /** The index of its first character. */
  start: number;
}

const CELL = String.raw`\$?[a-z]{1,3}\$?\d+`;
const NAME = String.raw`[\p{L}_][\p{L}\d_.]*`;

/** Tried in this order. */
const PATTERNS: Record<TokenType, string> = {
  reference: String.raw`(?:${CELL}(?::${CELL})?|\$?[a-z]{1,3}:\$?[a-z]{1,3}|\$?\d+:\$?\d+)(?![\p{L}\d_.(!$])`,
  error: ERROR_CODES.join('|').replace('?', '\\?'),
  operator: '<>|<=|>=|[-+*/^&=<>%:@#(){},;]',
  number: String.raw`(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?`,
  text: '"(?:[^"]|"")*"(?!")',
  space: String.raw`\s+`,
  foreign: String.raw`(?:'(?:[^']|'')*'|${NAME})!|\[[^\]]*\]`,
  function: String.raw`${NAME}(?=\()`,
  name: NAME,
  unknown: '"[^]*|[^]',
};

const TYPES = Object.keys(PATTERNS) as TokenType[];
/** One group for each type. */
const TOKEN = new RegExp(`(${Object.values(PATTERNS).join(')|(')})`, 'giu');

/** Splits a formula, finished or not, so that the tokens' texts add up to it. The leading `=` is an operator. */
export function tokenize(formula: string): Token[] {
  const tokens: Token[] = [];
  for (let match; (match = TOKEN.exec(formula));) {
    const [text] = match;
    const type = TYPES[match.indexOf(text, 1) - 1];
    // What looks like a reference but is off the sheet, such as `XFE1`, is a name.
    tokens.push({ type: type === 'reference' && !parseArea(text) ? 'name' : type, text, start: match.index });
  }
  return tokens;
}
