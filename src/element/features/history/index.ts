import { intersect } from '../../../formula/area.js';
import { MENU_GROUPS } from '../../core/command.js';
import type { Core } from '../../core/core.js';
import type { Feature } from '../../core/feature.js';
import type { HistoryWords } from './words.js';

type Needs = Pick<Core, 'widget' | 'actions' | 'selection'>;

/** Undoes or redoes, and shows where. */
function travel({ widget: { model }, actions, selection }: Needs, direction: 'undo' | 'redo'): void {
  const { revision } = model;
  actions.perform((approve) => model[direction](approve));
  const edited = model.revision !== revision && model.lastEdited;
  if (edited && intersect(edited, selection.bounds)) selection.show(edited, true);
}

export const HISTORY: Feature<HistoryWords> = {
  create(core, words) {
    const { widget, editor, focus } = core;
    const shared = { edits: true, menu: { on: ['sheet'], group: MENU_GROUPS.edit } } as const;
    return {
      commands: [
        {
          ...shared,
          id: 'undo',
          label: () => words.undo,
          keys: ['Ctrl+Z'],
          help: 'Undo',
          icon: 'M6 3L3 6l3 3M3 6h6.5a3.5 3.5 0 0 1 0 7H7',
          isEnabled: () => widget.model.canUndo,
          run: () => travel(core, 'undo'),
        },
        {
          ...shared,
          id: 'redo',
          label: () => words.redo,
          keys: ['Ctrl+Shift+Z', 'Ctrl+Y'],
          help: 'Redo',
          icon: 'M10 3l3 3-3 3M13 6H6.5a3.5 3.5 0 0 0 0 7H9',
          isEnabled: () => widget.model.canRedo,
          run: () => travel(core, 'redo'),
        },
      ],
      listeners: {
        // The browser's own Undo and Redo, as in its Edit menu, go to the sheet while no cell is being edited.
        beforeinput({ inputType }) {
          if (!focus.isOnCells || editor.isOpen || !inputType.startsWith('history')) return;
          travel(core, inputType === 'historyUndo' ? 'undo' : 'redo');
        },
      },
    };
  },
};
