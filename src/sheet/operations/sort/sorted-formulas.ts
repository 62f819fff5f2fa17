// Moving every sorted formula like a copy, as other spreadsheets do, would silently turn =B2/B5 into =B4/B7.
import { type Area, encloses, intersect, type Position } from '../../../formula/area.js';
import { Formula } from '../../../formula/syntax/formula.js';
import { type RelativeReference, resolve } from '../../../formula/syntax/relative-reference.js';
import { sameName } from '../../../formula/workbook-structure.js';
import type { SheetModel } from '../../sheet-model.js';

export function isOnOwnSheet(model: SheetModel, { sheet, lastSheet }: RelativeReference): boolean {
  return sheet === undefined || (lastSheet === undefined && sameName(sheet, model.name));
}

function isRelative({ start, end }: RelativeReference): boolean {
  return !!(start.rowMask || end.rowMask);
}

function isOwnRow({ start, end }: RelativeReference): boolean {
  return !!start.rowMask && !!end.rowMask && !start.row && !end.row;
}

export function isFilledDown(
  model: SheetModel,
  formula: Formula,
  row: number,
  column: number,
  table: Area,
): boolean {
  return [row - 1, row + 1].some((neighbour) => {
    const entry = neighbour >= table.top && neighbour <= table.bottom && model.entry(neighbour, column);
    return entry instanceof Formula && entry.equals(formula);
  });
}

/** Whether each formula below the first row builds on the row above, like a running balance. A sort skips these. */
export function isRunningColumn(model: SheetModel, area: Area, column: number): boolean {
  const { top, bottom } = area;
  const first = model.entry(top, column);
  const step = model.entry(top + 1, column);
  if (!(step instanceof Formula) || !(first === null || first instanceof Formula)) return false;
  const reads = step.references.filter(
    (reference) => isOnOwnSheet(model, reference) && isRelative(reference),
  );
  const readsRowAbove = reads.some((each) =>
    encloses({ ...area, bottom: top }, resolve(each, top + 1, column)),
  );
  if (!readsRowAbove || step.references.some((each) => !isOnOwnSheet(model, each) && isRelative(each)))
    return false;
  for (let row = top + 2; row <= bottom; row++) {
    const entry = model.entry(row, column);
    if (!(entry instanceof Formula && entry.equals(step))) return false;
  }
  return true;
}

/**
 * A cell's formula after a sort, or `undefined` if a plain copy will do. `targets` has each row's new position.
 * References to the own row move along, as do all on the sheet if the formula is filled down. Others keep their cells.
 */
export function sortedFormula(
  model: SheetModel,
  formula: Formula,
  from: Position,
  area: Area,
  targets: Int32Array,
): Formula | undefined {
  const to = { row: targets[from.row - area.top], column: from.column };
  const isCopied = (reference: RelativeReference): boolean =>
    !isRelative(reference) ||
    (isOnOwnSheet(model, reference) &&
      (isOwnRow(reference) || isFilledDown(model, formula, from.row, from.column, area)));
  if (formula.references.every(isCopied)) return undefined;
  return model.formulas.rewriter((read, reference) => {
    if (isCopied(reference)) return resolve(reference, to.row, to.column);
    const isSorted = isOnOwnSheet(model, reference) && read.top === read.bottom && intersect(read, area);
    const row = targets[read.top - area.top];
    return isSorted ? { ...read, top: row, bottom: row } : read;
  })(formula, from, to);
}
