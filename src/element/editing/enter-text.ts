import { type Area, areaOf, type Position } from '../../formula/area.js';
import { inspectFormula } from '../../formula/syntax/formula.js';
import type { InputWarning } from '../../sheet/entries/input-warning.js';
import { TEXT_FORMAT } from '../../sheet/entries/read-input.js';
import { enterUserInput, readUserInput } from '../../sheet/entries/user-input/enter-user-input.js';
import { fillEntry } from '../../sheet/operations/fill.js';
import type { SheetModel } from '../../sheet/sheet-model.js';
import type { Actions, Outcome } from '../core/actions.js';
import type { Status } from '../core/status.js';
import type { Widget } from '../core/widget.js';
import type { Locks } from '../locks/locks.js';
import { errorOf } from '../ui/full-value.js';
import { openCalls } from './formula-text.js';
import { withTotals } from './with-totals.js';

export interface EnterNeeds {
  widget: Widget;
  status: Status;
  actions: Actions;
  locks: Locks;
}

/** Adds closing brackets, if those are all that a formula lacks. */
function closeBrackets(model: SheetModel, { row, column }: Position, text: string): string {
  const closed = text + ')'.repeat(openCalls(text.replace(/^[-+]/, '=$&')).length);
  if (closed === text || model.format(row, column) === TEXT_FORMAT) return text;
  const { input } = readUserInput(model, row, column, closed);
  return input[0] === '=' && !inspectFormula(input).error ? closed : text;
}

/** Enters `text` in a cell of the sheet in view, and copies the cell over `areas`. With no text it only copies. */
export function enterText(
  core: EnterNeeds,
  position: Position,
  text: string | undefined,
  areas: readonly Area[],
): Outcome {
  const { widget, status, actions } = core;
  const { model } = widget;
  const { row, column } = position;
  let warning: InputWarning | undefined;
  const write = (): void => {
    if (text !== undefined)
      warning = enterUserInput(model, row, column, closeBrackets(model, position, text));
    for (const area of areas) fillEntry(model, position, area);
  };
  const entered = areas.length === 1 ? areas[0] : areaOf(row, column);
  const outcome = actions.run('edit', () => withTotals(core, entered, write));
  if (!outcome || text === undefined) return outcome;
  // The selection is about to move, which hides the cell's popup, so the status line shows any problem.
  const cell = model.cell(row, column);
  const remark = errorOf(cell) ?? warning?.(widget.strings);
  if (remark) status.inform(`${cell.address}: ${remark}`, 'warning');
  return outcome;
}
