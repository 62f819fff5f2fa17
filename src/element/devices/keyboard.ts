import type { Commands } from '../core/commands.js';
import type { Status } from '../core/status.js';
import type { Widget } from '../core/widget.js';
import type { Editor } from '../editing/editor.js';
import type { Focus } from '../editing/focus.js';
import { chordOf, consume, isComposing } from '../ui/keys.js';

interface Needs {
  widget: Widget;
  status: Status;
  commands: Commands;
  editor: Editor;
  focus: Focus;
}

const MODIFIER = /^(Shift|Control|Alt|Meta)/;
const CHARACTER = /^(Shift\+)?(.|Space)$/;

/** Hands each key on the cells, or in the editor, to the command that takes it. */
export class Keyboard {
  /** Escape was the last key, so Tab leaves the sheet. */
  isLeaving: boolean = false;
  readonly #core: Needs;

  constructor(core: Needs) {
    this.#core = core;
  }

  handleEvent(event: KeyboardEvent): void {
    if (isComposing(event) || MODIFIER.test(event.key)) return;
    const { widget, status, editor } = this.#core;
    const chord = chordOf(event);
    // The formula bar has no edit open only when the cell is read-only, and then its keys are a plain field's.
    if (!editor.isOpen && event.target === widget.element('input')) return;
    if (this.#dispatch(event, chord)) consume(event);
    this.isLeaving = chord === 'Escape';
    if (this.isLeaving && !editor.isOpen) status.inform(widget.strings.leaveHint);
  }

  /** The user has gone on with the pointer, or elsewhere, so an earlier Escape no longer counts. */
  forgetEscape(): void {
    this.isLeaving = false;
  }

  /** Returns whether the key was used. */
  #dispatch(event: KeyboardEvent, chord: string): boolean {
    const { commands, editor, focus } = this.#core;
    const command = commands.forKey(chord, editor.isOpen);
    if (command) return commands.run(command, event) !== false;
    if (editor.isOpen || chord === 'Escape') return false;
    if (CHARACTER.test(chord) && !editor.mayOpen()) return true;
    // After a touch the grid has the focus, and a keyboard's text and clipboard keys need the field.
    focus.isByTouch = false;
    focus.toCells();
    return false;
  }
}
