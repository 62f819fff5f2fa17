import { stringifyArea } from '../../../formula/address.js';
import { heightOf } from '../../../formula/area.js';
import { type Table, tableAt, type TableStyle } from '../../../formula/workbook-structure.js';
import { planAround } from '../../../sheet/operations/sort/plan-sort.js';
import { setFilter } from '../../../sheet/range-state/filter/set-filter.js';
import { convertToRanges } from '../../../sheet/tables/convert-to-ranges.js';
import { setTable } from '../../../sheet/tables/set-table.js';
import { MENU_GROUPS } from '../../core/command.js';
import type { Core } from '../../core/core.js';
import type { Feature } from '../../core/feature.js';
import type { TablesStrings } from './strings.js';

type Needs = Pick<Core, 'widget' | 'status' | 'actions' | 'selection'>;

const STYLE: TableStyle = { name: 'TableStyleMedium2', rowStripes: true };

function activeTable({ widget: { model }, selection }: Needs): Table | undefined {
  return tableAt(model.workbook.structure, model.id, selection.active);
}

/** Makes a table of the selection, or of the data around a single cell. The first row is the header. */
function makeTable(core: Needs, strings: TablesStrings): void {
  const { widget, status, actions, selection } = core;
  const { model } = widget;
  const plan = planAround(model, selection.active);
  const titleRows = Math.max(plan.headerRows - 1, 0);
  const chosen = selection.isSingle ? { ...plan.table, top: plan.table.top + titleRows } : selection.area;
  const area = heightOf(chosen) > 1 ? chosen : { ...chosen, bottom: chosen.bottom + 1 };
  const hasTotals = plan.totalRows === 1 && area.bottom === plan.table.bottom && heightOf(area) > 2;
  const isMade = actions.run('table', () => {
    setTable(model, area, { hasTotals, style: STYLE });
    setFilter(model, area, []);
  });
  if (!isMade) return;
  status.inform(strings.tableMade(model.workbook.structure.tables.at(-1)!.name, stringifyArea(area)));
}

function unmakeTable({ widget: { model }, actions }: Needs, { area }: Table): void {
  actions.run('table', () => {
    convertToRanges(model, area);
    setFilter(model, area, null);
  });
}

export const TABLES: Feature<TablesStrings> = {
  create: (core, strings) => ({
    commands: [
      {
        id: 'table',
        label() {
          const table = activeTable(core);
          return table ? strings.unmakeTable(table.name) : strings.makeTable;
        },
        edits: true,
        menu: { on: ['cells', 'sheet'], group: MENU_GROUPS.arrange },
        isOffered: () => core.widget.shows('toolbar') && !core.locks.isRestricted,
        isEnabled: () => core.selection.ranges.length === 1,
        run() {
          const table = activeTable(core);
          if (table) unmakeTable(core, table);
          else makeTable(core, strings);
        },
      },
    ],
  }),
};
