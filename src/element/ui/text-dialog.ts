import { html, nothing, type TemplateResult } from 'lit';
import { chordOf } from './keys.js';
import { Popover, type PopoverNeeds } from './popover.js';

export interface TextDialogOptions {
  id: string;
  label(): string;
  placeholder?: string;
  /** Whether Enter starts a new line. Ctrl+Enter then applies the text. */
  isMultiline?: boolean;
  /** Returns an error message for invalid text, which keeps the dialog open. */
  problemWith?(text: string): string | undefined;
  /** Returns false to keep the dialog open. */
  apply(text: string): boolean;
  /** Whether a click elsewhere also applies the text, so that a long text is not lost. */
  appliesOnLeaving?: boolean;
}

/** A dialog with one text field, beside the active cell. Build it in a feature's `create`. */
export class TextDialog {
  readonly #core: PopoverNeeds;
  readonly #options: TextDialogOptions;
  readonly #popover: Popover;
  #text: string = '';
  #isEdited: boolean = false;
  #problem?: string;

  constructor(core: PopoverNeeds, options: TextDialogOptions) {
    this.#core = core;
    this.#options = options;
    this.#popover = new Popover(core, {
      id: options.id,
      role: 'dialog',
      label: options.label,
      render: () => this.#render(),
      onKey: (event) => this.#onKey(event),
      onDismiss: () => options.appliesOnLeaving && this.#isEdited && options.apply(this.#text),
    });
  }

  open(text: string): void {
    this.#text = text;
    this.#isEdited = false;
    this.#problem = undefined;
    this.#popover.open();
  }

  #render(): TemplateResult {
    const { strings } = this.#core.widget;
    const { id, label, placeholder, isMultiline } = this.#options;
    const onInput = ({ target }: Event): void => {
      this.#text = (target as HTMLTextAreaElement).value;
      this.#isEdited = true;
    };
    return html`<label
        >${label()}
        <textarea
          dir="auto"
          cols="32"
          rows=${isMultiline ? 5 : 2}
          placeholder=${placeholder ?? nothing}
          aria-describedby="${id}-problem"
          aria-invalid=${!!this.#problem}
          .value=${this.#text}
          @input=${onInput}
        ></textarea>
      </label>
      <output id="${id}-problem" class="problem" ?hidden=${!this.#problem}>${this.#problem}</output>
      <div class="choices">
        <button @click=${() => this.#close()}>${strings.cancel}</button>
        <button class="primary" @click=${() => this.#apply()}>${strings.apply}</button>
      </div>`;
  }

  #close(): void {
    this.#isEdited = false;
    this.#popover.close();
  }

  #apply(): void {
    this.#problem = this.#options.problemWith?.(this.#text);
    if (!this.#problem && this.#options.apply(this.#text)) this.#close();
    this.#core.widget.update();
  }

  #onKey(event: KeyboardEvent): boolean {
    const chord = chordOf(event);
    const isInField = (event.target as Element).matches('textarea');
    if (chord === 'Escape') this.#close();
    else if (chord === 'Ctrl+Enter' || (chord === 'Enter' && isInField && !this.#options.isMultiline))
      this.#apply();
    else return false;
    return true;
  }
}
