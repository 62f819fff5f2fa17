import type { Command } from '../core/command.js';
import type { SheetSwitcher } from '../core/sheet-switcher.js';
import type { Status } from '../core/status.js';
import type { Keyboard } from '../devices/keyboard.js';
import { ARROW_KEYS, navigate, type NavigationNeeds, PAGE_KEYS, withShift } from '../selection/navigation.js';
import { moveByTabOrEnter, type TabOrEnterNeeds } from '../selection/tab-or-enter.js';
import { keyOf } from '../ui/keys.js';
import type { Editor } from './editor.js';
import type { Focus } from './focus.js';
import type { Pointing } from './pointing.js';

interface Needs extends NavigationNeeds, TabOrEnterNeeds {
  status: Status;
  pointing: Pointing;
  sheets: SheetSwitcher;
  editor: Editor;
  focus: Focus;
  keyboard: Keyboard;
}

const TAB_ENTER_KEYS = ['Tab', 'Shift+Tab', 'Enter', 'Shift+Enter'];
const MOVE_KEYS = [...ARROW_KEYS, ...ARROW_KEYS.map((key) => `Ctrl+${key}`), ...PAGE_KEYS];

/** Returns false to let the browser move the focus out of the sheet. */
function onTabOrEnter(core: Needs, event: KeyboardEvent): boolean {
  const { focus, keyboard } = core;
  const isTab = keyOf(event) === 'Tab';
  if (!(isTab && keyboard.isLeaving) && moveByTabOrEnter(core, isTab, event.shiftKey ? -1 : 1)) return true;
  focus.toGrid();
  return false;
}

/** Warns if there was no cell to move to, since a user who types without looking would overwrite the entry. */
function commitAndMove(core: Needs, move: () => boolean): boolean {
  const { widget, status, editor, selection, focus } = core;
  const { isDirty } = editor;
  if (!editor.commit()) return true;
  const { address } = selection;
  focus.toCells();
  const staysInSheet = move();
  if (isDirty && staysInSheet && selection.isSingle && selection.address === address) {
    const remark = status.isTransient ? '' : `${status.message} `;
    status.inform(remark + widget.strings.lastCell(address), remark ? status.kind : 'caution');
  }
  return staysInSheet;
}

function commitByTabOrEnter(core: Needs, event: KeyboardEvent): boolean {
  const { editor } = core;
  // A user who tabs through the page passes the formula bar without editing.
  if (keyOf(event) === 'Tab' && editor.isInBar && !editor.isDirty) return false;
  return commitAndMove(core, () => onTabOrEnter(core, event));
}

function pointOrMove(core: Needs, event: KeyboardEvent): void {
  const { pointing, selection } = core;
  if (pointing.isPossible) return pointing.point(navigate(core, event, pointing.span ?? selection.span));
  commitAndMove(core, () => {
    selection.set(navigate(core, event, selection.span));
    return true;
  });
}

function commitToSelection({ sheets, editor, selection, focus }: Needs): void {
  sheets.switchTo(editor.model!);
  if (editor.commit(selection.isSingle ? [] : selection.areas)) focus.toCells();
}

export function editingCommands(core: Needs): Command[] {
  const { widget, editor, focus } = core;
  const whileEditing: Command[] = [
    {
      id: 'enter',
      keys: TAB_ENTER_KEYS,
      keysInManual: 'Enter, Tab',
      help: 'Enter the text and move on. Missing closing brackets are added, if they are all that a formula lacks.',
      run: (event: KeyboardEvent) => commitByTabOrEnter(core, event),
    },
    {
      id: 'enter-in-all',
      keys: ['Ctrl+Enter'],
      help: 'Enter it in every selected cell',
      run: () => commitToSelection(core),
    },
    {
      id: 'line-break',
      keys: ['Alt+Enter'],
      help: 'Line break. A row grows to show up to ten lines.',
      run: () => editor.replaceSelected('\n'),
    },
    {
      id: 'cancel-edit',
      keys: ['Escape'],
      help: 'Give up the edit',
      run: () => {
        editor.cancel();
        focus.toCells();
      },
    },
    {
      id: 'point-or-move',
      keys: [...MOVE_KEYS, ...MOVE_KEYS.map(withShift)],
      keysInManual: 'Arrows',
      help: 'After typing over a cell: enter the text and move, or point at cells where a formula expects a reference. After F2 or a double click, and in the formula bar: move the caret.',
      isOffered: () => !editor.arrowsMoveCaret,
      run: (event: KeyboardEvent) => pointOrMove(core, event),
    },
    {
      id: 'switch-arrows',
      keys: ['F2'],
      help: 'Switch between those two meanings',
      run: () => void (editor.arrowsMoveCaret = !editor.arrowsMoveCaret),
    },
    {
      id: 'cycle-reference',
      keys: ['F4'],
      help: 'Cycle the reference at the caret through `$A$1`, `A$1`, `$A1` and `A1`',
      run: () => editor.cycleReference(),
    },
  ];
  return [
    {
      id: 'advance',
      keys: TAB_ENTER_KEYS,
      keysInManual: 'Tab, Enter',
      help: 'Next cell across and down; with Shift, back. In a selected range they go round it. After a run of Tabs, Enter returns to the first column of the run.',
      run: (event: KeyboardEvent) => onTabOrEnter(core, event),
    },
    {
      id: 'go-to',
      keys: ['Ctrl+G'],
      help: 'Go to the name box',
      isOffered: () => widget.shows('formula-bar'),
      run: () => widget.element('name').focus(),
    },
    { id: 'edit', keys: ['F2'], help: 'Edit the cell', run: () => editor.open() },
    ...whileEditing.map((command) => ({ ...command, whileEditing: true })),
  ];
}
