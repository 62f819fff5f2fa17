import type { Contribution } from '../../core/contribution.js';
import type { Core } from '../../core/core.js';

type Needs = Pick<Core, 'widget' | 'status' | 'editor'>;

/** Holds the error message of the editor's refused entry, until the user edits the entry. */
export class RefusedEntry implements Contribution {
  readonly #core: Needs;
  #message: string = '';
  readonly #onError = (): void => void (this.#message = this.#core.status.message);

  constructor(core: Needs) {
    this.#core = core;
  }

  get message(): string {
    const { editor } = this.#core;
    return editor.isOpen && editor.isDirty ? this.#message : '';
  }

  hostConnected(): void {
    this.#core.widget.host.addEventListener('sheet-error', this.#onError);
  }

  onDraftChange(): void {
    this.#message = '';
  }

  /** Repeats the message by the editor, as the status line may be far off. Without one, messages float anyway. */
  tip(): string | undefined {
    return this.#core.widget.shows('status') ? this.message : undefined;
  }
}
