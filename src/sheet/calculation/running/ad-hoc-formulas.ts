import { parseArea } from '../../../formula/address.js';
import type { Position } from '../../../formula/area.js';
import { precedentArea } from '../../../formula/evaluation/references/cell-references.js';
import { FormulaCache } from '../../../formula/syntax/formula-cache.js';
import type { Formula } from '../../../formula/syntax/formula.js';
import { tokenize } from '../../../formula/syntax/tokenize.js';
import { type Operand, Reference } from '../../../formula/value-grid.js';
import { failureOf } from './evaluator.js';
import type { RunningFormula, TrackedReader } from './running-formula.js';

const MAX_TEXTS = 1024;
/** A name may itself be an INDIRECT, to that very name. */
const MAX_INDIRECTIONS = 8;

const REFERENCE_TOKENS = ['reference', 'name', 'table'];

/** Whether a text is one reference, name or part of a table, or a range between two, with or without a `#`. */
function isReferenceText(text: string): boolean {
  const tokens = tokenize(text);
  const written = tokens.map(({ type, text }) =>
    REFERENCE_TOKENS.includes(type) ? 'r' : type === 'operator' ? text : '?',
  );
  return /^r(:r|#)?$/.test(written.join(''));
}

/** Evaluates texts that are in no cell: the formulas of rules, and what INDIRECT is given. */
export class AdHocFormulas {
  readonly #running: RunningFormula;
  readonly #formulas = new FormulaCache();
  readonly #byText = new Map<string, { origin: Position; formula: Formula }>();

  constructor(running: RunningFormula) {
    this.#running = running;
  }

  /** No cell may be dirty. A result that is a reference is given as one, and not as its value. */
  evaluate(sheet: TrackedReader, text: string, origin: Position, { row, column }: Position): Operand {
    const formula = this.#formulas.copy(this.#parse(text, origin), row, column);
    const running = this.#running;
    running.calls.depth = 0;
    running.begin(sheet, row, column, formula, undefined);
    try {
      return sheet.tracked.adHocPrograms.get(formula, row, column).evaluate();
    } catch (thrown) {
      return failureOf(thrown);
    }
  }

  /** See `Context.resolve`. */
  resolve(text: string): Operand | undefined {
    const running = this.#running;
    const { sheet, row, column, formula: outer } = running;
    const area = parseArea(text);
    if (area) return Reference.dynamic(sheet, area);
    if (!isReferenceText(text) || running.indirections === MAX_INDIRECTIONS) return undefined;
    if (running.program) running.program.readsStructure = true;
    const formula = this.#formulas.parse(`=${text}`, row, column);
    const { precedents, evaluate } = sheet.tracked.adHocPrograms.get(formula, row, column);
    for (const precedent of precedents)
      running.addDependency(precedent.sheet, precedentArea(precedent, formula, row, column));
    running.formula = formula;
    running.indirections++;
    const result = evaluate();
    running.indirections--;
    running.formula = outer;
    return result;
  }

  #parse(text: string, { row, column }: Position): Formula {
    const known = this.#byText.get(text);
    if (known?.origin.row === row && known.origin.column === column) return known.formula;
    if (this.#byText.size === MAX_TEXTS) this.#byText.clear();
    const formula = this.#formulas.parse(text, row, column);
    this.#byText.set(text, { origin: { row, column }, formula });
    return formula;
  }
}
