import { stringifyAddress, stringifyArea } from '../../../formula/address.js';
import { type Area, areaOf, boundingBox, sameArea, topLeftOf } from '../../../formula/area.js';
import { moveCells } from '../../operations/move.js';
import type { SheetModel } from '../../sheet-model.js';

/** Expands an area until it cuts through no merge. */
function withMerges(model: SheetModel, area: Area): Area {
  const wider = model.rangeState.get('merges').list(area).reduce(boundingBox, area);
  return sameArea(wider, area) ? area : withMerges(model, wider);
}

/** Absorbs intersecting merges. A lone value moves to the top left. Throws at two values, rather than lose one. */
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

export function unmergeCells(model: SheetModel, area: Area): void {
  model.rangeState = model.rangeState.update('merges', (merges) => merges.remove(merges.list(area)));
}
