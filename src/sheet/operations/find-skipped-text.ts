import { type Area, heightOf, sizeOf } from '../../formula/area.js';
import { IDENTIFIER, looksNumeric } from '../../formula/reading/looks-numeric.js';
import type { SheetModel } from '../sheet-model.js';

/** Functions that silently skip the text in a range. */
const TOTALS = /^(SUM(IFS?|PRODUCT)?|AVERAGE(IFS?)?|SUBTOTAL|AGGREGATE|MIN|MAX|MEDIAN|PRODUCT)$/;
/** Such as 5 kg, 1万, 12.5¹, ~40 and 1/2, which among numbers were probably meant to count. */
const WITH_UNIT = /^\s*(?:[^\p{L}\d\s]{1,2}|\p{L}{1,3}\.\s)?[1-9][\d\s.,'’/]{0,20}(?:[^\d\s]{1,4}\s*)?$/u;
const SEARCH_ROWS = 100;

function hasNumberInLine(model: SheetModel, area: Area, row: number, column: number): boolean {
  // Only the cell's own column counts, since a wide range may have a column of codes.
  const line =
    heightOf(area) > 1
      ? {
          top: Math.max(area.top, row - SEARCH_ROWS),
          bottom: Math.min(area.bottom, row + SEARCH_ROWS),
          left: column,
          right: column,
        }
      : area;
  let found = false;
  model.each(line, (value) => (found = typeof value === 'number'));
  return found;
}

/** Whether a cell holds text that looks like a number, among numbers, in a range that a formula adds up. */
export function isSkippedText(model: SheetModel, row: number, column: number): boolean {
  const value = model.value(row, column);
  if (
    typeof value !== 'string' ||
    IDENTIFIER.test(value) ||
    !(WITH_UNIT.test(value) || looksNumeric(value, model.locale))
  )
    return false;
  return model.workbook.calculator.someDependent(
    model.id,
    row,
    column,
    (formula, area) =>
      sizeOf(area) > 1 &&
      formula.functions.some((name) => TOTALS.test(name)) &&
      hasNumberInLine(model, area, row, column),
  );
}
