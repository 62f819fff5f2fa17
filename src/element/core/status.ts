import type { Contribution } from './contribution.js';
import type { Widget } from './widget.js';

/** A hint or a caution clears when the selection moves. The others stay until the next action. */
export type MessageKind = 'hint' | 'caution' | 'warning' | 'error';

export interface Task {
  message: string;
  /** From 0 to 1, if it is known. */
  progress?: number;
}

/** A live region speaks only when its text changes. Appending this changes the text, and is not spoken. */
const NO_BREAK_SPACE = '\u00a0';

/** The state of the status line and of screen reader announcements. */
export class Status implements Contribution {
  message: string = '';
  kind: MessageKind = 'hint';
  task?: Task;
  announcement: string = '';
  /** How many more selection moves a transient message survives. */
  #movesLeft: number = 0;
  /** The message that is in the DOM. */
  #rendered?: { message: string; kind: MessageKind };
  readonly #widget: Widget;

  constructor(widget: Widget) {
    this.#widget = widget;
  }

  get isTransient(): boolean {
    return this.kind === 'hint' || this.kind === 'caution';
  }

  inform(message: string, kind: MessageKind = 'hint'): undefined {
    // A repeated message leaves its live region unchanged, and Orca skips identical text from another region.
    if (message && message === this.#rendered?.message && kind === this.#rendered.kind)
      this.announce(message + NO_BREAK_SPACE);
    this.message = message;
    this.kind = kind;
    this.#movesLeft = 0;
    this.#widget.update();
  }

  /** Shows why typing had no effect. The message survives the Enter that is likely to follow. */
  rejectTyping(message: string): void {
    this.inform(message, 'caution');
    this.#movesLeft = 1;
  }

  refuse(message: string): undefined {
    this.inform(message, 'error');
    this.#widget.emit('sheet-error', { message });
  }

  /** Speaks to screen readers only. */
  announce(text: string): void {
    this.announcement = text === this.announcement ? text + NO_BREAK_SPACE : text;
    this.#widget.update();
  }

  clear(): void {
    this.inform('');
  }

  setTask(task: Task | undefined): void {
    this.task = task;
    this.#widget.update();
  }

  hostUpdated(): void {
    this.#rendered = { message: this.message, kind: this.kind };
  }

  onSelectionChange(): void {
    if (this.isTransient && this.#movesLeft-- <= 0) this.clear();
  }
}
