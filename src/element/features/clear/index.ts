import { unfilteredParts } from '../../../sheet/range-state/hidden/shown-parts.js';
import { CONTEXT_MENUS, MENU_GROUPS } from '../../core/command.js';
import type { Core } from '../../core/core.js';
import type { Feature } from '../../core/feature.js';
import type { ClearWords } from './words.js';

type Needs = Pick<Core, 'widget' | 'status' | 'actions' | 'selection'>;

function clear({ widget: { model }, status, actions, selection }: Needs, words: ClearWords): void {
  const parts = selection.areas.flatMap((area) => unfilteredParts(model.layout, area));
  const isDone = actions.run('clear', () => parts.forEach((part) => model.clear(part)));
  if (isDone) status.announce(words.cleared(selection.texts.join(', ')));
}

export const CLEAR: Feature<ClearWords> = {
  create: (core, words) => ({
    commands: [
      {
        id: 'clear',
        label: () => words.clear,
        keys: ['Delete', 'Backspace'],
        help: 'Clear the selection',
        edits: true,
        menu: { on: CONTEXT_MENUS, group: MENU_GROUPS.edit },
        run: () => clear(core, words),
      },
    ],
  }),
};
