import { CONTEXT_MENUS, MENU_GROUPS } from '../../core/command.js';
import type { Feature } from '../../core/feature.js';
import type { ClearWords } from './words.js';

export const CLEAR: Feature<ClearWords> = {
  create: ({ widget, actions, selection }, words) => ({
    commands: [
      {
        id: 'clear',
        label: () => words.clear,
        keys: ['Delete', 'Backspace'],
        help: 'Clear the selection',
        edits: true,
        menu: { on: CONTEXT_MENUS, group: MENU_GROUPS.edit },
        run: () =>
          void actions.run('clear', () => selection.areas.forEach((area) => widget.model.clear(area))),
      },
    ],
  }),
};
