import { separatorsOf } from '../../format/locale.js';
import { stringifyArea } from '../../formula/address.js';
import { areaOf, encloses } from '../../formula/area.js';
import { stringifyPrefix } from '../../formula/syntax/names.js';
import { mergeAt } from '../../sheet/range-state/merges/shown-merges.js';
import type { SheetModel } from '../../sheet/sheet-model.js';
import type { Contribution } from '../core/contribution.js';
import type { Widget } from '../core/widget.js';
import type { SelectionSpan } from '../selection/selection-span.js';
import type { Editor } from './editor.js';
import { argumentSeparator, expectsReference } from './formula-text.js';

interface Needs {
  widget: Widget;
  editor: Editor;
}

/** Point mode: choosing cells, on any sheet, inserts their reference in the formula being edited. */
export class Pointing implements Contribution {
  readonly #core: Needs;
  /** The reference just inserted, which further pointing replaces. */
  #latest?: { span: SelectionSpan; model: SheetModel; start: number; end: number };

  constructor(core: Needs) {
    this.#core = core;
  }

  /** The cells just pointed at, if their reference ends at the caret and their sheet is in view. */
  get span(): SelectionSpan | undefined {
    return this.#isAtCaret && this.#latest!.model === this.#core.widget.model
      ? this.#latest!.span
      : undefined;
  }

  get isPossible(): boolean {
    const { isOpen, text, field } = this.#core.editor;
    return (
      isOpen &&
      (this.#isAtCaret ||
        expectsReference(text.slice(0, field.selectionStart), text.slice(field.selectionEnd)))
    );
  }

  get #isAtCaret(): boolean {
    return !!this.#latest && this.#latest.end === this.#core.editor.field.selectionStart;
  }

  /** With `isAdding`, the reference follows the previous one instead of replacing it. */
  point(span: SelectionSpan, isAdding: boolean = false): void {
    const { widget, editor } = this.#core;
    const { model } = widget;
    if (isAdding && this.#isAtCaret) {
      editor.replaceSelected(argumentSeparator(editor.text, separatorsOf(model.locale).decimal));
    }
    const start = this.#isAtCaret ? this.#latest!.start : editor.field.selectionStart;
    // A merge's value is in its first cell.
    const merge = mergeAt(model, span.range.top, span.range.left);
    const range = merge && encloses(merge, span.range) ? areaOf(merge.top, merge.left) : span.range;
    const reference = (editor.isOnOtherSheet ? stringifyPrefix(model.name) : '') + stringifyArea(range);
    editor.replaceSelected(reference, start);
    this.#latest = { span, model, start, end: start + reference.length };
    widget.contributions.call('onPoint', reference);
  }

  onDraftChange(): void {
    this.#latest = undefined;
  }

  /** Commits an edit before its sheet leaves the view, unless the user may be pointing at another sheet. */
  holdSheet(): boolean {
    const { editor } = this.#core;
    return !this.isPossible && !editor.isOnOtherSheet && !editor.commit();
  }
}
