import { type Area, heightOf, intersect, type Position } from '../../../formula/area.js';
import { Formula } from '../../../formula/syntax/formula.js';
import { resolve } from '../../../formula/syntax/relative-reference.js';
import type { Model } from '../../model.js';
import { isRepeated } from './sorted-formulas.js';

/** For totals that came as values, as in a CSV file. */
const TOTAL_LABEL =
  /^\s*((grand |sub)?totals?|totale|sum|summe|gesamt(summe)?|totaal|summa|итого|合計|合计|합계)\s*:?\s*$/i;

/** The parts of `table`, other than the cell's own row, that a formula reads and would lose sight of if it moved. */
function otherRowsRead(formula: Formula, row: number, column: number, table: Area): Area[] {
  return formula.references.flatMap((reference) => {
    const read = reference.sheet === undefined && intersect(resolve(reference, row, column), table);
    return read && (read.top !== row || read.bottom !== row) ? [read] : [];
  });
}

function isTotalRow(model: Model, row: number, table: Area): boolean {
  let isEmpty = true;
  let isTotal = false;
  model.each({ ...table, top: row, bottom: row }, (value, _, column) => {
    const entry = model.entry(row, column);
    if (entry instanceof Formula) {
      // A lone formula that reads one fixed cell of the first row, such as a rate, is no total.
      const reads = otherRowsRead(entry, row, column, table);
      const isSummary = reads.some(({ bottom }) => bottom > table.top);
      const readsOwnRow = entry.references.some((each) => resolve(each, row, column).top === row);
      isTotal = isSummary && !readsOwnRow && !isRepeated(model, entry, row, column, table);
    } else isTotal = isEmpty && typeof value === 'string' && TOTAL_LABEL.test(value);
    isEmpty = false;
    return isTotal;
  });
  return isEmpty || isTotal;
}

/** How many of a table's last rows sum up those above, with any blank rows among them. */
export function countTotalRows(model: Model, table: Area): number {
  let count = 0;
  while (count < heightOf(table) - 1 && isTotalRow(model, table.bottom - count, table)) count++;
  return count;
}

/** A formula among the rows that adds up several of them, and would add up others once they are sorted. */
export function findSubtotal(model: Model, body: Area): Position | undefined {
  let found: Position | undefined;
  model.eachEntry(model.store.chunksIn(body), body, (entry, row, column) => {
    if (found || !(entry instanceof Formula) || isRepeated(model, entry, row, column, body)) return;
    const moves = entry.references.some(({ start, end, hasRows }) => hasRows && start.rowMask && end.rowMask);
    if (moves && otherRowsRead(entry, row, column, body).some((read) => heightOf(read) > 1))
      found = { row, column };
  });
  return found;
}
