import { type Area, LAST_COLUMN, LAST_ROW } from '../area.js';
import type { Program } from '../evaluation/compile.js';
import { functionName, parse } from './parse.js';
import {
  columnOf,
  type Corner,
  matchReference,
  parseReference,
  type RelativeReference,
  rowOf,
  stringifyReference,
} from './relative-reference.js';
import { type Token, tokenize } from './tokenize.js';
import { caught } from '../value.js';

function functionsIn(tokens: Token[]): string[] {
  return tokens.filter((token) => token.type === 'function').map(functionName);
}

function cornerKey({ row, rowMask, column, columnMask, lowerCase }: Corner): string {
  return `${lowerCase ? 'c' : 'C'}${columnMask ? '' : '$'}${column}R${rowMask ? '' : '$'}${row}`;
}

function isOnSheet(corner: Corner, row: number, column: number): boolean {
  // As unsigned numbers, negative ones are past the end too.
  return rowOf(corner, row) >>> 0 <= LAST_ROW && columnOf(corner, column) >>> 0 <= LAST_COLUMN;
}

/**
 * A formula apart from its place: `=A1*2` in B1 and `=A2*2` in B2 are one `Formula`, compiled once. It keeps
 * enough to write out the text of either exactly as typed.
 */
export class Formula {
  /** Equal for formulas of one shape. */
  readonly key: string;
  readonly references: readonly RelativeReference[];
  /** The names of the functions it calls. */
  readonly functions: readonly string[];
  /** The compiled form, kept here by the sheet that owns the formula. */
  program: Program | undefined;
  /** The text around the references. */
  readonly #pieces: readonly string[];
  /** A spelling that the references cannot hold, such as `aB01`: what they give, and what was typed. */
  readonly #spelling: [generated: string, typed: string] | undefined;

  constructor(text: string, row: number, column: number) {
    const tokens = tokenize(text);
    const found = tokens.filter((token) => token.type === 'reference');
    const ends = [0, ...found.map((token) => token.start + token.text.length)];
    this.#pieces = ends.map((end, index) => text.slice(end, found[index]?.start));
    this.references = found.map((token) => parseReference(token.text, row, column));
    this.functions = functionsIn(tokens);
    const generated = this.textAt(row, column);
    this.#spelling = generated === text ? undefined : [generated, text];
    let key = this.#spelling ? text : '';
    for (const { start, end, hasRows, hasColumns } of this.references) {
      key += `${+hasRows}${+hasColumns}${cornerKey(start)}${start === end ? '' : cornerKey(end)};`;
    }
    this.key = key + JSON.stringify(this.#pieces);
  }

  /** Whether all its references are on the sheet when it stands in this cell. */
  fitsAt(row: number, column: number): boolean {
    for (const { start, end } of this.references) {
      if (!isOnSheet(start, row, column) || !isOnSheet(end, row, column)) return false;
    }
    return true;
  }

  /** Whether this is its text in a cell where it fits. Much quicker than comparing with `textAt`. */
  matches(text: string, row: number, column: number): boolean {
    const { references } = this;
    let position = 0;
    for (let index = 0; !this.#spelling; index++) {
      const piece = this.#pieces[index];
      for (let letter = 0; letter < piece.length; letter++) {
        if (text.charCodeAt(position++) !== piece.charCodeAt(letter)) return false;
      }
      if (index === references.length) return position === text.length;
      position = matchReference(references[index], row, column, text, position);
      if (position < 0) break;
    }
    return false;
  }

  /** The text in a cell. With `areas` the references name those instead, and `#REF!` where there is none. */
  textAt(row: number, column: number, areas?: readonly (Area | undefined)[]): string {
    const { references } = this;
    let text = this.#pieces[0];
    for (let index = 0; index < references.length; index++) {
      text +=
        areas && !areas[index] ? '#REF!' : stringifyReference(references[index], row, column, areas?.[index]);
      text += this.#pieces[index + 1];
    }
    return text === this.#spelling?.[0] ? this.#spelling[1] : text;
  }
}

/** What a formula's text tells without a sheet: why it does not parse, and which functions it calls. */
export function inspectFormula(text: string): { error?: string; functions: string[] } {
  const functions = functionsIn(tokenize(text));
  try {
    parse(text);
    return { functions };
  } catch (thrown) {
    return { error: caught(thrown).message, functions };
  }
}
