import { columnName } from '../../../formula/address.js';
import { type Area, heightOf, intersect, LAST_ROW } from '../../../formula/area.js';
import { tableAt } from '../../../formula/workbook-structure.js';
import { blockAround, filledPart } from '../../../sheet/operations/sort/block-around.js';
import { planAround, sortTable } from '../../../sheet/operations/sort/plan-sort.js';
import type { SortKey } from '../../../sheet/operations/sort/sort-rows.js';
import { countTotalRows } from '../../../sheet/operations/sort/total-rows.js';
import {
  filterAt,
  filteredRows,
  isUnderTitles,
  setFilter,
} from '../../../sheet/range-state/filter/set-filter.js';
import type { Criterion, Filter } from '../../../sheet/range-state/filter/types.js';
import { countTitled, titleOf } from '../../../sheet/range-state/titles/titles.js';
import type { SheetModel } from '../../../sheet/sheet-model.js';
import type { Core } from '../../core/core.js';
import { labelOf } from '../../ui/label-of.js';
import type { FilterStrings } from './strings.js';

export type FilterNeeds = Pick<
  Core,
  'widget' | 'status' | 'locks' | 'actions' | 'viewport' | 'selection' | 'focus'
>;

export function headingOf(model: SheetModel, { area, isTitled }: Filter, column: number): string {
  return (isTitled ? titleOf(model, column) : labelOf(model, area.top, column)) || columnName(column);
}

export function criterionOf({ area, criteria }: Filter, column: number): Criterion | undefined {
  return criteria.find((criterion) => criterion.column === column - area.left);
}

/** As in Excel, extends a filter over the rows entered directly beneath it. A table grows by itself. */
export function growFilter(model: SheetModel, filter: Filter): Filter {
  const { area } = filter;
  const { top, left, bottom } = area;
  if (bottom === LAST_ROW || tableAt(model.workbook.structure, model.id, { row: top, column: left }))
    return filter;
  if (!model.extent({ ...area, top: bottom + 1, bottom: bottom + 1 })[0]) return filter;
  const block = { ...area, bottom: blockAround(model, area).bottom };
  const grown = { ...area, bottom: Math.max(bottom, block.bottom - countTotalRows(model, block)) };
  const meetsOther = model.rangeState
    .get('filters')
    .some((other) => other !== filter && intersect(other.area, grown));
  return meetsOther ? filter : { ...filter, area: grown };
}

/** Sets or removes a column's criterion, and reapplies the whole filter. */
export function setCriterion(
  { widget: { model }, actions, status }: FilterNeeds,
  filter: Filter,
  column: number,
  criterion: object | undefined,
  strings: FilterStrings,
): void {
  const { area, criteria, isTitled } = filter;
  const offset = column - area.left;
  const others = criteria.filter((other) => other.column !== offset);
  const all = criterion ? [...others, { ...criterion, column: offset }] : others;
  if (!actions.run('filter', () => setFilter(model, area, all, !!isTitled))) return;
  const applied = filterAt(model, { row: area.top, column });
  if (!applied) return;
  const rows = heightOf(filteredRows(model, applied));
  const hidden = applied.hiddenRows.filledRuns().reduce((sum, [first, last]) => sum + last - first + 1, 0);
  status.inform(strings.filtered(rows - hidden, rows));
}

export function sortRows(
  { widget: { model }, actions, status }: FilterNeeds,
  filter: Filter,
  keys: readonly SortKey[],
  strings: FilterStrings,
): void {
  const table = filteredRows(model, filter);
  const plan = { table, headerRows: 0, totalRows: countTotalRows(model, table) };
  if (actions.run('sort', () => sortTable(model, plan, keys)))
    status.inform(strings.sortedBy(keys.map(({ column }) => headingOf(model, filter, column))));
}

/** The selected range, else the titled columns or the data around the active cell, without title and total rows. */
function areaToFilter({ widget: { model }, selection }: FilterNeeds): Area {
  const { active, range } = selection;
  const filled = heightOf(range) > 1 && !selection.isSingle && filledPart(model, range);
  if (filled) return { ...filled, bottom: range.bottom };
  const titled = { top: 0, left: 0, bottom: LAST_ROW, right: countTitled(model) - 1 };
  if (active.column <= titled.right && isUnderTitles(model, titled)) return titled;
  const { table, headerRows, totalRows } = planAround(model, active);
  const top =
    heightOf(range) === 1 && range.left < range.right ? range.top : table.top + Math.max(headerRows - 1, 0);
  return { ...table, top, bottom: Math.max(table.bottom - totalRows, top) };
}

export function toggleFilter(core: FilterNeeds, strings: FilterStrings): void {
  const { widget, actions, status, selection } = core;
  const { model } = widget;
  const existing = filterAt(model, selection.active);
  const area = existing?.area ?? areaToFilter(core);
  if (!existing && !model.extent(area)[0]) return status.inform(strings.filterNeedsTable);
  actions.run('filter', () => setFilter(model, area, existing ? null : []));
}
