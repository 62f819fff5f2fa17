import { intersect } from '../../../formula/area.js';
import { MENU_GROUPS } from '../../core/command.js';
import type { Core } from '../../core/core.js';
import type { Feature } from '../../core/feature.js';
import type { HistoryStrings } from './strings.js';

type Needs = Pick<Core, 'widget' | 'status' | 'sheets' | 'actions' | 'selection'>;

/** Selects what the undo or redo changed, preferring the sheet in view. Returns its address, or '' for none. */
function showLastEdits({ widget, sheets, selection }: Needs): string {
  const { workbook } = widget.model;
  const touched = workbook
    .lastEdits!.sheets.map(({ sheet }) => workbook.model(sheet))
    .filter(({ tab }) => tab && !tab.hidden);
  const isAboutSheets = workbook.lastEdits!.structureBefore.sheets !== workbook.structure.sheets;
  if (isAboutSheets) return '';
  if (touched.length && !touched.includes(widget.model)) sheets.show(touched[0]);
  const edited = workbook.lastEditedOn(widget.model.id);
  if (!edited || !intersect(edited, selection.bounds)) return '';
  selection.show(edited, true);
  return selection.text;
}

function undoOrRedo(core: Needs, direction: 'undo' | 'redo', strings: HistoryStrings): void {
  const { widget, status, actions } = core;
  const { workbook } = widget.model;
  const { revision } = workbook;
  let didStep = false;
  actions.perform((approve) => (didStep = workbook[direction](approve)) && workbook.revision !== revision);
  if (!didStep) return;
  const range =
    workbook.revision !== revision && widget.model.workbook === workbook && workbook.lastEdits
      ? showLastEdits(core)
      : '';
  status.announce((direction === 'undo' ? strings.undone : strings.redone)(range));
}

export const HISTORY: Feature<HistoryStrings> = {
  create(core, strings) {
    const { widget, editor, focus } = core;
    const shared = { edits: true, menu: { on: ['sheet'], group: MENU_GROUPS.edit } } as const;
    return {
      commands: [
        {
          ...shared,
          id: 'undo',
          label: () => strings.undo,
          keys: ['Ctrl+Z'],
          help: 'Undo',
          icon: 'M6 3L3 6l3 3M3 6h6.5a3.5 3.5 0 0 1 0 7H7',
          isEnabled: () => widget.model.workbook.canUndo,
          run: () => undoOrRedo(core, 'undo', strings),
        },
        {
          ...shared,
          id: 'redo',
          label: () => strings.redo,
          keys: ['Ctrl+Shift+Z', 'Ctrl+Y'],
          help: 'Redo',
          icon: 'M10 3l3 3-3 3M13 6H6.5a3.5 3.5 0 0 0 0 7H9',
          isEnabled: () => widget.model.workbook.canRedo,
          run: () => undoOrRedo(core, 'redo', strings),
        },
      ],
      listeners: {
        // The browser's own Undo and Redo, as in its Edit menu, go to the sheet while no cell is being edited.
        beforeinput({ inputType }) {
          if (!focus.isOnCells || editor.isOpen || !inputType.startsWith('history')) return;
          undoOrRedo(core, inputType === 'historyUndo' ? 'undo' : 'redo', strings);
        },
      },
    };
  },
};
