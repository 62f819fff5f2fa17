import type { Area } from '../../formula/area.js';
import { columnOfKey, rowOfKey } from '../storage/store.js';
import type { DependentVisitor } from './dependencies/dependency.js';
import type { TrackedSheet } from './tracked-sheet.js';

const makePending: DependentVisitor = (sheet, column, first, last) =>
  sheet.store.makePending(column, first, last);

function emptySpill({ store, invalidation }: TrackedSheet, area: Area): void {
  const { top, left, bottom, right } = area;
  store.makePending(left, top, top);
  store.clearSpill(area);
  for (let column = left; column <= right; column++)
    invalidation.dependents.eachDependent(column, top, bottom, makePending);
}

/**
 * Spills and dynamic dependencies are indexed by address, so they cannot move with their cells. Their formulas, and
 * those that read a spill, are made pending instead, which is stored in the cell and does move.
 */
export function prepareMove(sheet: TrackedSheet): void {
  for (const area of sheet.invalidation.spills.values()) emptySpill(sheet, area);
  for (const key of sheet.dependencies.dynamicDependents)
    sheet.store.makePending(columnOfKey(key), rowOfKey(key), rowOfKey(key));
}

/** Drops the spills and dynamic dependencies, whose addresses are out of date after a move. */
export function finishMove({ invalidation, dependencies }: TrackedSheet): void {
  invalidation.clearSpills();
  for (const key of [...dependencies.dynamicDependents])
    dependencies.clearDynamic(rowOfKey(key), columnOfKey(key));
}
