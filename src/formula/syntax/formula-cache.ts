import { type Area, encloses, type Position, sameArea, WHOLE_SHEET } from '../area.js';
import { Formula } from './formula.js';
import { type RelativeReference, resolve } from './relative-reference.js';

const CAPACITY = 4096;

/** Where the cells of an area end up, or `undefined` when they are gone. */
export type AreaMap = (area: Area, reference: RelativeReference) => Area | undefined;

/** Gives one sheet's formulas of the same shape the same `Formula`. */
export class FormulaCache {
  readonly #byKey = new Map<string, Formula>();

  /** `likely` is tried first, which spares a filled-down formula its scan. */
  parse(text: string, row: number, column: number, likely?: Formula): Formula {
    if (likely?.matches(text, row, column) && likely.fitsAt(row, column)) return likely;
    const formula = new Formula(text, row, column);
    const known = this.#byKey.get(formula.key);
    if (known) return known;
    if (this.#byKey.size === CAPACITY) this.#byKey.clear();
    this.#byKey.set(formula.key, formula);
    return formula;
  }

  /** The formula as a copy at this place has it: references that fall off the sheet become `#REF!`. */
  copy(formula: Formula, row: number, column: number): Formula {
    if (formula.fitsAt(row, column)) return formula;
    const areas = formula.references
      .map((reference) => resolve(reference, row, column))
      .map((area) => (encloses(WHOLE_SHEET, area) ? area : undefined));
    return this.parse(formula.textAt(row, column, areas), row, column);
  }

  /** Makes a function that moves a formula and points its references at where `map` sends their cells. */
  rewriter(map: AreaMap): (formula: Formula, from: Position, to: Position) => Formula {
    // Neighbours of one shape nearly always come out as one shape again.
    let lastFormula: Formula | undefined;
    let lastResult: Formula;
    return (formula, from, to) => {
      const areas = formula.references.map((reference) =>
        map(resolve(reference, from.row, from.column), reference),
      );
      const likely = formula === lastFormula ? lastResult : formula;
      const matches =
        likely.references.length === areas.length &&
        areas.every(
          (area, index) => area && sameArea(area, resolve(likely.references[index], to.row, to.column)),
        );
      lastFormula = formula;
      lastResult = matches
        ? likely
        : this.parse(formula.textAt(from.row, from.column, areas), to.row, to.column);
      return lastResult;
    };
  }
}
