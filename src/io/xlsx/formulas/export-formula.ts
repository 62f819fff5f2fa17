import { type Area, sizeOf, topLeftOf } from '../../../formula/area.js';
import { confineToCell, fitOf, fitted } from './confine-formula.js';
import { withoutIntersections } from './file-operators.js';
import { analyse } from './intersections.js';
import { type ParsedFormula, parseFormula } from './parsed-formula.js';
import type { Scope } from './scope.js';
import { spellFormula } from './spell-formula.js';

export interface ExcelFormula {
  /** Without the `=`. */
  text: string;
  /** A `fixed` array formula is one entered with Ctrl+Shift+Enter, and a `dynamic` one spills. */
  kind: 'ordinary' | 'fixed' | 'dynamic';
}

const FITTED = /^=TAKE\((?:IF\(SEQUENCE\(\d+,\d+\),([^]+)\)|([^]+)),\d+,\d+\)$/;

/** The Ctrl+Shift+Enter formula that this one stands for, if it does. */
function fixedForm(
  { text }: ParsedFormula,
  area: Area,
  scope: Scope,
  home: number,
): ParsedFormula | undefined {
  const [, filled, cut] = FITTED.exec(text) ?? [];
  const inner = (filled ?? cut) && parseFormula(`=${filled ?? cut}`);
  if (!inner || fitted(inner.text, area, !!filled) !== text) return undefined;
  return fitOf(inner, area, scope, home) === 'exact' ? undefined : inner;
}

/** The ordinary formula that means the same as this one, if there is one. */
function ordinaryForm(formula: ParsedFormula, scope: Scope, home: number): ParsedFormula | undefined {
  const bareText = formula.text.includes('@') ? withoutIntersections(formula) : formula.text;
  const bare = bareText !== formula.text && parseFormula(bareText);
  if (bare && confineToCell(bare, scope, home) === formula.text) return bare;
  const { shape, intersected, meetsArray, needsOperator } = analyse(formula, scope, home, 'cell');
  if (shape.kind !== 'value' || intersected.length || meetsArray) return undefined;
  return bare && !needsOperator ? bare : formula;
}

/**
 * The formula of a cell on the sheet `home`, in the oldest form that keeps its meaning, which the most programs
 * read. `area` is what its result fills. Gives `undefined` if Excel cannot hold it.
 */
export function exportFormula(
  text: string,
  area: Area,
  scope: Scope,
  home: number,
): ExcelFormula | undefined {
  const formula = parseFormula(text);
  if (!formula) return undefined;
  const spell = (form: ParsedFormula | undefined, kind: ExcelFormula['kind']): ExcelFormula | undefined => {
    const spelt = form && spellFormula(form, { scope, home, cell: topLeftOf(area) });
    return spelt ? { text: spelt, kind } : undefined;
  };
  const fixed = spell(fixedForm(formula, area, scope, home), 'fixed');
  // One that needs a newer Excel anyway was probably typed with its TAKE, and is better left to spill.
  if (fixed && !fixed.text.includes('_xlfn.')) return fixed;
  const ordinary = sizeOf(area) === 1 ? ordinaryForm(formula, scope, home) : undefined;
  return ordinary ? spell(ordinary, 'ordinary') : spell(formula, 'dynamic');
}
