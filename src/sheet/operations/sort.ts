import type { Area } from '../../formula/area.js';
import type { Model } from '../model.js';
import { bodyOf, planAround } from './sort/plan-sort.js';
import { sortByKeys } from './sort/sort-rows.js';

export function sortRows(model: Model, area: Area, column: number, descending: boolean): void {
  sortByKeys(model, area, [{ column, descending }]);
}

/** The block of filled cells around a cell, without its header and totals. */
export function dataRegion(model: Model, row: number, column: number): Area {
  return bodyOf(planAround(model, { row, column }));
}
