import { columnName } from '../../../formula/address.js';
import { heightOf, widthOf } from '../../../formula/area.js';
import { dataRegion, sortRows } from '../../../sheet/operations/sort.js';
import { type Command, MENU_GROUPS } from '../../core/command.js';
import type { Core } from '../../core/core.js';
import type { Feature } from '../../core/feature.js';
import { clamp } from '../../ui/clamp.js';
import type { SortWords } from './words.js';

type Needs = Pick<Core, 'widget' | 'actions' | 'selection'>;

/** Sorts a selected range, or else the table that the active cell or the selected column belongs to. */
function sort(core: Needs, isDescending: boolean): void {
  const { selection } = core;
  const { model, settings } = core.widget;
  const { area, active, bounds } = selection;
  const isColumn = widthOf(area) === 1 && heightOf(area) === heightOf(bounds);
  let { row } = active;
  if (isColumn) {
    model.each(area, (_, first) => {
      row = first;
      return true;
    });
  }
  const region = (isColumn || heightOf(area) === 1) && dataRegion(model, row, active.column);
  // Frozen rows are headers, whatever they hold.
  const table = region ? { ...region, top: clamp(settings.frozenRows, region.top, region.bottom) } : area;
  core.actions.run('sort', () => sortRows(model, table, active.column, isDescending));
}

export const SORT: Feature<SortWords> = {
  create(core, words) {
    const command = (id: string, isDescending: boolean): Command => ({
      id,
      label: () =>
        (isDescending ? words.sortDescending : words.sortAscending)(columnName(core.selection.active.column)),
      edits: true,
      menu: { on: ['cells', 'columns'], group: MENU_GROUPS.arrange },
      isEnabled: () => core.selection.ranges.length === 1,
      run: () => sort(core, isDescending),
    });
    return { commands: [command('sort-ascending', false), command('sort-descending', true)] };
  },
};
