import { html, nothing, type TemplateResult } from 'lit';
import { fitNumber } from '../format/fit-number.js';
import { compileFormat } from '../sheet/display/cell-format.js';
import type { Context } from './context.js';
import { isComposing } from './keyboard.js';
import { placePopover } from './popover.js';

const PRESETS = {
  automatic: '',
  number: '#,##0.00',
  whole: '#,##0',
  percent: '0.00%',
  scientific: '0.00E+00',
  date: 'yyyy-mm-dd',
  time: 'hh:mm:ss',
  text: '@',
};
/** What the formats are shown on when the active cell holds no number. */
const SAMPLE = 1234.5678;

/** Chooses the selection's format from presets or by a pattern, with a preview. */
export class FormatDialog {
  readonly #context: Context;
  /** The pattern in the field; `undefined` while the dialog is closed. */
  #pattern?: string;
  #isPlaced: boolean = false;

  constructor(context: Context) {
    this.#context = context;
  }

  open(): void {
    const { model, selection } = this.#context;
    this.#isPlaced = false;
    this.#setPattern(model.format(selection.active.row, selection.active.column) ?? '');
  }

  dismiss(): void {
    this.#setPattern(undefined);
  }

  render(): TemplateResult | typeof nothing {
    const { strings } = this.#context;
    const pattern = this.#pattern;
    if (pattern === undefined) return nothing;
    const [preview, isBad] = this.#preview(pattern);
    const preset = ([name, code]: [string, string]): TemplateResult =>
      html`<button aria-pressed=${code === pattern} @click=${() => this.#apply(code)}>
        ${strings[name as keyof typeof PRESETS]}<samp>${this.#preview(code)[0]}</samp>
      </button>`;
    return html`<div
      id="format"
      popover="manual"
      role="dialog"
      tabindex="-1"
      aria-label=${strings.numberFormat}
      @keydown=${(event: KeyboardEvent) => this.#onKeyDown(event)}
      @focusout=${({ currentTarget, relatedTarget }: FocusEvent) =>
        (currentTarget as Node).contains(relatedTarget as Node) || !document.hasFocus() || this.dismiss()}
    >
      ${Object.entries(PRESETS).map(preset)}
      <hr />
      <label
        >${strings.pattern}
        <input
          id="pattern"
          dir="ltr"
          placeholder="0.000   java:%,.2f   c:%8.3g"
          autocomplete="off"
          autocapitalize="off"
          spellcheck="false"
          aria-describedby="preview"
          aria-invalid=${isBad}
          .value=${pattern}
          @input=${({ target }: Event) => this.#setPattern((target as HTMLInputElement).value)}
      /></label>
      <output id="preview" dir="auto" class=${isBad ? 'problem' : ''}>${preview}</output>
      <div class="choices">
        <button @click=${() => this.#close()}>${strings.cancel}</button>
        <button class="primary" aria-disabled=${isBad} @click=${() => this.#apply(pattern)}>
          ${strings.apply}
        </button>
      </div>
    </div>`;
  }

  place(): void {
    const context = this.#context;
    const dialog = context.element('format');
    if (!dialog || this.#isPlaced) return;
    this.#isPlaced = true;
    placePopover(dialog, context.element('editor').getBoundingClientRect(), context.viewport.isRightToLeft);
    (context.focus.isByTouch ? dialog : context.element('pattern')).focus({ preventScroll: true });
  }

  #setPattern(pattern: string | undefined): void {
    if (pattern !== this.#pattern) this.#context.update();
    this.#pattern = pattern;
  }

  /** The active cell's number in a format, or what is wrong with the format. */
  #preview(pattern: string): [text: string, isBad: boolean] {
    const { model, selection } = this.#context;
    const { locale, maxDisplayWidth } = model;
    const { row, column } = selection.active;
    const value = model.value(row, column);
    const number = typeof value === 'number' ? value : SAMPLE;
    const width = maxDisplayWidth === 'auto' ? model.columnWidth(column) : maxDisplayWidth;
    try {
      return [
        (pattern && compileFormat(pattern, locale)(number)) || fitNumber(number, width, { locale }),
        false,
      ];
    } catch (error) {
      return [(error as Error).message, true];
    }
  }

  #apply(pattern: string): void {
    const context = this.#context;
    if (this.#preview(pattern)[1]) return;
    this.#close();
    context.act('format', () => context.model.setFormat(context.selection.range, pattern || undefined));
  }

  #close(): void {
    this.dismiss();
    this.#context.focus.toCells();
  }

  #onKeyDown(event: KeyboardEvent): void {
    const { key, shiftKey } = event;
    const stops = [...this.#context.element('format').querySelectorAll<HTMLElement>('button,input')];
    const target = event.target as HTMLElement;
    const step =
      key === 'ArrowUp' || (key === 'Tab' && shiftKey) ? -1 : +(key === 'ArrowDown' || key === 'Tab');
    if (isComposing(event)) return;
    if (step) stops.at((stops.indexOf(target) + step) % stops.length)!.focus();
    else if (key === 'Escape') this.#close();
    else if (key === 'Enter' && target.id === 'pattern') this.#apply(this.#pattern!);
    else return;
    event.preventDefault();
  }
}
