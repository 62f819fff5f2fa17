import type { Value } from '../value.js';
import { literalValue } from './constants.js';
import {
  type FormulaScan,
  FormulaTemplate,
  hashTemplate,
  type HoleKind,
  holesAmong,
  sameItems,
} from './formula-template.js';
import { matchReference } from './match-reference.js';
import { hasFixedRows, parseReference, type RelativeReference } from './relative-reference.js';
import { tokenize } from './tokenize.js';

/** A template, and what fills its holes. */
export interface FormulaParts {
  readonly template: FormulaTemplate;
  readonly references: readonly RelativeReference[];
  /** The numbers and texts as they were typed. */
  readonly literals: readonly string[];
  readonly literalValues: readonly Value[];
  /** The whole text, if the parts cannot reproduce it. */
  readonly oddSpelling?: string;
}

const NO_PARTS: Omit<FormulaParts, 'template'> = { references: [], literals: [], literalValues: [] };

function kindOf(reference: RelativeReference): HoleKind {
  if (reference.start === reference.end) return hasFixedRows(reference) ? 'fixed cell' : 'cell';
  return hasFixedRows(reference) ? 'fixed range' : 'range';
}

function templateOf(scan: FormulaScan, cache: Map<number, FormulaTemplate> | undefined): FormulaTemplate {
  const known = cache?.get(hashTemplate(scan));
  if (known?.matches(scan)) return known;
  const template = new FormulaTemplate(scan);
  cache?.set(template.hash, template);
  return template;
}

/** Formulas are stored by the million, so an array is shared if possible, or else copied to drop spare capacity. */
function shareOrCopy<T>(items: T[], similar: readonly T[], none: readonly T[]): readonly T[] {
  return !items.length ? none : sameItems(items, similar) ? similar : items.slice();
}

/**
 * Splits a cell's formula into parts. `templates` is a cache by hash. Parts equal to those of `similar`, a formula
 * that fits in the cell, are shared with it.
 */
export function readFormula(
  text: string,
  row: number,
  column: number,
  templates?: Map<number, FormulaTemplate>,
  similar: Omit<FormulaParts, 'template'> = NO_PARTS,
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
  const literals = shareOrCopy(typed, similar.literals, NO_PARTS.literals);
  return {
    template: templateOf({ text, tokens, holes, kinds }, templates),
    references: shareOrCopy(references, similar.references, NO_PARTS.references),
    literals,
    literalValues: literals === similar.literals ? similar.literalValues : literals.map(literalValue),
    oddSpelling,
  };
}
