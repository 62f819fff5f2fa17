import { isTyped, plainInput } from '../../sheet/entries/entry.js';
import type { SheetModel } from '../../sheet/sheet-model.js';

const ROOMY_COLUMN = 40;

/** A cell's value as a list names it: in its format if it has one, and otherwise with every digit. */
export function labelOf(model: SheetModel, row: number, column: number): string {
  const value = model.value(row, column);
  if (typeof value !== 'number') return typeof value === 'string' ? value : plainInput(value, model.locale);
  if (model.format(row, column) || model.temporal(row, column))
    return model.cell(row, column, ROOMY_COLUMN).display;
  const entry = model.entry(row, column);
  return isTyped(entry) ? entry.input : plainInput(value, model.locale);
}
