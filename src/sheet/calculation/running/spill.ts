import { stringifyAddress, stringifyArea } from '../../../formula/address.js';
import { type Area, areaOf, encloses, WHOLE_SHEET } from '../../../formula/area.js';
import { MAX_FILLED_CELLS, withCommas } from '../../../formula/limits.js';
import { toCellValue } from '../../../formula/result.js';
import { Matrix, type ValueGrid } from '../../../formula/value-grid.js';
import { asCellError, CellError, type Temporal, type Value } from '../../../formula/value.js';
import { DIRTY, isSpill } from '../../storage/chunk.js';
import { keyOf, type Store } from '../../storage/store.js';
import type { TrackedSheet } from '../tracked-sheet.js';
import type { CellStack } from './cell-stack.js';
import { idOf } from './formula-cell.js';

/** The numbers among a formula's results that are dates or durations. */
type Dates = ReadonlyMap<number, Temporal> | undefined;

function spillArea(grid: ValueGrid, row: number, column: number): Area {
  return areaOf(row, column, row + grid.rows - 1, column + grid.columns - 1);
}

/** Reads a formula's result into a value, or into an array that the sheet has room for. */
export function toValueOrArray(grid: ValueGrid, row: number, column: number, store: Store): Value | Matrix {
  const { rows, columns } = grid;
  if (rows * columns === 1) return grid.at(0, 0);
  if (!encloses(WHOLE_SHEET, spillArea(grid, row, column))) {
    return new CellError('#SPILL!', `An array of ${rows} by ${columns} cells runs off the sheet from here.`);
  }
  if (store.filled + rows * columns - 1 > MAX_FILLED_CELLS) {
    return new CellError(
      '#SPILL!',
      `The array would take the sheet past ${withCommas(MAX_FILLED_CELLS)} filled cells.`,
    );
  }
  try {
    return grid instanceof Matrix
      ? grid
      : Matrix.build(rows, columns, (down, across) => grid.at(down, across));
  } catch (thrown) {
    return asCellError(thrown);
  }
}

/**
 * The `#SPILL!` for an area that is not free. Of two arrays that want the same cells, the one whose
 * formula comes first wins, whichever was entered first, so that a document always opens the same way.
 */
function findObstacle(area: Area, store: Store): CellError | undefined {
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
function placeSpill(array: Matrix, area: Area, dates: Dates, { store, invalidation }: TrackedSheet): void {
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

/** Writes array results into the cells beside their formulas, and detects arrays that feed themselves. */
export class Spiller {
  /** The ids of the formulas found to depend on the cells that they spill into. */
  readonly circular = new Set<number>();
  /** How often each formula has spilled, by its id. */
  readonly #spillCounts = new Map<number, number>();

  reset(): void {
    this.circular.clear();
    this.#spillCounts.clear();
  }

  /** Finishes the formula on top of the stack with its array, or with the error that says why that cannot spill. */
  finishWithArray(array: Matrix, dates: Dates, stack: CellStack): void {
    const { sheet, chunk, offset } = stack.top;
    const id = idOf(stack.top);
    const area = spillArea(array, chunk.top + offset, chunk.column);
    const obstacle =
      findObstacle(area, sheet.tracked.store) ??
      (this.circular.has(id) && new CellError('#CYCLE!', 'The array depends on the cells it spills into.'));
    if (obstacle) {
      // The formula has to run again when the area is cleared.
      sheet.addDependency(area);
      return stack.finish(obstacle);
    }
    stack.finish(array.at(0, 0), dates);
    placeSpill(array, area, dates, sheet.tracked);
    const count = (this.#spillCounts.get(id) ?? 0) + 1;
    this.#spillCounts.set(id, count);
    // Arrays that feed one another in a line need one round each, so well over that many rounds means a cycle.
    if (chunk.kinds[offset] & DIRTY || count > 2 * this.#spillCounts.size + 8) this.circular.add(id);
  }
}
