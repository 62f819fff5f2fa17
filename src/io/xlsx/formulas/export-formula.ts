import { type Area, sizeOf, topLeftOf } from '../../../formula/area.js';
import { withoutIntersections } from './file-operators.js';
import { findIntersections } from './intersections.js';
import { fitToArea, resultFit, withIntersections } from './legacy-formulas.js';
import { type ParsedFormula, parseFormula } from './parsed-formula.js';
import { serializeFormula } from './serialize-formula.js';
import type { SymbolTable } from './symbol-table.js';

export interface ExcelFormula {
  /** Without the `=`. */
  text: string;
  /** A `fixed` array formula is one entered with Ctrl+Shift+Enter, and a `dynamic` one spills. */
  kind: 'ordinary' | 'fixed' | 'dynamic';
}

const FITTED = /^=TAKE\((?:IF\(SEQUENCE\(\d+,\d+\),([^]+)\)|([^]+)),\d+,\d+\)$/;

/** The inverse of `fitToArea`: the Ctrl+Shift+Enter formula that imports as this text, if there is one. */
function fixedForm(
  { text }: ParsedFormula,
  area: Area,
  symbols: SymbolTable,
  sheetId: number,
): ParsedFormula | undefined {
  const [, filled, cut] = FITTED.exec(text) ?? [];
  const inner = (filled ?? cut) && parseFormula(`=${filled ?? cut}`);
  if (!inner || fitToArea(inner.text, area, !!filled) !== text) return undefined;
  return resultFit(inner, area, symbols, sheetId) === 'exact' ? undefined : inner;
}

/** The equivalent ordinary (non-array) formula, if there is one. */
function ordinaryForm(
  formula: ParsedFormula,
  symbols: SymbolTable,
  sheetId: number,
): ParsedFormula | undefined {
  const bareText = formula.text.includes('@') ? withoutIntersections(formula) : formula.text;
  const bare = bareText !== formula.text && parseFormula(bareText);
  if (bare && withIntersections(bare, symbols, sheetId) === formula.text) return bare;
  const found = findIntersections(formula, symbols, sheetId, 'cell');
  if (found.size.kind !== 'value' || found.intersected.length || found.needsArrayFormula) return undefined;
  return bare && !found.needsAtSign ? bare : formula;
}

/** The oldest, most portable form of a formula whose result fills `area`; `undefined` if Excel cannot hold it. */
export function exportFormula(
  text: string,
  area: Area,
  symbols: SymbolTable,
  sheetId: number,
): ExcelFormula | undefined {
  const formula = parseFormula(text);
  if (!formula) return undefined;
  const write = (form: ParsedFormula | undefined, kind: ExcelFormula['kind']): ExcelFormula | undefined => {
    const body = form && serializeFormula(form, { symbols, sheetId, cell: topLeftOf(area) });
    return body ? { text: body, kind } : undefined;
  };
  const fixed = write(fixedForm(formula, area, symbols, sheetId), 'fixed');
  // A formula that needs a newer Excel anyway was probably typed with its TAKE, so it stays dynamic.
  if (fixed && !fixed.text.includes('_xlfn.')) return fixed;
  const ordinary = sizeOf(area) === 1 ? ordinaryForm(formula, symbols, sheetId) : undefined;
  return ordinary ? write(ordinary, 'ordinary') : write(formula, 'dynamic');
}
