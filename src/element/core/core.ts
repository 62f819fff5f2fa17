import type { LitElement } from 'lit';
import { Keyboard } from '../devices/keyboard.js';
import { Pointer } from '../devices/pointer.js';
import { Touch } from '../devices/touch.js';
import { CellPopup } from '../editing/cell-popup.js';
import { editingCommands } from '../editing/commands.js';
import { Editor } from '../editing/editor.js';
import { Focus } from '../editing/focus.js';
import { Pointing } from '../editing/pointing.js';
import { ShiftFollower } from '../editing/shift-follower.js';
import { Grid } from '../grid/grid.js';
import { Viewport } from '../grid/viewport.js';
import { LockGuard } from '../locks/guard.js';
import { Locks } from '../locks/locks.js';
import { selectionCommands } from '../selection/commands.js';
import { Selection } from '../selection/selection.js';
import { Actions } from './actions.js';
import { Commands } from './commands.js';
import { ContentBinding } from './content-binding.js';
import { SheetSizes } from './sheet-sizes.js';
import { SheetSwitcher } from './sheet-switcher.js';
import { Status } from './status.js';
import type { CoreStrings } from './strings.js';
import { View } from './view.js';
import { Widget } from './widget.js';

/** The parts of one element. A part's `Needs` lists the earlier parts that it uses. No part knows a feature. */
export class Core {
  readonly widget: Widget;
  readonly status: Status;
  readonly commands: Commands;
  readonly sheets: SheetSwitcher;
  readonly sizes: SheetSizes;
  readonly locks: Locks;
  readonly actions: Actions;
  readonly content: ContentBinding;
  readonly viewport: Viewport;
  readonly selection: Selection;
  readonly editor: Editor;
  readonly pointing: Pointing;
  readonly focus: Focus;
  readonly cellPopup: CellPopup;
  readonly keyboard: Keyboard;
  readonly pointer: Pointer;
  readonly touch: Touch;
  readonly grid: Grid;
  readonly view: View;

  constructor(host: LitElement, strings: CoreStrings) {
    this.widget = new Widget(host, strings);
    this.status = new Status(this.widget);
    this.commands = new Commands(this);
    this.sheets = new SheetSwitcher(this.widget);
    this.sizes = new SheetSizes(this.widget);
    this.locks = new Locks(this.widget);
    this.actions = new Actions(this);
    this.content = new ContentBinding(this);
    this.viewport = new Viewport(this.widget);
    this.selection = new Selection(this);
    this.editor = new Editor(this);
    this.pointing = new Pointing(this);
    this.focus = new Focus(this);
    this.cellPopup = new CellPopup(this);
    this.keyboard = new Keyboard(this);
    this.pointer = new Pointer(this);
    this.touch = new Touch(this);
    this.grid = new Grid(this);
    this.view = new View(this);
    const { status, sizes, locks, editor, content, viewport, selection, pointer, touch, view, cellPopup } =
      this;
    const commands = [...selectionCommands(this), ...editingCommands(this)];
    this.widget.contributions.add(status, sizes, editor, content, viewport, selection, pointer, touch, view);
    this.widget.contributions.add(this.pointing, locks, new LockGuard(this), { commands }, cellPopup);
    this.widget.contributions.add(new ShiftFollower(this));
  }
}
