import { type Area, contains, heightOf, translate } from '../../formula/area.js';
import { CellError, type Value } from '../../formula/value.js';
import { type SavedCell, savedDate, savedDuration, savedText } from '../../sheet/entries/saved-cell.js';
import { RangeState } from '../../sheet/range-state/range-state.js';
import type { SheetModel } from '../../sheet/sheet-model.js';
import type { CopiedCell, Payload } from './block.js';

function savedResult(model: SheetModel, value: Value, row: number, column: number): SavedCell {
  if (typeof value === 'string') return savedText(value);
  if (value instanceof CellError) return [value.code, value.code, 'error'];
  const kind = model.temporal(row, column);
  if (!kind) return value;
  return kind === 'duration' ? savedDuration(value as number) : savedDate(value as number);
}

/** `up` is how many rows the part moves to close the gaps above it. */
function copiedCells(model: SheetModel, part: Area, up: number, keepsFormulas: boolean): CopiedCell[] {
  const cells: CopiedCell[] = [];
  model.each(part, (value, row, column) => {
    const saved = model.saved(row, column);
    if (saved !== null && !(typeof saved === 'string' && saved[0] === '=')) {
      cells.push([row - up, column, saved]);
    } else {
      const result = savedResult(model, value, row, column);
      const spill = saved === null && model.spillAt(row, column);
      // Spilled cells that are copied without their formula become values.
      const isOrphan = spill && !contains(part, spill.top, spill.left);
      cells.push(isOrphan || !keepsFormulas ? [row - up, column, result] : [row, column, saved, result]);
    }
  });
  return cells;
}

/**
 * The cells and range state of an area's parts, stacked without gaps. Closing a filter's gaps would make references
 * point at other rows, so with several parts formulas are copied as their results, as in Excel.
 */
export function payloadOf(
  model: SheetModel,
  parts: readonly Area[],
  size: [rows: number, columns: number],
): Payload {
  const [first] = parts;
  let { rangeState } = model;
  let area = first;
  let cells = copiedCells(model, first, 0, parts.length === 1);
  if (parts.length > 1) {
    rangeState = RangeState.EMPTY.copy(rangeState, first, first);
    const rest = parts.slice(1).flatMap((part) => {
      const up = part.top - area.bottom - 1;
      rangeState = rangeState.copy(model.rangeState, part, translate(part, -up, 0));
      area = { ...area, bottom: area.bottom + heightOf(part) };
      return copiedCells(model, part, up, false);
    });
    cells = cells.concat(rest);
  }
  const members = rangeState.with('formats', RangeState.EMPTY.get('formats')).save(area);
  return {
    // `randomUUID` is missing from pages that are served without TLS.
    id: crypto.getRandomValues(new Uint32Array(3)).join('-'),
    area,
    rows: size[0],
    columns: size[1],
    cells,
    formats: rangeState.get('formats').areas(area),
    ...(Object.keys(members).length && { layout: members }),
  };
}
