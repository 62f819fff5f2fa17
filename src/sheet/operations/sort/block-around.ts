import { type Area, areaOf, boundingBox, intersect, sameArea, WHOLE_SHEET } from '../../../formula/area.js';
import type { SheetModel } from '../../sheet-model.js';

/** For each side of an area: the line just outside, corners included, and a cell that grows the area that way. */
const RIMS: readonly ((area: Area) => [rim: Area, step: Area])[] = [
  ({ left, bottom, right }) => [
    areaOf(bottom + 1, left - 1, bottom + 1, right + 1),
    areaOf(bottom + 1, left),
  ],
  ({ top, left, right }) => [areaOf(top - 1, left - 1, top - 1, right + 1), areaOf(top - 1, left)],
  ({ top, bottom, right }) => [areaOf(top - 1, right + 1, bottom + 1, right + 1), areaOf(top, right + 1)],
  ({ top, left, bottom }) => [areaOf(top - 1, left - 1, bottom + 1, left - 1), areaOf(top, left - 1)],
];

/** Excel's current region: the block around an area that is bounded by empty rows and columns. */
export function blockAround(model: SheetModel, area: Area): Area {
  const hasFilled = (rim: Area): boolean => {
    const onSheet = intersect(rim, WHOLE_SHEET);
    return !!onSheet && model.extent(onSheet)[0] > 0;
  };
  for (;;) {
    const previous = area;
    for (const rimOf of RIMS) {
      for (let [rim, step] = rimOf(area); hasFilled(rim); [rim, step] = rimOf(area))
        area = boundingBox(area, step);
    }
    if (sameArea(previous, area)) return area;
  }
}

/** Trims the empty rows and columns from an area's edges. `undefined` if all are empty. */
export function filledPart(model: SheetModel, area: Area): Area | undefined {
  const [rows, columns] = model.extent(area);
  if (!rows) return undefined;
  let { top, left } = area;
  model.each(area, (_, row) => {
    top = row;
    return true;
  });
  while (!model.extent({ ...area, left, right: left })[0]) left++;
  return { top, left, bottom: area.top + rows - 1, right: area.left + columns - 1 };
}
