import { stringifyArea } from '../formula/address.js';
import { type Area, areaOf, heightOf, type Position, widthOf } from '../formula/area.js';
import { TEXT_FORMAT } from '../sheet/display/display.js';
import { fillCopy } from '../sheet/operations/fill.js';
import { clamp } from './axis.js';
import type { Context } from './context.js';
import { closeBrackets, cycleAnchors, expectsReference, type Piece, piecesOf } from './formula-text.js';
import { errorOf } from './full-value.js';
import type { Span } from './selection.js';

/** The edit in progress. The cell's field and the formula bar both show it, and either can change it. */
export class Editor {
  isOpen: boolean = false;
  isInBar: boolean = false;
  /** As after F2. Otherwise arrows go to another cell, or point at one while a formula is written. */
  arrowsMoveCaret: boolean = false;
  text: string = '';
  pieces: Piece[] = [];
  readonly #context: Context;
  #position!: Position;
  #original: string = '';
  /** The reference that pointing has just put in, which more pointing replaces. */
  #pointing?: { span: Span; start: number; end: number };

  constructor(context: Context) {
    this.#context = context;
  }

  get field(): HTMLTextAreaElement {
    return this.#context.element(this.isInBar ? 'input' : 'field');
  }

  get isDirty(): boolean {
    return this.text !== this.#original;
  }

  get beforeCaret(): string {
    return this.text.slice(0, this.field.selectionStart);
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

  /** Edits the active cell's input in place. */
  open(): void {
    const { locked, status, strings, viewport, selection } = this.#context;
    if (locked) return status.inform(strings.readonly);
    this.#begin();
    this.arrowsMoveCaret = true;
    this.field.value = this.text;
    this.field.focus({ preventScroll: true });
    viewport.reveal(selection.active);
  }

  /** One of the two fields has the focus now. */
  onFocus(isInBar: boolean): void {
    if (isInBar && !this.isOpen && !this.#context.locked) this.#begin();
    this.isInBar = isInBar && this.isOpen;
    this.arrowsMoveCaret ||= this.isInBar;
    this.#context.update();
  }

  /** Text that arrives in the waiting field starts an edit which replaces the cell. */
  onInput(event: Event): void {
    const { viewport, selection, assistant } = this.#context;
    const field = event.target as HTMLTextAreaElement;
    if (!this.isOpen) {
      this.#begin();
      this.isInBar = this.arrowsMoveCaret = field.id === 'input';
      viewport.reveal(selection.active);
    }
    this.#setText(field.value);
    assistant.onInput();
  }

  /**
   * Enters the text in the edited cell, or in every cell of an area.
   * Returns false if the sheet refused it, and then the editor stays open so that nothing is lost.
   */
  commit(area?: Area): boolean {
    if (!this.isOpen) return true;
    const context = this.#context;
    const { model } = context;
    const { row, column } = this.#position;
    const { isDirty, text } = this;
    const isRange = area && heightOf(area) * widthOf(area) > 1;
    // Closed first, because the listeners of the change may move the focus or the selection.
    this.isOpen = false;
    const edit = (): void => {
      if (isDirty)
        model.setInput(row, column, model.format(row, column) === TEXT_FORMAT ? text : closeBrackets(text));
      if (isRange) fillCopy(model, areaOf(row, column), area);
    };
    this.isOpen = (isDirty || !!isRange) && context.act('edit', edit) === undefined && !context.locked;
    if (this.isOpen) return false;
    this.cancel();
    // The selection is about to move on, and the cell's own note with it.
    const cell = model.cell(row, column);
    if (isDirty && errorOf(cell)) context.status.inform(`${cell.address}: ${errorOf(cell)}`, 'warning');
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

  /** Fills the fields, and lays the cell's over its cell, or as near to it as the view allows. */
  paint(input: string): void {
    const context = this.#context;
    const { rows, columns } = context.viewport;
    const { row, column } = this.isOpen ? this.#position : context.selection.active;
    const fill = (id: string, text: string): void => {
      const field = context.element<HTMLTextAreaElement>(id);
      // Assigning would end a composition and move the caret.
      if (field.value !== text) field.value = text;
    };
    fill('field', this.text);
    fill('input', this.isOpen ? this.text : input);
    const width = Math.min(columns.size(column), columns.length - columns.header);
    const height = Math.min(rows.size(row), rows.length - rows.header);
    const x = clamp(columns.start(column), columns.header, columns.length - width) - 1;
    const y = clamp(rows.start(row), rows.header, rows.length - height) - 1;
    // Near the bottom of the view the editor grows upwards.
    const growsUp = y > rows.length * 0.7;
    Object.assign(context.element('editor').style, {
      top: `${y + (growsUp ? height + 1 : 0)}px`,
      translate: growsUp ? '0 -100%' : '',
      insetInlineStart: `${x}px`,
      minWidth: `${width + 1}px`,
      minHeight: `${height + 1}px`,
      maxWidth: `${columns.length - x}px`,
      maxHeight: `${growsUp ? y + height : rows.length - y}px`,
    });
  }

  #begin(): void {
    const { selection, model } = this.#context;
    const { row, column } = (this.#position = selection.active);
    // A field turns every line end into a line feed, which must not count as a change.
    this.#original = model.cell(row, column).input.replace(/\r\n?/g, '\n');
    this.isOpen = true;
    this.#setText(this.#original);
  }

  #setText(text: string): void {
    this.text = text;
    this.pieces = piecesOf(text);
    this.#pointing = undefined;
    this.#context.assistant.dismiss();
    this.#context.update();
  }
}
