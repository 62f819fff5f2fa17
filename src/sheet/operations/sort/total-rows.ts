import { type Area, heightOf, intersect, type Position } from '../../../formula/area.js';
import { Formula } from '../../../formula/syntax/formula.js';
import { resolve } from '../../../formula/syntax/relative-reference.js';
import { tokenize } from '../../../formula/syntax/tokenize.js';
import type { SheetModel } from '../../sheet-model.js';
import { isFilledDown, isOnOwnSheet } from './sorted-formulas.js';

const TOTAL_WORD = '(grand |sub)?totals?|totale|sum|summe|gesamt(summe)?|totaal|summa|итого|合計|合计|합계';
/** For totals that came as values, as in a CSV file. */
const TOTAL_LABEL = new RegExp(String.raw`^\s*(${TOTAL_WORD})\s*:?\s*$`, 'i');
/** "Total costs", but also "Total Recall": the numbers decide. */
const LONGER_LABEL = new RegExp(TOTAL_WORD, 'i');
const SUM_TOLERANCE = 1e-9;
const TOTAL_FUNCTION = /^(SUM|SUBTOTAL|AGGREGATE|AVERAGE)$/;

/** The parts of `table` that a formula reads, apart from references to its own row alone. */
function otherRowsRead(
  model: SheetModel,
  formula: Formula,
  row: number,
  column: number,
  table: Area,
): Area[] {
  return formula.references.flatMap((reference) => {
    const read = isOnOwnSheet(model, reference) && intersect(resolve(reference, row, column), table);
    return read && (read.top !== row || read.bottom !== row) ? [read] : [];
  });
}

function sumsUp(model: SheetModel, formula: Formula, row: number, column: number, table: Area): boolean {
  if (isFilledDown(model, formula, row, column, table)) return false;
  // The formula's own cell, as in OFFSET(B5,-1,0), is only an anchor.
  const readsOwnRow = formula.references.some((reference) => {
    const { top, left } = resolve(reference, row, column);
    return top === row && left !== column;
  });
  if (readsOwnRow) return false;
  // A lone formula that reads one fixed cell of the first row, such as a rate, is no total.
  const reads = otherRowsRead(model, formula, row, column, table);
  if (reads.some(({ bottom }) => bottom > table.top)) return true;
  if (!formula.functions.some((name) => TOTAL_FUNCTION.test(name))) return false;
  return reads.length > 0 || tokenize(formula.textAt(row, column)).some(({ type }) => type === 'name');
}

function isSumOfAbove(model: SheetModel, number: number, row: number, column: number, table: Area): boolean {
  let sum = 0;
  model.each({ top: table.top, bottom: row - 1, left: column, right: column }, (value) => {
    if (typeof value === 'number') sum += value;
  });
  return Math.abs(sum - number) <= Math.abs(number) * SUM_TOLERANCE;
}

function isTotalRow(model: SheetModel, row: number, table: Area): boolean {
  let isEmpty = true;
  let isTotal = false;
  let mayBeTotal = false;
  model.each({ ...table, top: row, bottom: row }, (value, _, column) => {
    const entry = model.entry(row, column);
    if (entry instanceof Formula) isTotal = sumsUp(model, entry, row, column, table);
    else if (typeof value === 'number')
      isTotal = mayBeTotal && isSumOfAbove(model, value, row, column, table);
    else if (isEmpty && typeof value === 'string') {
      isTotal = TOTAL_LABEL.test(value);
      mayBeTotal = LONGER_LABEL.test(value);
    }
    isEmpty = false;
    return isTotal;
  });
  return isEmpty || isTotal;
}

/** Guesses how many of a table's last rows are totals, or blank rows among them. */
export function countTotalRows(model: SheetModel, table: Area): number {
  let count = 0;
  while (count < heightOf(table) - 1 && isTotalRow(model, table.bottom - count, table)) count++;
  return count;
}

/** Finds a formula that adds up several of the rows, and would add up different ones after a sort. */
export function findSubtotal(model: SheetModel, body: Area): Position | undefined {
  let found: Position | undefined;
  model.eachEntry(model.store.chunksIn(body), body, (entry, row, column) => {
    if (found || !(entry instanceof Formula) || isFilledDown(model, entry, row, column, body)) return;
    const moves = entry.references.some(({ start, end, hasRows }) => hasRows && start.rowMask && end.rowMask);
    if (moves && otherRowsRead(model, entry, row, column, body).some((read) => heightOf(read) > 1))
      found = { row, column };
  });
  return found;
}
