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

/** Dispatches keys on the grid and in the editor to commands. */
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
    // With no edit open, the formula bar shows a read-only cell and behaves as a plain field.
    if (!editor.isOpen && event.target === widget.element('input')) return;
    if (this.#dispatch(event, chord)) consume(event);
    this.isLeaving = chord === 'Escape';
    if (this.isLeaving && !editor.isOpen) status.inform(widget.strings.leaveHint);
  }

  resetEscape(): void {
    this.isLeaving = false;
  }

  /** Returns whether the key was handled. */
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
