import { type Area, encloses, type Position, sameArea, WHOLE_SHEET } from '../area.js';
import { type FormulaTemplate, hashText } from './formula-template.js';
import { Formula, type TargetArea } from './formula.js';
import { readFormula } from './read-formula.js';
import { hashReference, pointAt, type RelativeReference, resolve } from './relative-reference.js';

const CAPACITY = 4096;
const MAX_RECENT = 6;

/** Where the cells of an area move to, or `undefined` if they are deleted. */
export type AreaMap = (area: Area, reference: RelativeReference) => TargetArea | undefined;

function hashOf({ template, references, literals }: Formula): number {
  let hash = template.hash;
  for (const reference of references) hash = Math.imul(hash, 31) + hashReference(reference);
  for (const literal of literals) hash = hashText(hash, literal);
  return hash & 0x3fffffff;
}

function pointsAt(formula: Formula, targets: readonly TargetArea[], { row, column }: Position): boolean {
  return targets.every((target, index) => sameArea(target, resolve(formula.references[index], row, column)));
}

/** Interns formulas and their templates, so that equal ones share an object. */
export class FormulaCache {
  readonly #templates = new Map<number, FormulaTemplate>();
  readonly #byHash = new Map<number, Formula>();
  /** The latest formulas that were parsed twice: rows often alternate between a few formulas. */
  readonly #recent: Formula[] = [];

  /** `likely` is tried first, which saves tokenizing a filled-down formula. */
  parse(text: string, row: number, column: number, likely?: Formula): Formula {
    const similar = likely?.fitsAt(row, column) ? likely : undefined;
    if (similar?.matches(text, row, column)) return similar;
    for (const recent of this.#recent) {
      if (recent !== similar && recent.matches(text, row, column) && recent.fitsAt(row, column))
        return recent;
    }
    if (this.#templates.size === CAPACITY) this.#templates.clear();
    const read = new Formula(readFormula(text, row, column, this.#templates, similar), row, column);
    const formula = this.#intern(read);
    if (formula !== read && this.#recent.unshift(formula) > MAX_RECENT) this.#recent.pop();
    return formula;
  }

  /** The formula as copied to this cell: references that fall off the sheet become `#REF!`. */
  copy(formula: Formula, row: number, column: number): Formula {
    if (formula.fitsAt(row, column)) return formula;
    const areas = formula.references
      .map((reference) => resolve(reference, row, column))
      .map((area) => (encloses(WHOLE_SHEET, area) ? area : undefined));
    return this.parse(formula.textAt(row, column, areas), row, column);
  }

  /** Returns a function that moves a formula and redirects its references through `map`. */
  rewriter(map: AreaMap): (formula: Formula, from: Position, to: Position) => Formula {
    // Neighbours that share a formula nearly always share the result too.
    let lastFormula: Formula | undefined;
    let lastResult: Formula;
    return (formula, from, to) => {
      const { template, references, literals, literalValues } = formula;
      const targets = references.map((reference) =>
        map(resolve(reference, from.row, from.column), reference),
      );
      const keepsTemplate = targets.every(
        (target): target is TargetArea => !!target && target.sheet === undefined,
      );
      if (keepsTemplate && pointsAt(formula, targets, to)) return formula;
      if (!keepsTemplate || !formula.isSpeltPlainly) {
        return this.parse(formula.textAt(from.row, from.column, targets), to.row, to.column);
      }
      if (formula === lastFormula && pointsAt(lastResult, targets, to)) return lastResult;
      const moved = references.map((reference, index) => pointAt(reference, from, targets[index], to));
      lastFormula = formula;
      return (lastResult = this.#intern(
        new Formula({ template, references: moved, literals, literalValues }),
      ));
    };
  }

  #intern(formula: Formula): Formula {
    const hash = hashOf(formula);
    const known = this.#byHash.get(hash);
    if (formula.equals(known)) return known!;
    if (this.#byHash.size === CAPACITY) this.#byHash.clear();
    this.#byHash.set(hash, formula);
    return formula;
  }
}
