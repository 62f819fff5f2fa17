import { stringifyAddress, stringifyArea } from '../../../formula/address.js';
import { type Area, areaOf, enclose, sameArea, topLeftOf } from '../../../formula/area.js';
import { moveCells } from '../../operations/move.js';
import type { SheetModel } from '../../sheet-model.js';

/** An area with all of the merges that it cuts through. */
function withMerges(model: SheetModel, area: Area): Area {
  const wider = model.rangeState.get('merges').list(area).reduce(enclose, area);
  return sameArea(wider, area) ? area : withMerges(model, wider);
}

/**
 * Merges an area, and takes in the merges that it meets. A merged cell shows one value: a lone one moves to the top
 * left, and an area with more is refused, so that none is lost.
 */
export function mergeCells(model: SheetModel, selection: Area): void {
  const area = withMerges(model, selection);
  const filled: Area[] = [];
  model.each(area, (_, row, column) => filled.push(areaOf(row, column)) > 1);
  const [only, second] = filled;
  if (second) {
    throw new RangeError(
      `${stringifyArea(area)} cannot be merged: a merged cell shows one value, and both ${stringifyArea(only)} and ` +
        `${stringifyArea(second)} have one. Move or clear all but one first.`,
    );
  }
  if (only && (only.top !== area.top || only.left !== area.left)) {
    if (model.entry(only.top, only.left) === null) {
      const cell = stringifyAddress(only.top, only.left);
      throw new RangeError(`${stringifyArea(area)} cannot be merged: ${cell} is filled by an array formula.`);
    }
    moveCells(model, only, topLeftOf(area));
  }
  model.rangeState = model.rangeState.update('merges', (merges) => merges.add(area));
}

/** Undoes every merge that meets an area. */
export function unmergeCells(model: SheetModel, area: Area): void {
  model.rangeState = model.rangeState.update('merges', (merges) => merges.remove(merges.list(area)));
}
