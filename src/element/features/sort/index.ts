import { columnName } from '../../../formula/address.js';
import { type Command, MENU_GROUPS } from '../../core/command.js';
import type { Feature } from '../../core/feature.js';
import { Sorter } from './sorter.js';
import { STYLES } from './styles.js';
import type { SortWords } from './words.js';

export const SORT: Feature<SortWords> = {
  styles: STYLES,
  create(core, words) {
    const sorter = new Sorter(core, words);
    core.widget.contributions.add(sorter);
    const command = (id: string, isDescending: boolean): Command => ({
      id,
      label: () =>
        (isDescending ? words.sortDescending : words.sortAscending)(columnName(core.selection.active.column)),
      edits: true,
      menu: { on: ['cells', 'columns'], group: MENU_GROUPS.arrange },
      isOffered: () => core.locks.allows(core.selection.active),
      isEnabled: () => core.selection.ranges.length === 1,
      run: () => sorter.sort(isDescending),
    });
    return { commands: [command('sort-ascending', false), command('sort-descending', true)] };
  },
};
