import type { Value } from '../value.js';
import { literalValue } from './constants.js';
import {
  FormulaTemplate,
  hashTemplate,
  type HoleKind,
  holesAmong,
  sameItems,
  type Scanned,
} from './formula-template.js';
import { matchReference } from './match-reference.js';
import { isFixed, parseReference, type RelativeReference } from './relative-reference.js';
import { tokenize } from './tokenize.js';

/** A shape, and what fills its holes. */
export interface FormulaParts {
  readonly template: FormulaTemplate;
  readonly references: readonly RelativeReference[];
  /** The numbers and texts as they were typed. */
  readonly literals: readonly string[];
  readonly literalValues: readonly Value[];
  /** The whole text, where the parts cannot give it back. */
  readonly oddSpelling?: string;
}

const NOTHING: Omit<FormulaParts, 'template'> = { references: [], literals: [], literalValues: [] };

function kindOf(reference: RelativeReference): HoleKind {
  if (reference.start === reference.end) return isFixed(reference) ? 'fixed cell' : 'cell';
  return isFixed(reference) ? 'fixed range' : 'range';
}

function templateOf(scanned: Scanned, templates: Map<number, FormulaTemplate> | undefined): FormulaTemplate {
  const known = templates?.get(hashTemplate(scanned));
  if (known?.describes(scanned)) return known;
  const template = new FormulaTemplate(scanned);
  templates?.set(template.hash, template);
  return template;
}

/** Formulas are kept by the million, so a list is shared where it can be, and else has no room to spare. */
function kept<T>(items: T[], similar: readonly T[], none: readonly T[]): readonly T[] {
  return !items.length ? none : sameItems(items, similar) ? similar : items.slice();
}

/**
 * Reads the text of the formula in a cell. Its shape is taken from `shapes`, or else added to them. What it has in
 * common with `similar`, a formula that fits in that cell, is shared with that.
 */
export function readFormula(
  text: string,
  row: number,
  column: number,
  templates?: Map<number, FormulaTemplate>,
  similar: Omit<FormulaParts, 'template'> = NOTHING,
): FormulaParts {
  const tokens = tokenize(text);
  const holes = holesAmong(tokens);
  const kinds: HoleKind[] = [];
  const references: RelativeReference[] = [];
  const typed: string[] = [];
  let oddSpelling: string | undefined;
  for (const hole of holes) {
    if (hole.type !== 'reference') {
      kinds.push('literal');
      typed.push(hole.text);
      continue;
    }
    let reference: RelativeReference | undefined = similar.references[references.length];
    if (!reference || matchReference(reference, row, column, hole.text, 0) !== hole.text.length) {
      reference = parseReference(hole, row, column);
      if (matchReference(reference, row, column, hole.text, 0) !== hole.text.length) oddSpelling = text;
    }
    kinds.push(kindOf(reference));
    references.push(reference);
  }
  const literals = kept(typed, similar.literals, NOTHING.literals);
  return {
    template: templateOf({ text, tokens, holes, kinds }, templates),
    references: kept(references, similar.references, NOTHING.references),
    literals,
    literalValues: literals === similar.literals ? similar.literalValues : literals.map(literalValue),
    oddSpelling,
  };
}
