import { isVerbatim, plainInput } from '../../sheet/entries/entry.js';
import type { SheetModel } from '../../sheet/sheet-model.js';

const WIDE_COLUMN = 40;

/** A cell's text in a list of choices: formatted if it has a format, and otherwise with every digit. */
export function labelOf(model: SheetModel, row: number, column: number): string {
  const value = model.value(row, column);
  if (typeof value !== 'number') return typeof value === 'string' ? value : plainInput(value, model.locale);
  if (model.format(row, column) || model.temporal(row, column))
    return model.cell(row, column, WIDE_COLUMN).display;
  const entry = model.entry(row, column);
  return isVerbatim(entry) ? entry.input : plainInput(value, model.locale);
}
