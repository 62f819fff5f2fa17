import { shiftPoint } from '../../../format/decimal.js';
import type { Position } from '../../../formula/area.js';
import { temporalText } from '../../../formula/date-serial.js';
import { Reference } from '../../../formula/value-grid.js';
import { CellError } from '../../../formula/value.js';
import { isPercentFormat, timeTraitsOf } from '../../../sheet/display/format-traits.js';
import { plainInput } from '../../../sheet/entries/entry.js';
import { numberInput } from '../../../sheet/entries/read-input.js';
import { choiceKey, choicesAt } from '../../../sheet/range-state/validation/cell-validator.js';
import type { ListRule } from '../../../sheet/range-state/validation/types.js';
import type { SheetModel } from '../../../sheet/sheet-model.js';
import { labelOf } from '../../ui/label-of.js';

export interface ListChoice {
  key: string;
  label: string;
  /** The input that enters this choice. */
  text: string;
}

/** A choice from a cell is labelled as that cell shows it, and a date is entered as a date. */
function numberChoice(value: number, source: SheetModel, row: number, column: number): Partial<ListChoice> {
  const timeKind = timeTraitsOf(source.format(row, column))?.kind;
  const temporal = source.temporal(row, column) ?? (timeKind && (timeKind === 'date' ? 'date' : 'duration'));
  const { input } = source.cell(row, column);
  const isTyped = !!source.temporal(row, column) && !!input && input[0] !== '=';
  return { label: labelOf(source, row, column), text: isTyped ? input : temporalText(value, temporal) };
}

export function listChoices(model: SheetModel, rule: ListRule, at: Position): ListChoice[] {
  const grid = choicesAt(model, rule, at);
  const isPercent = isPercentFormat(model.format(at.row, at.column));
  const choices = new Map<string, ListChoice>();
  grid.each((value, row, column) => {
    if (value instanceof CellError || value === '') return;
    const key = choiceKey(value);
    if (choices.has(key)) return;
    const isNumber = typeof value === 'number';
    // In a percent cell, a bare number is read as a percentage.
    const plain =
      isNumber && isPercent
        ? `${numberInput(shiftPoint(value, 2), model.locale)}%`
        : plainInput(value, model.locale);
    // A leading sign could be taken for the start of a formula.
    const typed = typeof value === 'string' && /^[-+]/.test(plain) ? `'${plain}` : plain;
    const { label = typeof value === 'string' ? value : plain, text = typed } =
      isNumber && grid instanceof Reference
        ? numberChoice(value, model.workbook.model(grid.sheet.id), grid.top + row, grid.left + column)
        : {};
    choices.set(key, { key, label, text });
  }, true);
  return [...choices.values()];
}
