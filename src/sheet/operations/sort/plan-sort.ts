import { stringifyAddress } from '../../../formula/address.js';
import {
  type Area,
  areaOf,
  contains,
  encloses,
  heightOf,
  type Position,
  topLeftOf,
  widthOf,
} from '../../../formula/area.js';
import { tableAt } from '../../../formula/workbook-structure.js';
import { isUnderTitles } from '../../range-state/filter/set-filter.js';
import type { SheetModel } from '../../sheet-model.js';
import { blockAround, filledPart } from './block-around.js';
import { countHeaderRows } from './header-rows.js';
import { sortByKeys, type SortKey } from './sort-rows.js';
import { countTotalRows, findSubtotal } from './total-rows.js';

/** An area to sort, and how many rows at each end stay in place. */
export interface SortPlan {
  table: Area;
  /** Includes title rows. */
  headerRows: number;
  totalRows: number;
}

export function bodyOf({ table, headerRows, totalRows }: SortPlan): Area {
  return { ...table, top: table.top + headerRows, bottom: table.bottom - totalRows };
}

/** The plan for the table or filter that contains a cell. */
function declaredPlan(model: SheetModel, { row, column }: Position): SortPlan | undefined {
  const table = tableAt(model.workbook.structure, model.id, { row, column });
  if (table) return { table: table.area, headerRows: +table.hasHeader, totalRows: +table.hasTotals };
  const filter = model.rangeState.get('filters').find(({ area }) => contains(area, row, column));
  const filled = filter && filledPart(model, filter.area);
  return (
    filled && {
      table: { ...filter.area, bottom: filled.bottom },
      headerRows: filter.isTitled ? 0 : 1,
      totalRows: countTotalRows(model, filled),
    }
  );
}

function guessPlan(model: SheetModel, table: Area, isTop: boolean, frozenRows: number): SortPlan {
  // Frozen rows are headers, whatever they hold.
  const frozen = frozenRows <= table.bottom ? frozenRows - table.top : 0;
  const headerRows = Math.max(frozen, isUnderTitles(model, table) ? 0 : countHeaderRows(model, table, isTop));
  return { table, headerRows, totalRows: countTotalRows(model, { ...table, top: table.top + headerRows }) };
}

export function planAround(model: SheetModel, cell: Position, frozenRows: number = 0): SortPlan {
  return (
    declaredPlan(model, cell) ??
    guessPlan(model, blockAround(model, areaOf(cell.row, cell.column)), true, frozenRows)
  );
}

/**
 * Plans to sort the block around a one-row selection, or else the selected cells. If those are only some of a
 * block's columns, sorting them would tear its rows apart, and `whole` is the plan to offer instead.
 */
export function planSort(
  model: SheetModel,
  selection: Area,
  active: Position,
  frozenRows: number = 0,
): { plan: SortPlan; whole?: SortPlan } {
  const filled = heightOf(selection) > 1 ? filledPart(model, selection) : undefined;
  if (!filled) return { plan: planAround(model, active, frozenRows) };
  const declared = declaredPlan(model, topLeftOf(filled));
  const around = declared && encloses(declared.table, filled) ? declared : undefined;
  const block = around?.table ?? blockAround(model, filled);
  const whole = around ?? guessPlan(model, block, true, frozenRows);

  // Selected empty columns stay in, since their styles must move too.
  const table = { ...selection, top: filled.top, bottom: filled.bottom };
  const own = guessPlan(model, filled, false, frozenRows);
  const body = bodyOf(whole);
  const plan = {
    table,
    headerRows: Math.max(own.headerRows, body.top - table.top),
    totalRows: Math.max(own.totalRows, table.bottom - body.bottom),
  };
  const isPartial =
    widthOf(block) > widthOf(filled) && !encloses(table, { ...block, top: table.top, bottom: table.bottom });
  return isPartial ? { plan, whole } : { plan };
}

/** Sorts the rows between a plan's header and totals. Throws if a subtotal lies among them. */
export function sortTable(model: SheetModel, plan: SortPlan, keys: readonly SortKey[]): void {
  const body = bodyOf(plan);
  if (body.top >= body.bottom) return;
  const subtotal = findSubtotal(model, body);
  if (subtotal) {
    const address = stringifyAddress(subtotal.row, subtotal.column);
    throw new Error(`${address} adds up rows that the sort would move. Select the rows to sort without it.`);
  }
  sortByKeys(model, body, keys);
}
