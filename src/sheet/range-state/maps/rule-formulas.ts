import { LAST_COLUMN, LAST_ROW, type Position } from '../../../formula/area.js';
import { Formula } from '../../../formula/syntax/formula.js';
import { resolve } from '../../../formula/syntax/relative-reference.js';

/** The members of a rule in which a string that starts with `=` is a formula. */
const FORMULA_MEMBERS: ReadonlySet<string> = new Set(['formula', 'value', 'to', 'min', 'max']);

/** Maps a rule's formulas at any depth. Returns the same object if none changes. */
export function mapFormulas<T>(data: T, change: (formula: string) => string): T {
  if (typeof data !== 'object' || data === null) return data;
  let copy: Record<string, unknown> | undefined;
  for (const [member, value] of Object.entries(data)) {
    const isFormula = typeof value === 'string' && value[0] === '=' && FORMULA_MEMBERS.has(member);
    const changed: unknown = isFormula ? change(value) : mapFormulas(value, change);
    if (changed !== value)
      (copy ??= Object.assign(Array.isArray(data) ? [] : {}, data) as Record<string, unknown>)[member] =
        changed;
  }
  return copy ? (Object.freeze(copy) as T) : data;
}

/** A formula as if copied from one cell to another. As in Excel's rules, references wrap round the sheet's edges. */
export function rebaseFormula(text: string, from: Position, to: Position): string {
  const formula = new Formula(text, from.row, from.column);
  const areas = formula.references.map((reference) => {
    const { top, left, bottom, right } = resolve(reference, to.row, to.column);
    return {
      top: top & LAST_ROW,
      left: left & LAST_COLUMN,
      bottom: bottom & LAST_ROW,
      right: right & LAST_COLUMN,
    };
  });
  return formula.textAt(to.row, to.column, areas);
}
