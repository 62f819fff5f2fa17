import type { Area, Position } from '../../formula/area.js';
import { inputToEdit } from '../../sheet/entries/user-input/enter-user-input.js';
import type { SheetModel } from '../../sheet/sheet-model.js';
import type { Contribution, RangeBox } from '../core/contribution.js';
import { readAddress } from '../core/references.js';
import type { SheetSwitcher } from '../core/sheet-switcher.js';
import type { Viewport } from '../grid/viewport.js';
import type { Selection } from '../selection/selection.js';
import { type EnterNeeds, enterText } from './enter-text.js';
import { cycleAnchors, type FormulaSegment, segmentsOf } from './formula-text.js';
import type { Draft } from './suggestion.js';

interface Needs extends EnterNeeds {
  sheets: SheetSwitcher;
  viewport: Viewport;
  selection: Selection;
}

/** The edit in progress. The cell's field and the formula bar both show it, and either can change it. */
export class Editor implements Contribution {
  isOpen: boolean = false;
  isInBar: boolean = false;
  /** True after F2. Otherwise arrows move to another cell, or point at one in a formula. */
  arrowsMoveCaret: boolean = false;
  text: string = '';
  segments: FormulaSegment[] = [];
  readonly #core: Needs;
  /** The sheet of the cell being edited. */
  model?: SheetModel;
  #position!: Position;
  #original: string = '';

  constructor(core: Needs) {
    this.#core = core;
  }

  get field(): HTMLTextAreaElement {
    return this.#core.widget.element(this.isInBar ? 'input' : 'field');
  }

  get isDirty(): boolean {
    return this.text !== this.#original;
  }

  /** Whether the user has switched sheets to point at a reference. */
  get isOnOtherSheet(): boolean {
    return this.isOpen && this.model !== this.#core.widget.model;
  }

  get draft(): Draft | undefined {
    const { text, isDirty } = this;
    return this.isOpen
      ? { position: this.#position, text, caret: this.field.selectionStart, isDirty }
      : undefined;
  }

  /** Why the active cell cannot be edited, if it cannot. */
  get refusal(): string | undefined {
    const { widget, selection } = this.#core;
    return widget.isReadOnly
      ? widget.strings.readonly
      : widget.contributions.first('guardEditor', selection.active);
  }

  /** Whether the active cell can be edited. If not, shows the reason. */
  mayOpen(): boolean {
    const { refusal } = this;
    if (refusal) this.#core.status.rejectTyping(refusal);
    return !refusal;
  }

  /** Edits the active cell's input, or starts from `text` as if it had been typed. */
  open(text?: string): void {
    const { viewport, selection } = this.#core;
    if (!this.mayOpen()) return;
    this.#begin();
    if (text !== undefined) this.#setText(text);
    this.arrowsMoveCaret = text === undefined;
    this.field.value = this.text;
    this.field.focus({ preventScroll: true });
    viewport.reveal(selection.active);
  }

  onFocus(isInBar: boolean): void {
    if (isInBar && !this.isOpen && !this.refusal) this.#begin();
    this.isInBar = isInBar && this.isOpen;
    this.arrowsMoveCaret ||= this.isInBar;
    this.#core.widget.update();
  }

  /** Typing while the editor is closed starts an edit that replaces the cell's input. */
  onInput(event: Event): void {
    const { viewport, selection } = this.#core;
    const field = event.target as HTMLTextAreaElement;
    if (!this.isOpen) {
      if (!this.mayOpen()) return this.cancel();
      this.#begin();
      this.isInBar = this.arrowsMoveCaret = field.id === 'input';
      viewport.reveal(selection.active);
    }
    this.#setText(field.value, true);
  }

  /** Writes the text to the edited cell and to `areas`. If refused, returns false and stays open to lose nothing. */
  commit(areas: readonly Area[] = []): boolean {
    if (!this.isOpen) return true;
    const { widget } = this.#core;
    if (this.#core.actions.retryTimedOut) return false;
    // The edited sheet was deleted.
    if (!this.model!.tab) return (this.cancel(), true);
    this.#returnToSheet();
    // Closes first, because change listeners may move the focus or the selection.
    this.isOpen = false;
    if (this.isDirty || areas.length) {
      const outcome = enterText(this.#core, this.#position, this.isDirty ? this.text : undefined, areas);
      this.isOpen = outcome === undefined && !widget.isReadOnly;
    }
    // The retry repeats the whole commit, so that the editor closes.
    if (this.#core.actions.retryTimedOut) this.#core.actions.retryTimedOut = () => this.commit(areas);
    if (!this.isOpen) this.cancel();
    return !this.isOpen;
  }

  cancel(): void {
    this.#returnToSheet();
    this.isOpen = this.isInBar = this.arrowsMoveCaret = false;
    this.#setText('');
    // Clears before the next render, because another key may arrive first.
    if (this.field) this.field.value = '';
  }

  /** Follows the edited cell to a new position. `rewrite` adjusts the references in a text. */
  relocate(position: Position, rewrite: (text: string) => string): void {
    const { field } = this;
    const text = rewrite(this.text);
    this.#position = position;
    this.#original = rewrite(this.#original);
    if (text === this.text) return this.#core.widget.update();
    const caret = rewrite(this.text.slice(0, field.selectionStart)).length;
    field.value = text;
    field.setSelectionRange(caret, caret);
    this.#setText(text);
  }

  replaceSelected(
    text: string,
    start: number = this.field.selectionStart,
    end = this.field.selectionEnd,
  ): void {
    const { field } = this;
    field.setRangeText(text, start, end, 'end');
    this.#setText(field.value);
  }

  cycleReference(): void {
    const caret = this.field.selectionStart;
    const segment = this.segments.find(
      ({ area, start, text }) => area && start <= caret && caret <= start + text.length,
    );
    if (!segment) return;
    const { length } = segment.prefix!;
    this.replaceSelected(
      cycleAnchors(segment.text.slice(length)),
      segment.start + length,
      segment.start + segment.text.length,
    );
  }

  rangeBoxes(): RangeBox[] {
    const isInView = (text: string): boolean =>
      readAddress(text, this.model!)?.model === this.#core.widget.model;
    return this.segments.map(({ area, text, color }) => [
      area && isInView(text) && area,
      `reference color${color}`,
    ]);
  }

  onSettingChange(): void {
    if (this.#core.widget.isReadOnly) this.cancel();
  }

  /** Only a formula stays open across a switch, and only within its own workbook. */
  onSheetSwitch(previous: SheetModel): void {
    const isOrphan = previous.workbook !== this.#core.widget.model.workbook || !this.model?.tab;
    if (!this.isOnOtherSheet || (!isOrphan && this.text[0] === '=')) return;
    this.isOpen = false;
    this.cancel();
  }

  hostDisconnected(): void {
    this.commit();
  }

  #returnToSheet(): void {
    if (this.isOnOtherSheet && this.model!.tab) this.#core.sheets.switchTo(this.model!);
  }

  #begin(): void {
    const { widget, selection } = this.#core;
    const { row, column } = (this.#position = selection.active);
    this.model = widget.model;
    // A field turns every line end into a line feed, which must not count as a change.
    this.#original = inputToEdit(widget.model, row, column).replace(/\r\n?/g, '\n');
    this.isOpen = true;
    this.#setText(this.#original);
  }

  #setText(text: string, isTyped: boolean = false): void {
    this.text = text;
    this.segments = segmentsOf(text);
    this.#core.widget.contributions.call('onDraftChange', isTyped);
    this.#core.widget.update();
  }
}
