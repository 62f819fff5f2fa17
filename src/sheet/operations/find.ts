import type { Area, Position } from '../../formula/area.js';
import { numberInput } from '../entries/read-input.js';
import { isColumnHidden, isRowHidden } from '../range-state/hidden/is-hidden.js';
import type { SheetModel } from '../sheet-model.js';

/** In rows. Searching block by block finds a near match without scanning the rest. */
const BLOCK = 256;

/** The next visible cell, by rows and wrapping to `from`, whose display, input or value has the query in any case. */
export function findCell(
  model: SheetModel,
  query: string,
  within: Area,
  from: Position,
  backwards: boolean,
): Position | undefined {
  const wanted = query.toLowerCase();
  // A plain number has no letter but `e`, so most queries need not format it.
  const couldBeNumber = !/[a-df-z]/.test(wanted);
  const matches = (value: unknown, row: number, column: number): boolean => {
    if (isRowHidden(model.rangeState, row) || isColumnHidden(model.rangeState, column)) return false;
    const isNumber = typeof value === 'number';
    const source = model.store.sourceAt(row, column);
    if (isNumber && !couldBeNumber && !source && !model.format(row, column)) return false;
    const { display, input } = model.cell(row, column);
    const texts = [display, input, isNumber ? numberInput(value, model.locale) : ''];
    return texts.some((text) => text.toLowerCase().includes(wanted));
  };

  const direction = backwards ? -1 : 1;
  const blocks = Math.ceil(model.extent(within)[0] / BLOCK);
  const startBlock = Math.min(Math.max(Math.floor((from.row - within.top) / BLOCK), 0), blocks - 1);
  for (let step = 0; wanted && blocks && step <= blocks; step++) {
    const top = within.top + ((startBlock + direction * step + blocks) % blocks) * BLOCK;
    let found: Position | undefined;
    model.each({ ...within, top, bottom: Math.min(top + BLOCK - 1, within.bottom) }, (value, row, column) => {
      const isAhead = step > 0 || direction * (row - from.row || column - from.column) > 0;
      if (isAhead && matches(value, row, column)) found = { row, column };
      return !!found && !backwards;
    });
    if (found) return found;
  }
  return undefined;
}
