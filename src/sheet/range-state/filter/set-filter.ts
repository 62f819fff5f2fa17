import { type Area, contains, intersect, type Position } from '../../../formula/area.js';
import { dataAreaOf, tableAt } from '../../../formula/workbook-structure.js';
import type { SheetModel } from '../../sheet-model.js';
import { titleOf } from '../titles/titles.js';
import { criterionTest } from './criterion-test.js';
import { filterOf, hideRows, rowsUnder } from './filter-of.js';
import type { Filter } from './types.js';

export function filterAt({ rangeState }: SheetModel, { row, column }: Position): Filter | undefined {
  return rangeState.get('filters').find(({ area }) => contains(area, row, column));
}

/** The rows that a filter judges. A table's totals stay in view, and so do the empty rows at the end. */
export function filteredRows(model: SheetModel, filter: Filter): Area {
  const rows = rowsUnder(filter);
  const table = tableAt(model.workbook.structure, model.id, { row: filter.area.top, column: rows.left });
  const last = table?.hasTotals ? dataAreaOf(table).bottom : rows.bottom;
  return { ...rows, bottom: Math.min(rows.top + model.extent(rows)[0] - 1, last) };
}

/** The filter with those rows hidden that fail one of its criteria now. */
export function applyFilter(model: SheetModel, filter: Filter): Filter {
  const { top, left, bottom } = filteredRows(model, filter);
  return hideRows(filter, (isHidden) => {
    for (const criterion of filter.criteria) {
      const column = left + criterion.column;
      const passes = criterionTest(model, criterion, { top, left: column, bottom, right: column });
      for (let row = top; row <= bottom; row++)
        if (!isHidden[row] && !passes(model.value(row, column))) isHidden[row] = 1;
    }
  });
}

/** Whether the columns' titles are an area's header, as they are for records. */
export function isUnderTitles(model: SheetModel, { top, left }: Area): boolean {
  const table = tableAt(model.workbook.structure, model.id, { row: top, column: left });
  return !top && !table?.hasHeader && titleOf(model, left) !== undefined;
}

/** Takes the place of the filters that the area meets. With `null` it only removes them. */
export function setFilter(
  model: SheetModel,
  area: Area,
  criteria: unknown,
  isTitled: boolean = isUnderTitles(model, area),
): void {
  const filters = model.rangeState.get('filters').filter((other) => !intersect(other.area, area));
  if (criteria !== null) filters.push(applyFilter(model, filterOf(area, criteria, isTitled)));
  // In the order of their places, so that applying one anew changes nothing but its rows.
  filters.sort((first, second) => first.area.top - second.area.top || first.area.left - second.area.left);
  model.rangeState = model.rangeState.with('filters', filters);
}
