import {
  type Area,
  areaOf,
  boundingBox,
  heightOf,
  isWholeColumns,
  isWholeRows,
  LAST_ROW,
  sizeOf,
  widthOf,
} from '../../formula/area.js';
import { MAX_COLUMNS, MAX_ROWS } from '../../formula/limits.js';
import { copyRangeState, rowsOf } from '../../sheet/operations/fill-target.js';
import { unfilteredParts } from '../../sheet/range-state/hidden/shown-parts.js';
import type { SheetModel } from '../../sheet/sheet-model.js';
import { checkSize } from '../check-limit.js';
import type { Block } from './block.js';

/**
 * The area that a paste would cover. A block repeats along a side of the selection that is a multiple of its
 * own. Only a single cell repeats along whole rows or columns: selecting those just says where to start.
 */
export function pasteArea({ rows, columns, payload }: Block, selection: Area): Area {
  const { top, left } = selection;
  const [height, width] = [heightOf(selection), widthOf(selection)];
  const isCell = payload ? sizeOf(payload.area) === 1 : rows * columns === 1;
  const fits = (selected: number, size: number): boolean => selected === 1 || selected % size === 0;
  const repeats = fits(height, rows) && fits(width, columns);
  const side = (selected: number, size: number, whole: number): number =>
    repeats && selected > size && (isCell || selected < whole) ? selected : size;
  return {
    top,
    left,
    bottom: top + side(height, rows, MAX_ROWS) - 1,
    right: left + side(width, columns, MAX_COLUMNS) - 1,
  };
}

/** Copied whole rows or columns replace whole rows or columns, past their last filled cell too. */
function widen(target: Area, source: Area): Area {
  return {
    ...target,
    bottom: !target.top && isWholeColumns(source) ? source.bottom : target.bottom,
    right: !target.left && isWholeRows(source) ? source.right : target.right,
  };
}

/** The parts of the sheet that a paste writes: `pasteArea`, stretched past the rows that a filter hides. */
export function pasteParts({ rangeState }: SheetModel, block: Block, selection: Area): Area[] {
  const shown = unfilteredParts(rangeState, selection).reduce((total, part) => total + heightOf(part), 0);
  const isWhole = isWholeColumns(selection) && block.rows * block.columns > 1;
  const target = pasteArea(
    block,
    isWhole ? selection : { ...selection, bottom: selection.top + (shown || 1) - 1 },
  );
  const parts: Area[] = [];
  let remaining = heightOf(target);
  for (const part of unfilteredParts(rangeState, { ...target, bottom: LAST_ROW })) {
    // The last part may pass the end of the sheet, which the caller rejects.
    const height = part.bottom === LAST_ROW ? remaining : Math.min(remaining, heightOf(part));
    parts.push({ ...part, bottom: part.top + height - 1 });
    remaining -= height;
    if (!remaining) break;
  }
  return parts.length ? parts : [target];
}

function pasteRangeState(
  model: SheetModel,
  { rangeState: source, payload, rows, columns }: Block,
  parts: readonly Area[],
): void {
  if (!source) return;
  const before = model.rangeState;
  const from = payload?.area ?? areaOf(0, 0, rows - 1, columns - 1);
  let written = 0;
  for (const part of parts) {
    copyRangeState(model, source, from, part, { row: part.top - written, column: part.left });
    written += heightOf(part);
  }
  // Another program's table brings only styles and merges, so the other fields are restored.
  if (!payload)
    model.rangeState = before
      .with('styles', model.rangeState.get('styles'))
      .with('merges', model.rangeState.get('merges'));
  if (sizeOf(from) === 1) model.rangeState = model.rangeState.with('merges', before.get('merges'));
}

function pasteCells(model: SheetModel, block: Block, parts: readonly Area[], valuesOnly: boolean): void {
  const { rows, columns, payload, inputs = [] } = block;
  const targetRows = rowsOf(parts);
  const repeatsOneCell = rows * columns === 1 && targetRows.length * widthOf(parts[0]) > 1;
  const merges = model.rangeState.get('merges');
  for (let down = 0; down < targetRows.length; down += rows) {
    for (let left = parts[0].left; left <= parts[0].right; left += columns) {
      // One value fills a merged cell once.
      if (repeatsOneCell && merges.covers(targetRows[down], left)) continue;
      inputs.forEach((cells, row) =>
        cells.forEach((input, column) => model.setInput(targetRows[down + row], left + column, input)),
      );
      for (const [row, column, saved, result = saved] of payload?.cells ?? []) {
        const { area } = payload!;
        const origin = { row, column };
        model.setSaved(
          targetRows[down + row - area.top],
          left + column - area.left,
          valuesOnly ? result : saved,
          origin,
        );
      }
    }
  }
}

/** Writes a block over `pasteParts`. Call it inside a transaction. Throws a `RangeError` past a limit. */
export function pasteBlock(
  model: SheetModel,
  block: Block,
  selection: Area,
  { valuesOnly = false }: { valuesOnly?: boolean } = {},
): void {
  const { rows, columns, payload, inputs = [] } = block;
  if (!rows) return;
  const parts = pasteParts(model, block, selection);
  const last = parts.at(-1)!;
  const height = parts.reduce((total, part) => total + heightOf(part), 0);
  const tiles = (height / rows) * (widthOf(last) / columns);
  const filled = payload?.cells.length ?? inputs.flat().filter((input) => input !== '').length;
  checkSize('The paste', last.bottom + 1, last.right + 1, tiles * filled);

  const whole = boundingBox(parts[0], last);
  const covered = payload ? unfilteredParts(model.rangeState, widen(whole, payload.area)) : parts;
  for (const part of covered) model.clear(part);
  if (!valuesOnly) pasteRangeState(model, block, covered);
  if (filled) pasteCells(model, block, parts, valuesOnly);
}
