import { stringifyAddress } from '../../formula/address.js';
import type { Area } from '../../formula/area.js';
import { IDENTIFIER } from '../../formula/reading/looks-numeric.js';
import { Formula, inspectFormula } from '../../formula/syntax/formula.js';
import { normalizeFormula } from '../entries/formulas/normalize-formula.js';
import { isFormulaText } from '../entries/read-input.js';
import { unfilteredParts } from '../range-state/hidden/shown-parts.js';
import type { SheetModel } from '../sheet-model.js';
import type { Input } from '../types.js';

/** The new input for a cell whose text has become `changed`. Throws if a valid formula would break. */
function inputAfter(model: SheetModel, row: number, column: number, input: string, changed: string): Input {
  if (!(model.entry(row, column) instanceof Formula)) {
    // Text may become a number, which is often the aim, but never a formula, and an identifier keeps its digits.
    const wasText = typeof model.value(row, column) === 'string';
    return isFormulaText(changed) || (wasText && IDENTIFIER.test(changed)) ? { text: changed } : changed;
  }
  const error = isFormulaText(changed) && inspectFormula(normalizeFormula(changed, model)).error;
  if (error && !inspectFormula(input).error) {
    throw new Error(
      `Nothing was replaced: ${stringifyAddress(row, column)} would become ${changed}. ${error}`,
    );
  }
  return changed;
}

/** Replaces text in inputs, ignoring case and filtered rows, and counts the cells changed. Needs a transaction. */
export function replaceInCells(
  model: SheetModel,
  areas: readonly Area[],
  query: string,
  replacement: string,
): number {
  if (!query) return 0;
  const pattern = new RegExp(query.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&'), 'giu');
  const couldBeNumber = /^[-+\d.,e]+$/i.test(query);
  // Keyed by address, since the areas may overlap.
  const edits = new Map<string, [row: number, column: number, input: Input]>();
  for (const part of areas.flatMap((area) => unfilteredParts(model.rangeState, area))) {
    model.eachEntry(model.store.chunksIn(part), part, (entry, row, column) => {
      if (typeof entry === 'number' && !couldBeNumber) return;
      const { address, input, value } = model.cell(row, column);
      // An apostrophe that only marks the cell as text is not searched.
      const guard = input === `'${value}` ? "'" : '';
      const text = input.slice(guard.length);
      if (text.search(pattern) < 0) return;
      const changed = text.replace(pattern, () => replacement);
      edits.set(address, [
        row,
        column,
        guard ? changed && { text: changed } : inputAfter(model, row, column, input, changed),
      ]);
    });
  }
  for (const edit of edits.values()) model.setInput(...edit);
  return edits.size;
}
