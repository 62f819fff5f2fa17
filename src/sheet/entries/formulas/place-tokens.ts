import { functionName } from '../../../formula/syntax/parse.js';
import { type Token, tokenize } from '../../../formula/syntax/tokenize.js';

/** What stands between a pair of brackets. */
export interface Enclosure {
  /** `(` or `{`. */
  bracket: string;
  /** The function whose arguments these are. */
  callee?: string;
  /** How many arguments or elements it has. */
  count: number;
  /** The brackets around these, and which of their arguments these are in. */
  outer?: Enclosure;
  argument: number;
}

export interface PlacedToken extends Token {
  /** The innermost brackets around it. */
  enclosure?: Enclosure;
  /** Which of their arguments it belongs to, from 0. */
  argument: number;
}

/** A formula's tokens with their places among its brackets. The formula need not parse. */
export function placeTokens(formula: string): PlacedToken[] {
  const open: Enclosure[] = [];
  return tokenize(formula).map((token, index, tokens) => {
    const enclosure = open.at(-1);
    const placed = { ...token, enclosure, argument: enclosure ? enclosure.count - 1 : 0 };
    const { text } = token;
    if (text === '(' || text === '{') {
      const previous = tokens[index - 1];
      const callee = previous?.type === 'function' ? functionName(previous) : undefined;
      open.push({ bracket: text, callee, count: 1, outer: enclosure, argument: placed.argument });
    } else if (text === ')' || text === '}') open.pop();
    else if (enclosure && (text === ',' || text === ';')) enclosure.count++;
    return placed;
  });
}

/** Whether arguments are separated as they are where the comma is the decimal mark. An array's rows do not count. */
export function usesSemicolons(tokens: readonly PlacedToken[]): boolean {
  return tokens.some(({ text, enclosure }) => text === ';' && enclosure?.bracket !== '{');
}
