import type { Command } from '../core/command.js';
import type { Keyboard } from '../devices/keyboard.js';
import { ARROW_KEYS, navigate, type NavigationNeeds, PAGE_KEYS, withShift } from '../selection/navigation.js';
import { keyOf } from '../ui/keys.js';
import type { Editor } from './editor.js';
import type { Focus } from './focus.js';

interface Needs extends NavigationNeeds {
  editor: Editor;
  focus: Focus;
  keyboard: Keyboard;
}

const ADVANCE_KEYS = ['Tab', 'Shift+Tab', 'Enter', 'Shift+Enter'];
const MOVE_KEYS = [...ARROW_KEYS, ...ARROW_KEYS.map((key) => `Ctrl+${key}`), ...PAGE_KEYS];

/** Returns false when the browser is to move the focus on. */
function advance({ selection, focus, keyboard }: Needs, event: KeyboardEvent): boolean {
  const isTab = keyOf(event) === 'Tab';
  if (!(isTab && keyboard.isLeaving) && selection.advance(isTab, event.shiftKey ? -1 : 1)) return true;
  focus.toGrid();
  return false;
}

function enterAndAdvance(core: Needs, event: KeyboardEvent): boolean {
  const { editor, focus } = core;
  // Someone who is tabbing through the page only passes the formula bar.
  if (keyOf(event) === 'Tab' && editor.isInBar && !editor.isDirty) return false;
  if (!editor.commit()) return true;
  focus.toCells();
  return advance(core, event);
}

function pointOrMove(core: Needs, event: KeyboardEvent): void {
  const { editor, selection } = core;
  if (editor.canPoint) editor.point(navigate(core, event, editor.pointed ?? selection));
  else if (editor.commit()) selection.set(navigate(core, event, selection));
}

/** The keys that start an edit, work within one, and end it. */
export function editingCommands(core: Needs): Command[] {
  const { widget, editor, selection, focus } = core;
  const whileEditing: Command[] = [
    {
      id: 'enter',
      keys: ADVANCE_KEYS,
      keysInManual: 'Enter, Tab',
      help: 'Enter the text and move on. Missing closing brackets are added, if they are all that a formula lacks.',
      run: (event: KeyboardEvent) => enterAndAdvance(core, event),
    },
    {
      id: 'enter-in-all',
      keys: ['Ctrl+Enter'],
      help: 'Enter it in every selected cell',
      run: () => void (editor.commit(selection.areas) && focus.toCells()),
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
      keys: ADVANCE_KEYS,
      keysInManual: 'Tab, Enter',
      help: 'Next cell across and down; with Shift, back. In a selected range they go round it. After a run of Tabs, Enter returns to the first column of the run.',
      run: (event: KeyboardEvent) => advance(core, event),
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
