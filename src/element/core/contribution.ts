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

/** Listeners on the shadow root, for events that bubble from any part of the widget. */
export type RootListeners = {
  [Type in keyof HTMLElementEventMap]?: (event: HTMLElementEventMap[Type]) => unknown;
};

/** The methods that the core calls on features. Where one answer is needed, the first truthy one wins. */
export interface Hooks {
  /** Content above the formula bar, such as a toolbar. Every `render…` hook returns a Lit template. */
  renderAbove(): unknown;
  /** Content at the end of the formula bar. */
  renderInBar(): unknown;
  /** Content below the grid, such as tabs. */
  renderBelow(): unknown;
  renderInStatus(): unknown;
  /** Content outside the flow, such as a `Popover`. */
  renderOverlay(): unknown;

  /** Called for each visible cell at each paint, so it must be fast. */
  decorateCell(cell: Cell): Decoration | undefined;
  /** `row` is -1 for a column header, and `column` for a row header. */
  decorateHeader(row: number, column: number): Decoration | undefined;
  rangeBoxes(): RangeBox[];
  /** Text about the active cell, shown while the status line has no message. */
  statusNote(cell: Cell): string | undefined;
  /** Text or a template to show beside the active cell, or beside the edit in progress. */
  tip(cell: Cell, draft: Draft | undefined): unknown;

  /** Takes over a press on the grid by returning a drag. */
  grab(press: Press): Drag | undefined;
  /** A click or a tap has selected a single cell. */
  onCellClick(position: Position, event: MouseEvent): void;
  /** A right click or a long press. The cells under it are already selected. */
  onMenuRequest(event: MouseEvent): void;

  /** Returns a reason to refuse a user's action, before `before-cell-change`. A refused entry stays in the editor. */
  guardAction(proposal: Proposal, edits: Patch): string | undefined;
  /** Returns a reason to refuse, at the end of the transaction, with the new values in place. Skips undo and redo. */
  checkAction(source: string): string | undefined;
  /** An action timed out and was rolled back. `actions.retryTimedOut` repeats it. */
  onTimeout(): void;
  /** Returns a reason not to open the editor on a cell. */
  guardEditor(position: Position): string | undefined;
  /** Called after each typed character, and by `cellPopup.showSuggestions()`. */
  suggest(draft: Draft): Suggestions | undefined;
  /** What the name box shows for a selection, in place of its address. */
  nameOf(range: Area): string | undefined;
  /** Handles name box text that is not an address. Returns whether it did. */
  enterName(text: string): boolean;

  onDraftChange(isTyped: boolean): void;
  /** A reference was inserted in the formula by pointing at cells. */
  onPoint(reference: string): void;
  onSelectionChange(): void;
  onSettingChange(name: keyof Settings): void;
  /** `widget.customError` was set. */
  onCustomError(): void;
  /** Returns true to keep the sheet in view, as for a refused entry. The page can overrule this. */
  holdSheet(): boolean;
  onSheetLeave(): void;
  /** Another sheet is in view, of the same workbook or another. */
  onSheetSwitch(previous: SheetModel): void;
  /** Cells or looks have changed. `cell-change` fires next. */
  onChange(detail: ChangeDetail): void;
  /** The change wrote entries, and not by reading a child element. */
  onEntries(source: string): void;
  /** The page has assigned content, which supersedes any that is still loading. */
  onAssign(): void;
  /** The current content is the page's default, which a form reset restores. */
  onInitialContent(): void;
}

/** What a feature adds to one element. It is also a Lit controller, whose `hostUpdated` follows the paint. */
export interface Contribution extends ReactiveController, Partial<Hooks> {
  commands?: readonly Command[];
  listeners?: RootListeners;
}
