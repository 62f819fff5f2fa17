import { type Area, boundingBox, type Position, sameArea } from '../../../formula/area.js';
import type { ReadonlySheet } from '../readonly-sheet.js';

type Cells = Pick<ReadonlySheet, 'rangeState' | 'each'>;

/** The first non-empty cell of an area, other than its top left one. */
function findCovered(sheet: Cells, area: Area): Position | undefined {
  let found: Position | undefined;
  sheet.each(area, (value, row, column) => {
    if (value !== '' && (row !== area.top || column !== area.left)) found = { row, column };
    return !!found;
  });
  return found;
}

/**
 * The merge that the user sees at a cell. A page, a file or a spill can put a value in a covered cell. Formulas
 * count that value, so the merge shows as separate cells while it is there.
 */
export function mergeAt(sheet: Cells, row: number, column: number): Area | undefined {
  const merge = sheet.rangeState.get('merges').at(row, column);
  return merge && !findCovered(sheet, merge) ? merge : undefined;
}

/** The merges that the user sees in an area, unclipped. */
export function mergesIn(sheet: Cells, area: Area): Area[] {
  return sheet.rangeState
    .get('merges')
    .list(area)
    .filter((merge) => !findCovered(sheet, merge));
}

/** The smallest area that encloses `area` and cuts through no shown merge. */
export function expandToMerges(sheet: Cells, area: Area): Area {
  for (;;) {
    // Only a merge on the rim can reach outside.
    const { top, left, bottom, right } = area;
    const rim = [
      { ...area, bottom: top },
      { ...area, top: bottom },
      { ...area, right: left },
      { ...area, left: right },
    ];
    const wider = rim.flatMap((edge) => mergesIn(sheet, edge)).reduce(boundingBox, area);
    if (sameArea(wider, area)) return area;
    area = wider;
  }
}
