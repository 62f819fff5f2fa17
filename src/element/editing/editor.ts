import type { Area, Position } from '../../formula/area.js';
import { inputToEdit } from '../../sheet/entries/by-hand/enter-by-hand.js';
import type { SheetModel } from '../../sheet/sheet-model.js';
import type { Contribution, RangeBox } from '../core/contribution.js';
import { readAddress } from '../core/references.js';
import type { Sheets } from '../core/sheets.js';
import type { Viewport } from '../grid/viewport.js';
import type { Selection } from '../selection/selection.js';
import { enter, type EnterNeeds } from './enter.js';
import { cycleAnchors, type Piece, piecesOf } from './formula-text.js';
import type { Draft } from './suggestion.js';

interface Needs extends EnterNeeds {
  sheets: Sheets;
  viewport: Viewport;
  selection: Selection;
}

/** The edit in progress. The cell's field and the formula bar both show it, and either can change it. */
export class Editor implements Contribution {
  isOpen: boolean = false;
  isInBar: boolean = false;
  /** As after F2. Otherwise arrows go to another cell, or point at one while a formula is written. */
  arrowsMoveCaret: boolean = false;
  text: string = '';
  pieces: Piece[] = [];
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

  /** Whether the user has gone to another sheet for a reference. */
  get isAway(): boolean {
    return this.isOpen && this.model !== this.#core.widget.model;
  }

  get draft(): Draft | undefined {
    const { text, isDirty } = this;
    return this.isOpen
      ? { position: this.#position, text, caret: this.field.selectionStart, isDirty }
      : undefined;
  }

  /** Why the active cell cannot be edited. */
  get refusal(): string | undefined {
    const { widget, selection } = this.#core;
    return widget.locked
      ? widget.strings.readonly
      : widget.contributions.first('guardEditor', selection.active);
  }

  /** Whether the active cell can be edited. If not, the user is told why. */
  mayOpen(): boolean {
    const { refusal } = this;
    if (refusal) this.#core.status.turnAway(refusal);
    return !refusal;
  }

  /** Edits the active cell's input in place, or starts from another text as if that had been typed. */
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

  /** One of the two fields has the focus now. */
  onFocus(isInBar: boolean): void {
    if (isInBar && !this.isOpen && !this.refusal) this.#begin();
    this.isInBar = isInBar && this.isOpen;
    this.arrowsMoveCaret ||= this.isInBar;
    this.#core.widget.update();
  }

  /** Text that arrives in the waiting field starts an edit which replaces the cell. */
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

  /**
   * Enters the text in the edited cell, or in every cell of some areas.
   * Returns false if the sheet refused it, and then the editor stays open so that nothing is lost.
   */
  commit(areas: readonly Area[] = []): boolean {
    if (!this.isOpen) return true;
    const { widget } = this.#core;
    if (this.#core.actions.overdue) return false;
    // Its sheet was deleted meanwhile.
    if (!this.model!.tab) return (this.cancel(), true);
    this.#goHome();
    // Closed first, because the listeners of the change may move the focus or the selection.
    this.isOpen = false;
    if (this.isDirty || areas.length) {
      const outcome = enter(this.#core, this.#position, this.isDirty ? this.text : undefined, areas);
      this.isOpen = outcome === undefined && !widget.locked;
    }
    // It is tried again as a whole, so that the editor closes.
    if (this.#core.actions.overdue) this.#core.actions.overdue = () => this.commit(areas);
    if (!this.isOpen) this.cancel();
    return !this.isOpen;
  }

  cancel(): void {
    this.#goHome();
    this.isOpen = this.isInBar = this.arrowsMoveCaret = false;
    this.#setText('');
    // At once: the next key may be on its way to the field.
    if (this.field) this.field.value = '';
  }

  /** Goes on with the same cell in another place. `rewrite` gives what a text of the cell has become. */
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

  /** Puts text in place of the selected part, or of another. */
  replaceSelected(
    text: string,
    start: number = this.field.selectionStart,
    end = this.field.selectionEnd,
  ): void {
    const { field } = this;
    field.setRangeText(text, start, end, 'end');
    this.#setText(field.value);
  }

  /** F4: changes which parts of the reference at the caret have a `$`. */
  cycleReference(): void {
    const caret = this.field.selectionStart;
    const piece = this.pieces.find(
      ({ area, start, text }) => area && start <= caret && caret <= start + text.length,
    );
    if (!piece) return;
    const { length } = piece.prefix!;
    this.replaceSelected(
      cycleAnchors(piece.text.slice(length)),
      piece.start + length,
      piece.start + piece.text.length,
    );
  }

  rangeBoxes(): RangeBox[] {
    const isInView = (text: string): boolean =>
      readAddress(text, this.model!)?.model === this.#core.widget.model;
    return this.pieces.map(({ area, text, color }) => [
      area && isInView(text) && area,
      `reference color${color}`,
    ]);
  }

  onSettingChange(): void {
    if (this.#core.widget.locked) this.cancel();
  }

  /** Only a formula can do with another sheet, and only with one of its own workbook. */
  onSheetSwitch(previous: SheetModel): void {
    const isOrphan = previous.workbook !== this.#core.widget.model.workbook || !this.model?.tab;
    if (!this.isAway || (!isOrphan && this.text[0] === '=')) return;
    this.isOpen = false;
    this.cancel();
  }

  hostDisconnected(): void {
    this.commit();
  }

  #goHome(): void {
    if (this.isAway && this.model!.tab) this.#core.sheets.switchTo(this.model!);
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
    this.pieces = piecesOf(text);
    this.#core.widget.contributions.call('onDraftChange', isTyped);
    this.#core.widget.update();
  }
}
