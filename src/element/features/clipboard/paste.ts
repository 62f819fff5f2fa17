import { type Area, areaOf, enclose, LAST_COLUMN, LAST_ROW } from '../../../formula/area.js';
import { type Block, type Copy, pasteArea, pasteBlock, pasteParts } from '../../../io/clipboard/index.js';
import type { Model } from '../../../sheet/model.js';
import { isFiltered } from '../../../sheet/operations/fill-target.js';
import { moveCells } from '../../../sheet/operations/move.js';
import type { Core } from '../../core/core.js';
import type { ClipboardWords } from './words.js';

type Needs = Pick<Core, 'widget' | 'actions' | 'selection'>;

/** Cells that were copied or cut. */
export interface Taken extends Copy {
  model: Model;
  area: Area;
  isCut: boolean;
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
  pasteBlock(model, block, into, { valuesOnly });
  return target;
}

/** Moves cut cells of the same workbook to the selection, and gives the area that they cover. */
export function moveToSelection(core: Needs, block: Block, cut: Taken, words: ClipboardWords): Area {
  const { model } = core.widget;
  const { top, left } = core.selection.area;
  const target = pasteArea(block, areaOf(top, left));
  if (isFiltered(model.layout, target)) throw new Error(words.moveIsFiltered);
  requireRoom(core, target);
  moveCells(cut.model, cut.area, { row: top, column: left }, model);
  return target;
}
