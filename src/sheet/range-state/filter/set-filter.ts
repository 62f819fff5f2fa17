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

/** The rows that a filter tests. A table's totals row and trailing empty rows always stay visible. */
export function filteredRows(model: SheetModel, filter: Filter): Area {
  const rows = rowsUnder(filter);
  const table = tableAt(model.workbook.structure, model.id, { row: filter.area.top, column: rows.left });
  const last = table?.hasTotals ? dataAreaOf(table).bottom : rows.bottom;
  return { ...rows, bottom: Math.min(rows.top + model.extent(rows)[0] - 1, last) };
}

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

/** Whether the column titles serve as an area's header, as they do for records. */
export function isUnderTitles(model: SheetModel, { top, left }: Area): boolean {
  const table = tableAt(model.workbook.structure, model.id, { row: top, column: left });
  return !top && !table?.hasHeader && titleOf(model, left) !== undefined;
}

/** Replaces the filters that intersect the area. `null` criteria only remove them. */
export function setFilter(
  model: SheetModel,
  area: Area,
  criteria: unknown,
  isTitled: boolean = isUnderTitles(model, area),
): void {
  const filters = model.rangeState.get('filters').filter((other) => !intersect(other.area, area));
  if (criteria !== null) filters.push(applyFilter(model, filterOf(area, criteria, isTitled)));
  // Sorted by position, so that reapplying a filter changes only its hidden rows.
  filters.sort((first, second) => first.area.top - second.area.top || first.area.left - second.area.left);
  model.rangeState = model.rangeState.with('filters', filters);
}
