import type { ReactiveController } from 'lit';
import type { Area, Position } from '../../formula/area.js';
import type { Patch } from '../../sheet/history/patch.js';
import type { SheetModel } from '../../sheet/sheet-model.js';
import type { Cell, ChangeDetail, Proposal } from '../../sheet/types.js';
import type { Drag, Press } from '../devices/drag.js';
import type { Draft, Suggestions } from '../editing/suggestion.js';
import type { Decoration } from '../grid/decoration.js';
import type { Command } from './command.js';
import type { Settings } from './settings.js';

/** A box drawn over the cells, with class names for its style. */
export type RangeBox = [area: Area | undefined | false, classes: string];

/** Listeners on the shadow root, which hear what bubbles from any part of the widget. */
export type Listeners = {
  [Type in keyof HTMLElementEventMap]?: (event: HTMLElementEventMap[Type]) => unknown;
};

/** The methods by which the core asks and tells its features. Of several answers to a question, the first counts. */
export interface Hooks {
  /** Over the formula bar, as a toolbar is. Like the other regions, it gives a Lit template. */
  renderAbove(): unknown;
  /** At the end of the formula bar. */
  renderInBar(): unknown;
  /** Under the grid, as tabs are. */
  renderBelow(): unknown;
  /** At the end of the status line. */
  renderInStatus(): unknown;
  /** What takes no room. A `Popover` renders itself here. */
  renderOverlay(): unknown;

  /** Asked for each cell in view at each paint, so it has to be quick. */
  decorateCell(cell: Cell): Decoration | undefined;
  /** The row is -1 for a column's header, and the column for a row's. */
  decorateHeader(row: number, column: number): Decoration | undefined;
  rangeBoxes(): RangeBox[];
  /** What the status line says of the active cell while it has no message. */
  statusNote(cell: Cell): string | undefined;
  /** Text or a template to show beside the active cell, or beside the edit in progress. */
  tip(cell: Cell, draft: Draft | undefined): unknown;

  /** Takes over a press on the grid. */
  grab(press: Press): Drag | undefined;
  /** A click or a tap has selected one cell, and ended on it. */
  onCellClick(position: Position, event: MouseEvent): void;
  /** A right click or a long press, on cells that are selected by now. */
  onMenuRequest(event: MouseEvent): void;

  /** Why a user's action is refused whole. It is asked before the page is. A refused entry stays in the editor. */
  guardAction(proposal: Proposal, edits: Patch): string | undefined;
  /** The same, but asked last inside the action, where the sheet has the new values. Undo and redo are not checked. */
  checkAction(source: string): string | undefined;
  /** An action's calculation took too long, and it was taken back. It waits in `actions.overdue`. */
  onOverdue(): void;
  /** Why no editor opens on a cell. */
  guardEditor(position: Position): string | undefined;
  /** Asked after each typed character, and by `assistant.offer()`. */
  suggest(draft: Draft): Suggestions | undefined;
  /** What the name box shows for a selection, in place of its address. */
  nameOf(range: Area): string | undefined;
  /** Takes a text from the name box that is no address. Returns whether it did. */
  enterName(text: string): boolean;

  /** The editor's text was set. */
  onDraftChange(isTyped: boolean): void;
  /** A reference was put in the formula by choosing cells. */
  onPoint(reference: string): void;
  onSelectionChange(): void;
  onSettingChange(name: keyof Settings): void;
  /** `widget.customError` was set. */
  onCustomError(): void;
  /** Whether the sheet in view has to stay, as for an entry that was refused. The page can overrule it. */
  holdSheet(): boolean;
  /** The sheet in view is about to make way. */
  onSheetLeave(): void;
  /** Another sheet is in view, of the same workbook or another. */
  onSheetSwitch(previous: SheetModel): void;
  /** Cells or looks have changed. The page hears of it next. */
  onChange(detail: ChangeDetail): void;
  /** The change entered something, other than what a child element holds. */
  onEntries(source: string): void;
  /** The page has assigned content, which is newer than any that is on its way. */
  onAssign(): void;
  /** The present content is what the page means the user to start from. */
  onInitialContent(): void;
}

/** What a feature adds to one element. It is also one of Lit's controllers, whose `hostUpdated` follows the paint. */
export interface Contribution extends ReactiveController, Partial<Hooks> {
  commands?: readonly Command[];
  listeners?: Listeners;
}
