import { stringifyAddress, stringifyArea } from '../../../formula/address.js';
import { type Area, areaOf, encloses, WHOLE_SHEET } from '../../../formula/area.js';
import { limitText, MAX_FILLED_CELLS } from '../../../formula/limits.js';
import { toCellValue } from '../../../formula/result.js';
import { Matrix, type ValueGrid } from '../../../formula/value-grid.js';
import { caught, CellError, type Temporal, type Value } from '../../../formula/value.js';
import { isSpill } from '../../storage/chunk.js';
import { keyOf, type Store } from '../../storage/store.js';
import type { TrackedSheet } from '../tracked-sheet.js';

export function spillArea(grid: ValueGrid, row: number, column: number): Area {
  return areaOf(row, column, row + grid.rows - 1, column + grid.columns - 1);
}

/** Reads a formula's result into a value, or into an array that the sheet has room for. */
export function readResult(grid: ValueGrid, row: number, column: number, store: Store): Value | Matrix {
  const { rows, columns } = grid;
  if (rows * columns === 1) return grid.at(0, 0);
  if (!encloses(WHOLE_SHEET, spillArea(grid, row, column))) {
    return new CellError('#SPILL!', `An array of ${rows} by ${columns} cells runs off the sheet from here.`);
  }
  if (store.filled + rows * columns - 1 > MAX_FILLED_CELLS) {
    return new CellError(
      '#SPILL!',
      `The array would take the sheet past ${limitText(MAX_FILLED_CELLS)} filled cells.`,
    );
  }
  try {
    return grid instanceof Matrix
      ? grid
      : Matrix.build(rows, columns, (down, across) => grid.at(down, across));
  } catch (thrown) {
    return caught(thrown);
  }
}

/**
 * Why an array cannot spill into an area, if it cannot. Of two arrays that want the same cells, the one whose
 * formula comes first wins, whichever was entered first, so that a document always opens the same way.
 */
export function findObstacle(area: Area, store: Store): CellError | undefined {
  const ownKey = keyOf(area.top, area.left);
  let obstacle: CellError | undefined;
  store.each(area, (_, row, column) => {
    const source = store.sourceAt(row, column);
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
  { store, invalidation }: TrackedSheet,
): void {
  const { top, left } = area;
  store.each(area, (_, row, column) => {
    const source = store.sourceAt(row, column);
    if (isSpill(source)) invalidation.markDirty(source.left, source.top, source.top);
  });
  for (let across = 0; across < array.columns; across++) {
    for (let down = across ? 0 : 1; down < array.rows; down++) {
      const value = toCellValue(array.at(down, across));
      store.write(top + down, left + across, value, area, dates?.get(value as number));
    }
  }
  invalidation.addSpill(area);
}
