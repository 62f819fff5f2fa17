/** What a menu was opened on. `sheet` is the button in the formula bar. */
export type MenuSubject = 'cells' | 'rows' | 'columns' | 'sheet';

export const CONTEXT_MENUS: readonly MenuSubject[] = ['cells', 'rows', 'columns'];

/** Groups are listed in ascending order with a line between them. Any other number makes a group of its own. */
export const MENU_GROUPS = { edit: 10, structure: 20, arrange: 30, file: 90 } as const;

/** Something that the user can ask for. The keyboard, the menus, the toolbar and the manual all read this. */
export interface Command {
  id: string;
  /** Its name in menus and on buttons. */
  label?(): string;
  /** Such as `Ctrl+Shift+Z`, `Alt+ArrowDown` or `Space`. Ctrl stands for Cmd too. Of several that are offered, the last gets a key. */
  keys?: readonly string[];
  /** What the manual says beside the keys. Without it they are not listed. */
  help?: string;
  /** How the manual names the keys, where there are too many to list. */
  keysInManual?: string;
  /** Whether the keys work while a cell is being edited, instead of on the cells. */
  whileEditing?: boolean;
  /** Whether the keys are left to the browser, which makes an event of them, as it does of Ctrl+C. */
  hasNativeKeys?: boolean;
  /** Whether it changes the sheet. A read-only sheet then leaves it out of menus, and says why its keys do nothing. */
  edits?: boolean;
  menu?: { on: readonly MenuSubject[]; group: number };
  /** A stroked path on a square of 16. */
  icon?: string;
  /** While false, it is in no menu and its keys are free. */
  isOffered?(): boolean;
  /** While false, it is greyed and its keys do nothing. */
  isEnabled?(): boolean;
  /** Makes it a switch, and says whether that is on. */
  isChecked?(): boolean;
  /** Gets the event if a key asked for it. Returning `false` lets the browser act on that key too. */
  run(event?: KeyboardEvent): unknown;
}
