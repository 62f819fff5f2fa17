import { type Area, LAST_COLUMN, LAST_ROW } from '../area.js';
import { asCellError, type Value } from '../value.js';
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

/** Where a reference is to point. `sheet` sets its prefix: `null` removes it, and `undefined` keeps it. */
export interface TargetArea extends Area {
  readonly sheet?: string | null;
}

function isOnSheet(corner: Corner, row: number, column: number): boolean {
  // As unsigned numbers, negative ones are past the end too.
  return rowOf(corner, row) >>> 0 <= LAST_ROW && columnOf(corner, column) >>> 0 <= LAST_COLUMN;
}

function targetText(reference: RelativeReference, row: number, column: number, target?: TargetArea): string {
  if (!target) return `${reference.prefix}#REF!`;
  const { sheet } = target;
  const prefix = sheet === undefined ? reference.prefix : sheet === null ? '' : stringifyPrefix(sheet);
  return prefix + stringifyReference(reference, row, column, target);
}

/**
 * A position-independent formula: `=A1*2` in B1 and `=A2*2` in B2 are one `Formula`. Its template, references and
 * literals give back the text of either exactly as typed.
 */
export class Formula implements FormulaParts {
  readonly template: FormulaTemplate;
  readonly references: readonly RelativeReference[];
  readonly literals: readonly string[];
  readonly literalValues: readonly Value[];
  /** Set if the references cannot reproduce the typed text, as with `aB01`. */
  readonly #spelling: [generated: string, typed: string] | undefined;

  /** `row` and `column` are the cell that `source` was written in. */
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

  /** Whether all its references are on the sheet when it is in this cell. */
  fitsAt(row: number, column: number): boolean {
    for (const { start, end } of this.references) {
      if (!isOnSheet(start, row, column) || !isOnSheet(end, row, column)) return false;
    }
    return true;
  }

  /** A much faster `textAt(row, column) === text`, for a cell where the formula fits. */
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

  /** `targets` redirects the references, and an `undefined` target gives `#REF!`. */
  textAt(row: number, column: number, targets?: readonly (TargetArea | undefined)[]): string {
    const { pieces, kinds } = this.template;
    let text = pieces[0];
    for (let hole = 0, index = 0; hole < kinds.length; hole++) {
      if (kinds[hole] !== 'literal') {
        const reference = this.references[index];
        text += targets
          ? targetText(reference, row, column, targets[index])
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

/** A formula's syntax error, if any, and the functions that it calls. Needs no sheet. */
export function inspectFormula(text: string): { error?: string; functions: string[] } {
  const functions = functionsIn(tokenize(text));
  try {
    parse(text);
    return { functions };
  } catch (thrown) {
    return { error: asCellError(thrown).message, functions };
  }
}
