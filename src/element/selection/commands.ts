import { type Area, LAST_COLUMN, LAST_ROW, WHOLE_SHEET } from '../../formula/area.js';
import type { Command } from '../core/command.js';
import { ARROW_KEYS, navigate, type NavigationNeeds, PAGE_KEYS, withShift } from './navigation.js';

export function selectionCommands(core: NavigationNeeds): Command[] {
  const { selection } = core;
  const run = (event: KeyboardEvent): void =>
    selection.set(navigate(core, event, selection.span), event.shiftKey ? selection.others : []);
  const select = (range: Area): void =>
    selection.set({ range, active: selection.span.active }, range === WHOLE_SHEET ? [] : selection.others);
  const moves: Command[] = [
    { id: 'move', keys: ARROW_KEYS, keysInManual: 'Arrows', help: 'Move', run },
    {
      id: 'jump',
      keys: ARROW_KEYS.map((key) => `Ctrl+${key}`),
      keysInManual: 'Ctrl+Arrow',
      help: 'Go to the edge of the data',
      run,
    },
    { id: 'row-ends', keys: ['Home', 'End'], help: 'First and last column', run },
    { id: 'sheet-ends', keys: ['Ctrl+Home', 'Ctrl+End'], help: 'A1, and the end of the data', run },
    {
      id: 'turn-page',
      keys: [...PAGE_KEYS, ...PAGE_KEYS.map((key) => `Alt+${key}`)],
      keysInManual: 'Page Up, Page Down',
      help: 'Move by a view; with Alt, sideways',
      run,
    },
  ];
  return [
    ...moves,
    {
      id: 'extend',
      keys: moves.flatMap(({ keys }) => keys!.map(withShift)),
      keysInManual: 'Shift with any of those',
      help: 'Extend the selection',
      run,
    },
    {
      id: 'select-all',
      keys: ['Ctrl+A', 'Ctrl+Shift+Space'],
      help: 'Select all',
      run: () => select(WHOLE_SHEET),
    },
    {
      id: 'select-columns',
      keys: ['Ctrl+Space'],
      help: 'Select whole columns',
      run: () => select({ ...selection.range, top: 0, bottom: LAST_ROW }),
    },
    {
      id: 'select-rows',
      keys: ['Shift+Space'],
      help: 'Select whole rows',
      run: () => select({ ...selection.range, left: 0, right: LAST_COLUMN }),
    },
  ];
}
