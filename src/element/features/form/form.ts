import type { Contribution } from '../../core/contribution.js';
import type { Core } from '../../core/core.js';

type Needs = Pick<Core, 'widget' | 'content' | 'editor'>;

/** A sheet with more cells is serialised when a form reads it, instead of after each change. */
const SMALL_SHEET = 10_000;

/** Makes the element a form control whose value is the JSON document. */
export class Form implements Contribution {
  readonly #core: Needs;
  #listening?: AbortController;
  readonly #token: string = `${Math.random()}`;
  /** What the browser holds as the value. */
  #published?: string;
  #default: string = '';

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

  /** The window lets go of the element, and a form that has left the page with it can still be read. */
  hostDisconnected(): void {
    this.associate(this.#core.widget.internals.form);
  }

  associate(form: HTMLFormElement | null): void {
    this.#listening?.abort();
    if (!form) return;
    const { signal } = (this.#listening = new AbortController());
    const onRead = (event: Event): unknown =>
      event.target === form && this.#refresh((event as FormDataEvent).formData);
    // The first listener on the event's path has to be ours, or one that captures it would read the token.
    const around = form.isConnected ? [form.ownerDocument.defaultView, form.getRootNode()] : [];
    for (const target of [...around, form])
      target?.addEventListener('formdata', onRead, { capture: true, signal });
  }

  /** Leaves the browser a token for the document, which is serialised only if a form is read before the next update. */
  #invalidate(): void {
    this.#setValue(this.#token, null);
  }

  /** Hands a small document to the browser, which restores it when the user comes back to the page. */
  hostUpdated(): void {
    const { content } = this.#core;
    const { settings, model } = this.#core.widget;
    if (!settings.name || model.filledCount > SMALL_SHEET) return;
    // Content that nobody changed is not restored, as the page may have newer.
    this.#setValue(content.json, content.json === this.#default ? null : content.json);
  }

  /** Takes the present content as what a reset goes back to. */
  onInitialContent(): void {
    const { content } = this.#core;
    const { model } = this.#core.widget;
    if (this.#core.widget.internals.form || model.filledCount <= SMALL_SHEET) this.#default = content.json;
  }

  reset(): void {
    this.#core.editor.cancel();
    this.#core.content.loadJson(this.#default);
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

  /** Puts the current document in place of what the browser holds, whenever a form's data is read. */
  #refresh(data: FormData): void {
    const { name } = this.#core.widget.settings;
    const values = data.getAll(name);
    const index = values.indexOf(this.#published!);
    if (this.#core.widget.disabled || index < 0) return;
    values[index] = this.#core.content.json;
    values.forEach((value, place) => data[place ? 'append' : 'set'](name, value as string));
  }
}
