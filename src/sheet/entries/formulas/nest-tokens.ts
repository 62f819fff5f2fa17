import { functionName } from '../../../formula/syntax/parse.js';
import { type Token, tokenize } from '../../../formula/syntax/tokenize.js';

/** A pair of brackets. */
export interface Enclosure {
  /** `(` or `{`. */
  bracket: string;
  /** The function's name, if the brackets are a call's. */
  callee?: string;
  /** The number of arguments or elements. */
  count: number;
  /** The enclosing pair. `argument` is the index of its argument that holds this pair. */
  outer?: Enclosure;
  argument: number;
}

export interface NestedToken extends Token {
  /** The innermost brackets around the token. */
  enclosure?: Enclosure;
  /** The token's zero-based argument in `enclosure`. */
  argument: number;
}

/** Tokenizes a formula and adds each token's enclosing brackets. The formula need not parse. */
export function nestTokens(formula: string): NestedToken[] {
  const open: Enclosure[] = [];
  return tokenize(formula).map((token, index, tokens) => {
    const enclosure = open.at(-1);
    const nested = { ...token, enclosure, argument: enclosure ? enclosure.count - 1 : 0 };
    const { text } = token;
    if (text === '(' || text === '{') {
      const previous = tokens[index - 1];
      const callee = previous?.type === 'function' ? functionName(previous) : undefined;
      open.push({ bracket: text, callee, count: 1, outer: enclosure, argument: nested.argument });
    } else if (text === ')' || text === '}') open.pop();
    else if (enclosure && (text === ',' || text === ';')) enclosure.count++;
    return nested;
  });
}

/** Whether `;` separates arguments, as in decimal-comma locales, and not just an array's rows. */
export function usesSemicolons(tokens: readonly NestedToken[]): boolean {
  return tokens.some(({ text, enclosure }) => text === ';' && enclosure?.bracket !== '{');
}
