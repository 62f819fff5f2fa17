import { functionName } from './parse.js';
import type { Token } from './tokenize.js';

/**
 * What fills a hole, as far as compiling depends on it: a number or text, or else a cell or a range, whose rows
 * may be fixed.
 */
export type HoleKind = 'literal' | 'cell' | 'fixed cell' | 'range' | 'fixed range';

/** A formula's text, with the tokens that its shape leaves out. */
export interface Scanned {
  readonly text: string;
  readonly tokens: readonly Token[];
  readonly holes: readonly Token[];
  readonly kinds: readonly HoleKind[];
}

/**
 * A formula with holes where its references, numbers and texts stand. `=A1*2` and `=C7*15` have one shape, which
 * is parsed and compiled once for both.
 */
export class FormulaTemplate {
  readonly hash: number;
  /** The text around the holes. */
  readonly pieces: readonly string[];
  readonly kinds: readonly HoleKind[];
  /** The names of the functions it calls. */
  readonly functions: readonly string[];
  /** For each hole, the sheets that it names. */
  readonly #prefixes: readonly string[];

  constructor(scanned: Scanned) {
    const { text, tokens, holes, kinds } = scanned;
    const ends = [0, ...holes.map((hole) => hole.start + hole.text.length)];
    this.hash = hashTemplate(scanned);
    this.pieces = ends.map((end, index) => text.slice(end, holes[index]?.start));
    this.kinds = kinds;
    this.functions = functionsIn(tokens);
    this.#prefixes = holes.map((hole) => hole.prefix);
  }

  /** Whether this is the shape of a formula. */
  describes({ text, holes, kinds }: Scanned): boolean {
    if (kinds.length !== this.kinds.length) return false;
    let end = 0;
    for (let index = 0; index <= holes.length; index++) {
      const hole: Token | undefined = holes[index];
      const piece = this.pieces[index];
      if (end + piece.length !== (hole ? hole.start : text.length) || !text.startsWith(piece, end))
        return false;
      if (!hole) break;
      if (kinds[index] !== this.kinds[index] || hole.prefix !== this.#prefixes[index]) return false;
      end = hole.start + hole.text.length;
    }
    return true;
  }

  equals(other: FormulaTemplate): boolean {
    return (
      this === other ||
      (this.hash === other.hash &&
        sameItems(this.pieces, other.pieces) &&
        sameItems(this.kinds, other.kinds) &&
        sameItems(this.#prefixes, other.#prefixes))
    );
  }
}

export function sameItems<T>(first: readonly T[], second: readonly T[]): boolean {
  return first.length === second.length && first.every((item, index) => item === second[index]);
}

/** Mixes a stretch of a text into a hash. */
export function hashText(hash: number, text: string, start: number = 0, end: number = text.length): number {
  for (let index = start; index < end; index++)
    hash = (Math.imul(hash, 31) + text.charCodeAt(index)) & 0x3fffffff;
  return hash;
}

/** Equal for the formulas of one shape. */
export function hashTemplate({ text, holes, kinds }: Scanned): number {
  let hash = 0;
  let end = 0;
  for (let index = 0; index < holes.length; index++) {
    const hole = holes[index];
    hash = hashText(hash, text, end, hole.start + hole.prefix.length) + kinds[index].length;
    end = hole.start + hole.text.length;
  }
  return hashText(hash, text, end) & 0x3fffffff;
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
