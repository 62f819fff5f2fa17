import { css, html } from 'lit';
import { type Area, areaOf } from '../../../formula/area.js';
import { setNote } from '../../../sheet/range-state/edits.js';
import { MENU_GROUPS } from '../../core/command.js';
import type { Feature } from '../../core/feature.js';
import { TextDialog } from '../../ui/text-dialog.js';
import type { NotesStrings } from './strings.js';

/** At most 300 characters in 6 lines. A short note lets clicks through; a longer one may need scrolling. */
const SHORT_NOTE = /^(?=.{0,300}$)(?:[^\n]*\n){0,5}[^\n]*$/s;

/** Shows a cell's note beside the active cell and on hover. With the toolbar, the user can edit notes too. */
export const NOTES: Feature<NotesStrings> = {
  styles: css`
    .note-text {
      display: block;
      max-height: 14em;
      overflow: auto;
      white-space: pre-wrap;
    }
    .note-text.long {
      pointer-events: auto;
    }
  `,
  create(core, strings) {
    const { widget, actions, selection } = core;
    const write = (areas: readonly Area[], text: string | null): boolean =>
      !!actions.run('note', () => areas.forEach((area) => setNote(widget.model, area, text)));
    /** The cell that the dialog was opened on. A click that closes it may have selected another. */
    let edited: Area;
    let editedModel = widget.model;
    const dialog = new TextDialog(core, {
      id: 'note-dialog',
      label: () => strings.note,
      isMultiline: true,
      appliesOnLeaving: true,
      apply: (text) => editedModel === widget.model && write([edited], text.trim()),
    });
    const shared = { edits: true, menu: { on: ['cells'], group: MENU_GROUPS.arrange + 1 } } as const;
    return {
      decorateCell: ({ note }) => (note ? { title: note } : undefined),
      tip: ({ note }, draft) =>
        note &&
        !draft &&
        html`<span class="note-text ${SHORT_NOTE.test(note) ? '' : 'long'}" dir="auto">${note}</span>`,
      commands: [
        {
          ...shared,
          id: 'edit-note',
          label: () => (selection.cell.note ? strings.editNote : strings.addNote),
          keys: ['Shift+F2'],
          help: 'Write a note, with the toolbar',
          isOffered: () => widget.shows('toolbar'),
          run() {
            edited = areaOf(selection.active.row, selection.active.column);
            editedModel = widget.model;
            dialog.open(selection.cell.note ?? '');
          },
        },
        {
          ...shared,
          id: 'remove-note',
          label: () => strings.removeNote,
          isOffered: () =>
            widget.shows('toolbar') &&
            selection.ranges.some((range) => widget.model.rangeState.get('notes').areas(range).length),
          run: () => void write(selection.ranges, null),
        },
      ],
    };
  },
};
