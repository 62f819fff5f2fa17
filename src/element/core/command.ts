/** What a menu was opened on. `sheet` is the button in the formula bar. */
export type MenuSubject = 'cells' | 'rows' | 'columns' | 'sheet';

export const CONTEXT_MENUS: readonly MenuSubject[] = ['cells', 'rows', 'columns'];

/** Groups are listed in ascending order with a line between them. Any other number makes a group of its own. */
export const MENU_GROUPS = { edit: 10, structure: 20, arrange: 30, file: 90 } as const;

/** A user command. The keyboard, the menus, the toolbar and the manual all read this declaration. */
export interface Command {
  id: string;
  label?(): string;
  /** Such as `Ctrl+Shift+Z` or `Space`. Ctrl stands for Cmd too. The last offered command wins a shared key. */
  keys?: readonly string[];
  /** The description in the manual, which omits a command that has none. */
  help?: string;
  /** How the manual names the keys, where there are too many to list. */
  keysInManual?: string;
  /** Whether the keys work in the cell editor instead of on the grid. */
  whileEditing?: boolean;
  /** Whether the keys are left to the browser, which fires its own event, as for Ctrl+C. */
  hasNativeKeys?: boolean;
  /** Whether the command changes the sheet. A read-only sheet hides it from menus and refuses its keys. */
  edits?: boolean;
  menu?: { on: readonly MenuSubject[]; group: number };
  /** A stroked SVG path in a 16×16 box. */
  icon?: string;
  /** While false, the command is in no menu and its keys are free. */
  isOffered?(): boolean;
  /** While false, the command is greyed and its keys do nothing. */
  isEnabled?(): boolean;
  /** Makes the command a toggle. */
  isChecked?(): boolean;
  /** `event` is given for a key press. Returning `false` lets the browser handle that key too. */
  run(event?: KeyboardEvent): unknown;
}
