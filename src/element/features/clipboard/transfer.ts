import { type Area, areaOf, boundingBox, LAST_COLUMN, LAST_ROW } from '../../../formula/area.js';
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

export interface CopiedRange extends Copy {
  model: SheetModel;
  area: Area;
  isCut: boolean;
}

/** Copies several ranges as one block. Throws unless they span the same columns and do not overlap. */
function copyStacked(model: SheetModel, areas: readonly Area[], strings: ClipboardStrings): Copy {
  const ranges = [...areas].sort((first, second) => first.top - second.top);
  const isStacked = ranges.every(({ top, left, right }, index) => {
    const above = ranges[index - 1];
    return !above || (left === above.left && right === above.right && top > above.bottom);
  });
  if (!isStacked) throw new Error(strings.copyNeedsOneRange);
  return copyRange(model, ranges.reduce(boundingBox), ranges);
}

export function copySelection(
  { widget: { model }, selection }: Needs,
  isCut: boolean,
  strings: ClipboardStrings,
): Copy {
  const { area, areas, range } = selection;
  if (isCut && areas.length > 1) throw new Error(strings.copyNeedsOneRange);
  if (isCut && isFiltered(model.rangeState, area)) throw new Error(strings.moveIsFiltered);
  if (areas.length > 1) return copyStacked(model, areas, strings);
  // Whole columns are copied up to their last entry, unless that would include cells beyond the visible bounds.
  return copyRange(model, `${model.extent(range)}` === `${model.extent(area)}` ? range : area);
}

function requireRoom({ actions }: Needs, { bottom, right }: Area): void {
  actions.checkFits([bottom + 1, right + 1]);
}

/** Returns the area pasted over. Call it inside an action. */
export function pasteAtSelection(core: Needs, block: Block, valuesOnly: boolean): Area {
  const { model } = core.widget;
  const { area, range } = core.selection;
  // A block starts at the head of whole columns or rows. A single cell fills them, up to the visible bounds.
  const { bottom, right } = pasteArea(block, range);
  const into = bottom === LAST_ROW || right === LAST_COLUMN ? area : range;
  const target = pasteParts(model, block, into).reduce(boundingBox);
  requireRoom(core, target);
  withTotals(core, target, () => pasteBlock(model, block, into, { valuesOnly }));
  return target;
}

/** Moves cut cells within one workbook, and returns their new area. */
export function pasteCut(core: Needs, block: Block, cut: CopiedRange, strings: ClipboardStrings): Area {
  const { model } = core.widget;
  const { top, left } = core.selection.area;
  const target = pasteArea(block, areaOf(top, left));
  if (isFiltered(model.rangeState, target)) throw new Error(strings.moveIsFiltered);
  requireRoom(core, target);
  moveCells(cut.model, cut.area, { row: top, column: left }, model);
  return target;
}
