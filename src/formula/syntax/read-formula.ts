import type { Value } from '../value.js';
import { literalValue } from './constants.js';
import { matchReference } from './match-reference.js';
import { isFixed, parseReference, type RelativeReference } from './relative-reference.js';
import { holesAmong, Shape } from './shape.js';
import { tokenize } from './tokenize.js';

/** A shape, and what fills its holes. */
export interface FormulaParts {
  readonly shape: Shape;
  readonly references: readonly RelativeReference[];
  /** The numbers and texts as they were typed. */
  readonly literals: readonly string[];
  readonly literalValues: readonly Value[];
  /** The whole text, where the parts cannot give it back. */
  readonly oddSpelling?: string;
}

const NONE: readonly never[] = [];

/** A letter for all that compiling a reference depends on: whether it is one cell, and whether its rows are fixed. */
function kindOf(reference: RelativeReference): string {
  const kind = reference.start === reference.end ? 'c' : 'r';
  return isFixed(reference) ? kind.toUpperCase() : kind;
}

/** Formulas are kept by the million, and an array that was pushed to has room to spare. */
function compact<T>(items: T[]): readonly T[] {
  return items.length ? items.slice() : NONE;
}

/** Reads the text of the formula in a cell. Its shape is taken from `shapes`, or else added to them. */
export function readFormula(
  text: string,
  row: number,
  column: number,
  shapes?: Map<string, Shape>,
): FormulaParts {
  const tokens = tokenize(text);
  const holes = holesAmong(tokens);
  const references: RelativeReference[] = [];
  const literals: string[] = [];
  let oddSpelling: string | undefined;
  let key = '';
  let end = 0;
  for (const hole of holes) {
    let kind = 'l';
    if (hole.type === 'reference') {
      const reference = parseReference(hole, row, column);
      references.push(reference);
      kind = kindOf(reference);
      if (matchReference(reference, row, column, hole.text, 0) !== hole.text.length) oddSpelling = text;
    } else {
      literals.push(hole.text);
    }
    // With its length before it, no piece can be mistaken for a hole.
    const piece = text.slice(end, hole.start + hole.prefix.length);
    key += piece.length + kind + piece;
    end = hole.start + hole.text.length;
  }
  key += `.${text.slice(end)}`;
  let shape = shapes?.get(key);
  if (!shape) {
    shape = new Shape(key, text, tokens, holes);
    shapes?.set(key, shape);
  }
  const literalValues = literals.length ? literals.map(literalValue) : NONE;
  return { shape, references: compact(references), literals: compact(literals), literalValues, oddSpelling };
}
