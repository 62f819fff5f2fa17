import { areaOf, topLeftOf } from '../../formula/area.js';
import type { SheetShift } from '../../sheet/history/patch.js';
import { relocationOf } from '../../sheet/operations/shift.js';
import { shiftArea } from '../../sheet/range-state/maps/shift-area.js';
import { areaMapFor, textRewriter } from '../../sheet/references/relocation.js';
import type { Contribution } from '../core/contribution.js';
import type { SheetSizes } from '../core/sheet-sizes.js';
import type { Status } from '../core/status.js';
import type { Widget } from '../core/widget.js';
import type { Selection } from '../selection/selection.js';
import type { Editor } from './editor.js';

interface Needs {
  widget: Widget;
  status: Status;
  sizes: SheetSizes;
  selection: Selection;
  editor: Editor;
}

/** Moves an open edit with its cell, and adjusts its references, when the page inserts or deletes lines. */
export class ShiftFollower implements Contribution {
  readonly #core: Needs;
  #unsubscribe?: () => void;
  #hasMoved: boolean = false;

  constructor(core: Needs) {
    this.#core = core;
  }

  onDraftChange(): void {
    const { isOpen, model } = this.#core.editor;
    if (isOpen) {
      this.#unsubscribe ??= model!.workbook.subscribeToShifts((shift) => this.#follow(shift));
    } else {
      this.#unsubscribe?.();
      this.#unsubscribe = undefined;
    }
  }

  /** The selection moves only now, so that `selection-change` fires after `cell-change`. */
  hostUpdate(): void {
    const { sizes, selection, editor } = this.#core;
    const position = this.#hasMoved && !editor.isOnOtherSheet && editor.draft?.position;
    this.#hasMoved = false;
    if (!position) return;
    sizes.grow([position.row + 1, position.column + 1]);
    selection.moveTo(position);
  }

  #follow(shift: SheetShift): void {
    const { widget, status, editor } = this.#core;
    const { draft, model } = editor;
    if (!draft || !model) return;
    const { position, text, isDirty } = draft;
    const cell = areaOf(position.row, position.column);
    const moved = shift.sheet === model.id ? shiftArea(cell, shift) : cell;
    if (!moved) {
      editor.cancel();
      if (isDirty) status.inform(widget.strings.editDropped(text), 'warning');
      return;
    }
    const rewrite = textRewriter(areaMapFor(relocationOf(model.workbook.model(shift.sheet), shift), model));
    const to = topLeftOf(moved);
    editor.relocate(to, (text) => (text[0] === '=' ? rewrite(text, position, to) : text));
    this.#hasMoved ||= moved !== cell;
  }
}
