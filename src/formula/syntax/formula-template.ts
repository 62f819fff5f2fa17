import { functionName } from './parse.js';
import type { Token } from './tokenize.js';

/** What fills a hole, as far as compiling depends on it. `fixed` means that the rows are absolute. */
export type HoleKind = 'literal' | 'cell' | 'fixed cell' | 'range' | 'fixed range';

/** A tokenized formula. `holes` are the tokens that its template leaves out. */
export interface FormulaScan {
  readonly text: string;
  readonly tokens: readonly Token[];
  readonly holes: readonly Token[];
  readonly kinds: readonly HoleKind[];
}

/** A formula with holes for its references and literals. `=A1*2` and `=C7*15` share one template, compiled once. */
export class FormulaTemplate {
  readonly hash: number;
  /** The text around the holes. */
  readonly pieces: readonly string[];
  readonly kinds: readonly HoleKind[];
  /** The names of the functions it calls. */
  readonly functions: readonly string[];
  /** The sheet prefix of each hole. */
  readonly #prefixes: readonly string[];

  constructor(scan: FormulaScan) {
    const { text, tokens, holes, kinds } = scan;
    const ends = [0, ...holes.map((hole) => hole.start + hole.text.length)];
    this.hash = hashTemplate(scan);
    this.pieces = ends.map((end, index) => text.slice(end, holes[index]?.start));
    this.kinds = kinds;
    this.functions = functionsIn(tokens);
    this.#prefixes = holes.map((hole) => hole.prefix);
  }

  matches({ text, holes, kinds }: FormulaScan): boolean {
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

export function hashText(hash: number, text: string, start: number = 0, end: number = text.length): number {
  for (let index = start; index < end; index++)
    hash = (Math.imul(hash, 31) + text.charCodeAt(index)) & 0x3fffffff;
  return hash;
}

export function hashTemplate({ text, holes, kinds }: FormulaScan): number {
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

/** The constants of an array are not holes: they stay in the template. */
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
