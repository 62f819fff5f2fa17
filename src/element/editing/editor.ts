import { stringifyArea } from '../../formula/address.js';
import { type Area, areaOf, heightOf, type Position, widthOf } from '../../formula/area.js';
import { TEXT_FORMAT } from '../../sheet/display/display.js';
import { fillCopy } from '../../sheet/operations/fill.js';
import type { Contribution, Outline } from '../core/contribution.js';
import type { Widget } from '../core/widget.js';
import type { Status } from '../core/status.js';
import type { Actions } from '../core/actions.js';
import type { Viewport } from '../grid/viewport.js';
import type { Selection } from '../selection/selection.js';
import { closeBrackets, cycleAnchors, expectsReference, type Piece, piecesOf } from './formula-text.js';
import { errorOf } from '../ui/full-value.js';
import type { Span } from '../selection/span.js';
import type { Draft } from './suggestion.js';

interface Needs {
  widget: Widget;
  status: Status;
  actions: Actions;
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
  #position!: Position;
  #original: string = '';
  /** The reference that pointing has just put in, which more pointing replaces. */
  #pointing?: { span: Span; start: number; end: number };

  constructor(core: Needs) {
    this.#core = core;
  }

  get field(): HTMLTextAreaElement {
    return this.#core.widget.element(this.isInBar ? 'input' : 'field');
  }

  get isDirty(): boolean {
    return this.text !== this.#original;
  }

  get beforeCaret(): string {
    return this.text.slice(0, this.field.selectionStart);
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
      ? widget.words.readonly
      : widget.contributions.first('guardEditor', selection.active);
  }

  get pointed(): Span | undefined {
    return this.#pointing?.end === this.field.selectionStart ? this.#pointing.span : undefined;
  }

  /** Whether choosing cells now puts their reference in the formula. */
  get canPoint(): boolean {
    return (
      this.isOpen &&
      (!!this.pointed || expectsReference(this.beforeCaret, this.text.slice(this.field.selectionEnd)))
    );
  }

  /** Whether the active cell can be edited. If not, the user is told why. */
  mayOpen(): boolean {
    const { refusal } = this;
    if (refusal) this.#core.status.inform(refusal);
    return !refusal;
  }

  /** Edits the active cell's input in place, or a text instead of it. */
  open(text?: string): void {
    const { viewport, selection } = this.#core;
    if (!this.mayOpen()) return;
    this.#begin();
    if (text !== undefined) this.#setText(text);
    this.arrowsMoveCaret = true;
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
  commit(areas: Area[] = []): boolean {
    if (!this.isOpen) return true;
    const { widget, actions, status } = this.#core;
    const { model } = widget;
    const { row, column } = this.#position;
    const { isDirty, text } = this;
    const isRange = areas.length > 1 || areas.some((area) => heightOf(area) * widthOf(area) > 1);
    // Closed first, because the listeners of the change may move the focus or the selection.
    this.isOpen = false;
    const edit = (): void => {
      if (isDirty)
        model.setInput(row, column, model.format(row, column) === TEXT_FORMAT ? text : closeBrackets(text));
      if (isRange) for (const area of areas) fillCopy(model, areaOf(row, column), area);
    };
    this.isOpen = (isDirty || isRange) && actions.run('edit', edit) === undefined && !widget.locked;
    if (this.isOpen) return false;
    this.cancel();
    // The selection is about to move on, and the cell's own note with it.
    const cell = model.cell(row, column);
    if (isDirty && errorOf(cell)) status.inform(`${cell.address}: ${errorOf(cell)}`, 'warning');
    return true;
  }

  cancel(): void {
    this.isOpen = this.isInBar = this.arrowsMoveCaret = false;
    this.#setText('');
    // At once: the next key may be on its way to the field.
    if (this.field) this.field.value = '';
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

  point(span: Span): void {
    const start = this.pointed ? this.#pointing!.start : this.field.selectionStart;
    const reference = stringifyArea(span.range);
    this.replaceSelected(reference, start);
    this.#pointing = { span, start, end: start + reference.length };
  }

  /** F4: changes which parts of the reference at the caret have a `$`. */
  cycleReference(): void {
    const caret = this.field.selectionStart;
    const piece = this.pieces.find(
      ({ area, start, text }) => area && start <= caret && caret <= start + text.length,
    );
    if (piece) this.replaceSelected(cycleAnchors(piece.text), piece.start, piece.start + piece.text.length);
  }

  outlines(): Outline[] {
    return this.pieces.map(({ area, color }) => [area, `reference color${color}`]);
  }

  onSettingChange(): void {
    if (this.#core.widget.locked) this.cancel();
  }

  onSheetSwitch(): void {
    this.cancel();
  }

  hostDisconnected(): void {
    this.commit();
  }

  #begin(): void {
    const { selection } = this.#core;
    this.#position = selection.active;
    // A field turns every line end into a line feed, which must not count as a change.
    this.#original = selection.cell.input.replace(/\r\n?/g, '\n');
    this.isOpen = true;
    this.#setText(this.#original);
  }

  #setText(text: string, isTyped: boolean = false): void {
    this.text = text;
    this.pieces = piecesOf(text);
    this.#pointing = undefined;
    this.#core.widget.contributions.call('onDraftChange', isTyped);
    this.#core.widget.update();
  }
}
