import { type Area, LAST_COLUMN, LAST_ROW } from '../area.js';
import { caught, type Value } from '../value.js';
import { type FormulaTemplate, functionsIn, sameItems } from './formula-template.js';
import { matchReference, matchText } from './match-reference.js';
import { stringifyPrefix } from './names.js';
import { parse } from './parse.js';
import { type FormulaParts, readFormula } from './read-formula.js';
import {
  columnOf,
  type Corner,
  type RelativeReference,
  rowOf,
  sameReference,
  stringifyReference,
} from './relative-reference.js';
import { tokenize } from './tokenize.js';

/** Where a reference is to point. With `sheet` it gets that prefix, or with `null` none; else it keeps its own. */
export interface Target extends Area {
  readonly sheet?: string | null;
}

function isOnSheet(corner: Corner, row: number, column: number): boolean {
  // As unsigned numbers, negative ones are past the end too.
  return rowOf(corner, row) >>> 0 <= LAST_ROW && columnOf(corner, column) >>> 0 <= LAST_COLUMN;
}

function stringifyTarget(reference: RelativeReference, row: number, column: number, target?: Target): string {
  if (!target) return `${reference.prefix}#REF!`;
  const { sheet } = target;
  const prefix = sheet === undefined ? reference.prefix : sheet === null ? '' : stringifyPrefix(sheet);
  return prefix + stringifyReference(reference, row, column, target);
}

/**
 * A formula apart from its place: `=A1*2` in B1 and `=A2*2` in B2 are one `Formula`. It is a shape and what fills
 * the holes, from which the text of either can be written out exactly as typed.
 */
export class Formula implements FormulaParts {
  readonly template: FormulaTemplate;
  readonly references: readonly RelativeReference[];
  readonly literals: readonly string[];
  readonly literalValues: readonly Value[];
  /** A spelling that the references cannot hold, such as `aB01`: what they give, and what was typed. */
  readonly #spelling: [generated: string, typed: string] | undefined;

  /** From the text of the formula in a cell, or from parts that have been read. */
  constructor(source: string | FormulaParts, row: number = 0, column: number = 0) {
    const parts = typeof source === 'string' ? readFormula(source, row, column) : source;
    this.template = parts.template;
    this.references = parts.references;
    this.literals = parts.literals;
    this.literalValues = parts.literalValues;
    this.#spelling = parts.oddSpelling ? [this.textAt(row, column), parts.oddSpelling] : undefined;
  }

  get isSpeltPlainly(): boolean {
    return !this.#spelling;
  }

  /** The names of the functions it calls. */
  get functions(): readonly string[] {
    return this.template.functions;
  }

  /** Whether the two have the same text in any cell. */
  equals(other: Formula | undefined): boolean {
    return (
      this === other ||
      (!!other &&
        this.template.equals(other.template) &&
        this.references.every((reference, index) => sameReference(reference, other.references[index])) &&
        sameItems(this.literals, other.literals) &&
        this.#spelling?.[1] === other.#spelling?.[1])
    );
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
    if (this.#spelling) return false;
    const { pieces, kinds } = this.template;
    let position = matchText(pieces[0], text, 0);
    for (let hole = 0, reference = 0; hole < kinds.length && position >= 0; hole++) {
      position =
        kinds[hole] !== 'literal'
          ? matchReference(this.references[reference++], row, column, text, position)
          : matchText(this.literals[hole - reference], text, position);
      if (position >= 0) position = matchText(pieces[hole + 1], text, position);
    }
    return position === text.length;
  }

  /** The text in a cell. With `targets` the references name those instead, and `#REF!` where there is none. */
  textAt(row: number, column: number, targets?: readonly (Target | undefined)[]): string {
    const { pieces, kinds } = this.template;
    let text = pieces[0];
    for (let hole = 0, index = 0; hole < kinds.length; hole++) {
      if (kinds[hole] !== 'literal') {
        const reference = this.references[index];
        text += targets
          ? stringifyTarget(reference, row, column, targets[index])
          : reference.prefix + stringifyReference(reference, row, column);
        index++;
      } else {
        text += this.literals[hole - index];
      }
      text += pieces[hole + 1];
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
