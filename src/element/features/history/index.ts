import { intersect } from '../../../formula/area.js';
import { MENU_GROUPS } from '../../core/command.js';
import type { Core } from '../../core/core.js';
import type { Feature } from '../../core/feature.js';
import type { HistoryWords } from './words.js';

type Needs = Pick<Core, 'widget' | 'status' | 'sheets' | 'actions' | 'selection'>;

/** Goes to what the latest action changed, on the sheet in view if that has any of it. Returns its address. */
function showLastEdits({ widget, sheets, selection }: Needs): string {
  const { book } = widget.model;
  const touched = book
    .lastEdits!.sheets.map(({ sheet }) => book.model(sheet))
    .filter(({ tab }) => tab && !tab.hidden);
  const isAboutSheets = book.lastEdits!.outlineBefore.sheets !== book.outline.sheets;
  if (isAboutSheets) return '';
  if (touched.length && !touched.includes(widget.model)) sheets.show(touched[0]);
  const edited = book.lastEditedOn(widget.model.id);
  if (!edited || !intersect(edited, selection.bounds)) return '';
  selection.show(edited, true);
  return selection.text;
}

function travel(core: Needs, direction: 'undo' | 'redo', words: HistoryWords): void {
  const { widget, status, actions } = core;
  const { book } = widget.model;
  const { revision } = book;
  let didTravel = false;
  actions.perform((approve) => (didTravel = book[direction](approve)) && book.revision !== revision);
  if (!didTravel) return;
  const range =
    book.revision !== revision && widget.model.book === book && book.lastEdits ? showLastEdits(core) : '';
  status.announce((direction === 'undo' ? words.undone : words.redone)(range));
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
          isEnabled: () => widget.model.book.canUndo,
          run: () => travel(core, 'undo', words),
        },
        {
          ...shared,
          id: 'redo',
          label: () => words.redo,
          keys: ['Ctrl+Shift+Z', 'Ctrl+Y'],
          help: 'Redo',
          icon: 'M10 3l3 3-3 3M13 6H6.5a3.5 3.5 0 0 0 0 7H9',
          isEnabled: () => widget.model.book.canRedo,
          run: () => travel(core, 'redo', words),
        },
      ],
      listeners: {
        // The browser's own Undo and Redo, as in its Edit menu, go to the sheet while no cell is being edited.
        beforeinput({ inputType }) {
          if (!focus.isOnCells || editor.isOpen || !inputType.startsWith('history')) return;
          travel(core, inputType === 'historyUndo' ? 'undo' : 'redo', words);
        },
      },
    };
  },
};
