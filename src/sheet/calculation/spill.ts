import { stringifyAddress, stringifyArea } from '../../formula/address.js';
import { type Area, areaOf, encloses, WHOLE_SHEET } from '../../formula/area.js';
import { type Grid, Matrix } from '../../formula/grid.js';
import { limitText, MAX_FILLED_CELLS } from '../../formula/limits.js';
import { checkResult } from '../../formula/result.js';
import { CellError, fail, type Temporal } from '../../formula/value.js';
import { isSpill, OFFSET_MASK } from '../storage/chunk.js';
import type { Invalidation } from './invalidation.js';
import { keyOf, type Store } from '../storage/store.js';

/** Reads a formula's result into an array that the sheet has room for, or throws the reason it has none. */
export function readSpill(grid: Grid, row: number, column: number, store: Store): Matrix {
  const { rows, columns } = grid;
  if (!encloses(WHOLE_SHEET, spillArea(grid, row, column))) {
    fail('#SPILL!', `An array of ${rows} by ${columns} cells runs off the sheet from here.`);
  }
  if (store.filled + rows * columns - 1 > MAX_FILLED_CELLS) {
    fail('#SPILL!', `The array would take the sheet past ${limitText(MAX_FILLED_CELLS)} filled cells.`);
  }
  return grid instanceof Matrix ? grid : Matrix.build(rows, columns, (down, across) => grid.at(down, across));
}

export function spillArea(grid: Grid, row: number, column: number): Area {
  return areaOf(row, column, row + grid.rows - 1, column + grid.columns - 1);
}

/**
 * Why an array cannot spill into an area, if it cannot. Of two arrays that want the same cells, the one whose
 * formula comes first wins, whichever was entered first, so that a document always opens the same way.
 */
export function findObstacle(area: Area, store: Store): CellError | undefined {
  const ownKey = keyOf(area.top, area.left);
  let obstacle: CellError | undefined;
  store.each(area, (_, row, column) => {
    const source = store.chunkAt(row, column).source(row & OFFSET_MASK);
    if (isSpill(source) ? keyOf(source.top, source.left) > ownKey : keyOf(row, column) === ownKey)
      return false;
    const cell = stringifyAddress(row, column);
    obstacle = new CellError('#SPILL!', `The array needs ${stringifyArea(area)}, and ${cell} is in the way.`);
    return true;
  });
  return obstacle;
}

/** Writes all but the first element of an array, after withdrawing any later array from its area. */
export function placeSpill(
  array: Matrix,
  area: Area,
  dates: ReadonlyMap<number, Temporal> | undefined,
  store: Store,
  invalidation: Invalidation,
): void {
  const { top, left } = area;
  store.each(area, (_, row, column) => {
    const source = store.chunkAt(row, column).source(row & OFFSET_MASK);
    if (isSpill(source)) invalidation.markDirty(source.left, source.top, source.top);
  });
  for (let across = 0; across < array.columns; across++) {
    for (let down = across ? 0 : 1; down < array.rows; down++) {
      const value = checkResult(array.at(down, across) ?? 0);
      store.write(top + down, left + across, value, area, dates?.get(value as number));
    }
  }
  invalidation.spills.set(keyOf(top, left), area);
  invalidation.markSpillChanged(area);
  invalidation.propagate(true);
}
