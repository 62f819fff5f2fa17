import type { Contribution } from '../../core/contribution.js';
import type { Core } from '../../core/core.js';

type Needs = Pick<Core, 'widget' | 'content' | 'editor'>;

/** A sheet with more cells is serialized only when a form reads it, not after each change. */
const SMALL_SHEET = 10_000;

/** Makes the element a form control whose value is the JSON document. */
export class FormControl implements Contribution {
  readonly #core: Needs;
  #listening?: AbortController;
  readonly #placeholder: string = `${Math.random()}`;
  /** The value last passed to `setFormValue`. */
  #published?: string;
  #resetJson: string = '';

  constructor(core: Needs) {
    this.#core = core;
    this.#invalidate();
  }

  onChange(): void {
    this.#invalidate();
  }

  onSheetSwitch(): void {
    this.#invalidate();
  }

  hostConnected(): void {
    this.associate(this.#core.widget.internals.form);
  }

  /** Drops the listener on the window, but not that on a form which was removed too and can still be read. */
  hostDisconnected(): void {
    this.associate(this.#core.widget.internals.form);
  }

  associate(form: HTMLFormElement | null): void {
    this.#listening?.abort();
    if (!form) return;
    const { signal } = (this.#listening = new AbortController());
    const onRead = (event: Event): unknown =>
      event.target === form && this.#refresh((event as FormDataEvent).formData);
    // Our listener must be first on the event's path, or another capturing listener would read the placeholder.
    const ancestors = form.isConnected ? [form.ownerDocument.defaultView, form.getRootNode()] : [];
    for (const target of [...ancestors, form])
      target?.addEventListener('formdata', onRead, { capture: true, signal });
  }

  /** Sets a placeholder value, so that the document is serialized only if a form is read before the next update. */
  #invalidate(): void {
    this.#setValue(this.#placeholder, null);
  }

  /** Passes a small document to the browser, which restores it when the user returns to the page. */
  hostUpdated(): void {
    const { content } = this.#core;
    const { settings, model } = this.#core.widget;
    if (!settings.name || model.filledCount > SMALL_SHEET) return;
    // Unchanged content is not restored, as the page may supply a newer version.
    this.#setValue(content.json, content.json === this.#resetJson ? null : content.json);
  }

  onInitialContent(): void {
    const { content } = this.#core;
    const { model } = this.#core.widget;
    if (this.#core.widget.internals.form || model.filledCount <= SMALL_SHEET) this.#resetJson = content.json;
  }

  reset(): void {
    this.#core.editor.cancel();
    this.#core.content.loadJson(this.#resetJson);
  }

  restore(state: string): void {
    const { content } = this.#core;
    content.readChild();
    content.loadJson(state);
  }

  #setValue(value: string, state: string | null): void {
    if (value !== this.#published) this.#core.widget.internals.setFormValue(value, state);
    this.#published = value;
  }

  /** Replaces the placeholder or stale value in a form's data with the current document. */
  #refresh(data: FormData): void {
    const { name } = this.#core.widget.settings;
    const values = data.getAll(name);
    const index = values.indexOf(this.#published!);
    if (this.#core.widget.disabled || index < 0) return;
    values[index] = this.#core.content.json;
    values.forEach((value, at) => data[at ? 'append' : 'set'](name, value as string));
  }
}
