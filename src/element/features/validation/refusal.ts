import type { Contribution } from '../../core/contribution.js';
import type { Core } from '../../core/core.js';

type Needs = Pick<Core, 'widget' | 'status' | 'editor'>;

/** Knows why the entry in the editor was refused, until the user changes it. */
export class Refusal implements Contribution {
  readonly #core: Needs;
  #message: string = '';
  readonly #note = (): void => void (this.#message = this.#core.status.message);

  constructor(core: Needs) {
    this.#core = core;
  }

  get message(): string {
    const { editor } = this.#core;
    return editor.isOpen && editor.isDirty ? this.#message : '';
  }

  hostConnected(): void {
    this.#core.widget.host.addEventListener('sheet-error', this.#note);
  }

  onDraftChange(): void {
    this.#message = '';
  }

  /** The status line may be far from the editor. Where there is none, its message floats over the cells. */
  tip(): string | undefined {
    return this.#core.widget.shows('status') ? this.message : undefined;
  }
}
