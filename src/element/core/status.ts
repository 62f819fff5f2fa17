import type { Contribution } from './contribution.js';
import type { Widget } from './widget.js';

/** A hint or a caution goes when the selection moves. The others stay until the next action. */
export type MessageKind = 'hint' | 'caution' | 'warning' | 'error';

/** Something that takes a while. */
export interface Task {
  message: string;
  /** From 0 to 1, if it is known. */
  progress?: number;
}

/** It makes a text differ, and is not spoken. */
const NO_BREAK_SPACE = '\u00a0';

/** What the status line has to say. */
export class Status implements Contribution {
  message: string = '';
  kind: MessageKind = 'hint';
  task?: Task;
  /** For screen readers alone. */
  announcement: string = '';
  /** How many moves a passing message is still to outlast. */
  #moves: number = 0;
  /** The message that is in the page by now. */
  #rendered?: { message: string; kind: MessageKind };
  readonly #widget: Widget;

  constructor(widget: Widget) {
    this.#widget = widget;
  }

  get isPassing(): boolean {
    return this.kind === 'hint' || this.kind === 'caution';
  }

  inform(message: string, kind: MessageKind = 'hint'): undefined {
    // Its own live region would not change, and Orca passes over the very same text from another.
    if (message && message === this.#rendered?.message && kind === this.#rendered.kind)
      this.announce(message + NO_BREAK_SPACE);
    this.message = message;
    this.kind = kind;
    this.#moves = 0;
    this.#widget.update();
  }

  /** Says why typing had no effect. It outlasts the Enter that is likely to follow. */
  turnAway(message: string): void {
    this.inform(message, 'caution');
    this.#moves = 1;
  }

  /** Shows why something was not done, and tells the page. */
  refuse(message: string): undefined {
    this.inform(message, 'error');
    this.#widget.emit('sheet-error', { message });
  }

  /** Tells screen readers of what others can see. */
  announce(text: string): void {
    // A live region speaks only when its text changes.
    this.announcement = text === this.announcement ? text + NO_BREAK_SPACE : text;
    this.#widget.update();
  }

  clear(): void {
    this.inform('');
  }

  /** Shows a task's progress, or with `undefined` that it is over. */
  report(task: Task | undefined): void {
    this.task = task;
    this.#widget.update();
  }

  hostUpdated(): void {
    this.#rendered = { message: this.message, kind: this.kind };
  }

  onSelectionChange(): void {
    if (this.isPassing && this.#moves-- <= 0) this.clear();
  }
}
