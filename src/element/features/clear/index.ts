import { unfilteredParts } from '../../../sheet/range-state/hidden/shown-parts.js';
import { CONTEXT_MENUS, MENU_GROUPS } from '../../core/command.js';
import type { Core } from '../../core/core.js';
import type { Feature } from '../../core/feature.js';
import type { ClearStrings } from './strings.js';

type Needs = Pick<Core, 'widget' | 'status' | 'actions' | 'selection'>;

function clear({ widget: { model }, status, actions, selection }: Needs, strings: ClearStrings): void {
  const parts = selection.areas.flatMap((area) => unfilteredParts(model.rangeState, area));
  const isDone = actions.run('clear', () => parts.forEach((part) => model.clear(part)));
  if (isDone) status.announce(strings.cleared(selection.texts.join(', ')));
}

export const CLEAR: Feature<ClearStrings> = {
  create: (core, strings) => ({
    commands: [
      {
        id: 'clear',
        label: () => strings.clear,
        keys: ['Delete', 'Backspace'],
        help: 'Clear the selection',
        edits: true,
        menu: { on: CONTEXT_MENUS, group: MENU_GROUPS.edit },
        run: () => clear(core, strings),
      },
    ],
  }),
};
