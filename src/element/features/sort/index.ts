import { columnName } from '../../../formula/address.js';
import { type Command, MENU_GROUPS } from '../../core/command.js';
import type { Feature } from '../../core/feature.js';
import { Sorter } from './sorter.js';
import type { SortStrings } from './strings.js';
import { STYLES } from './styles.js';

export const SORT: Feature<SortStrings> = {
  styles: STYLES,
  create(core, strings) {
    const sorter = new Sorter(core, strings);
    core.widget.contributions.add(sorter);
    const command = (id: string, isDescending: boolean): Command => ({
      id,
      label: () =>
        (isDescending ? strings.sortDescending : strings.sortAscending)(
          columnName(core.selection.active.column),
        ),
      edits: true,
      menu: { on: ['cells', 'columns'], group: MENU_GROUPS.arrange },
      isOffered: () => core.locks.allows(core.selection.active),
      isEnabled: () => core.selection.ranges.length === 1,
      run: () => sorter.sort(isDescending),
    });
    return { commands: [command('sort-ascending', false), command('sort-descending', true)] };
  },
};
