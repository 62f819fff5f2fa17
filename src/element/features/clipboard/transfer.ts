import { type Area, areaOf, enclose, LAST_COLUMN, LAST_ROW } from '../../../formula/area.js';
import {
  type Block,
  type Copy,
  copyRange,
  pasteArea,
  pasteBlock,
  pasteParts,
} from '../../../io/clipboard/index.js';
import { moveCells } from '../../../sheet/operations/move.js';
import { isFiltered } from '../../../sheet/range-state/hidden/shown-parts.js';
import type { SheetModel } from '../../../sheet/sheet-model.js';
import type { Core } from '../../core/core.js';
import { withTotals } from '../../editing/with-totals.js';
import type { ClipboardStrings } from './strings.js';

type Needs = Pick<Core, 'widget' | 'actions' | 'selection' | 'locks'>;

/** Cells that were copied or cut. */
export interface Taken extends Copy {
  model: SheetModel;
  area: Area;
  isCut: boolean;
}

/** Several ranges in the same columns are copied as one, each under the one before. */
function copyStacked(model: SheetModel, areas: readonly Area[], strings: ClipboardStrings): Copy {
  const ranges = [...areas].sort((first, second) => first.top - second.top);
  const isStacked = ranges.every(({ top, left, right }, index) => {
    const above = ranges[index - 1];
    return !above || (left === above.left && right === above.right && top > above.bottom);
  });
  if (!isStacked) throw new Error(strings.copyNeedsOneRange);
  return copyRange(model, ranges.reduce(enclose), ranges);
}

/** Throws if the selection cannot be copied, or cut. */
export function copySelection(
  { widget: { model }, selection }: Needs,
  isCut: boolean,
  strings: ClipboardStrings,
): Copy {
  const { area, areas, range } = selection;
  if (isCut && areas.length > 1) throw new Error(strings.copyNeedsOneRange);
  if (isCut && isFiltered(model.rangeState, area)) throw new Error(strings.moveIsFiltered);
  if (areas.length > 1) return copyStacked(model, areas, strings);
  // A whole column is copied up to its last entry, unless that would take hidden cells along.
  return copyRange(model, `${model.extent(range)}` === `${model.extent(area)}` ? range : area);
}

function requireRoom({ actions }: Needs, { bottom, right }: Area): void {
  actions.requireRoom([bottom + 1, right + 1]);
}

/** Writes a block at the selection, and gives the area that it covers. Call it inside an action. */
export function pasteAtSelection(core: Needs, block: Block, valuesOnly: boolean): Area {
  const { model } = core.widget;
  const { area, range } = core.selection;
  // A block starts at the head of whole columns or rows. One cell fills them, as far as they are shown.
  const { bottom, right } = pasteArea(block, range);
  const into = bottom === LAST_ROW || right === LAST_COLUMN ? area : range;
  const target = pasteParts(model, block, into).reduce(enclose);
  requireRoom(core, target);
  withTotals(core, target, () => pasteBlock(model, block, into, { valuesOnly }));
  return target;
}

/** Moves cut cells of the same workbook to the selection, and gives the area that they cover. */
export function moveToSelection(core: Needs, block: Block, cut: Taken, strings: ClipboardStrings): Area {
  const { model } = core.widget;
  const { top, left } = core.selection.area;
  const target = pasteArea(block, areaOf(top, left));
  if (isFiltered(model.rangeState, target)) throw new Error(strings.moveIsFiltered);
  requireRoom(core, target);
  moveCells(cut.model, cut.area, { row: top, column: left }, model);
  return target;
}
