import { functionName } from './parse.js';
import type { Token } from './tokenize.js';

/**
 * A formula with holes where its references, numbers and texts stand. `=A1*2` and `=C7*15` have one shape, which
 * is parsed and compiled once for both.
 */
export class Shape {
  /** Equal for equal shapes. */
  readonly key: string;
  /** Tells it from most other shapes, more quickly than its key. */
  readonly hash: number = 0;
  /** The text around the holes. */
  readonly pieces: readonly string[];
  /** For each hole, whether a reference fills it. */
  readonly holdsReference: readonly boolean[];
  /** The names of the functions it calls. */
  readonly functions: readonly string[];

  constructor(key: string, text: string, tokens: readonly Token[], holes: readonly Token[]) {
    const ends = [0, ...holes.map((hole) => hole.start + hole.text.length)];
    this.key = key;
    for (let index = 0; index < key.length; index++)
      this.hash = (Math.imul(this.hash, 31) + key.charCodeAt(index)) & 0x3fffffff;
    this.pieces = ends.map((end, index) => text.slice(end, holes[index]?.start));
    this.holdsReference = holes.map((hole) => hole.type === 'reference');
    this.functions = functionsIn(tokens);
  }
}

export function functionsIn(tokens: readonly Token[]): string[] {
  return tokens.filter((token) => token.type === 'function' && !token.prefix).map(functionName);
}

/** The tokens that a shape leaves out. The constants of an array are part of the shape. */
export function holesAmong(tokens: readonly Token[]): Token[] {
  const holes: Token[] = [];
  let isInArray = false;
  for (const token of tokens) {
    const { type, text } = token;
    if (type === 'operator') isInArray = text === '{' || (isInArray && text !== '}');
    else if (type === 'reference' || (!isInArray && (type === 'number' || type === 'text')))
      holes.push(token);
  }
  return holes;
}
