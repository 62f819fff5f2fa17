import { html, type TemplateResult } from 'lit';
import { fitNumber } from '../../../format/fit-number.js';
import { compileFormat } from '../../../sheet/display/cell-format.js';
import { changeDecimals, currencyFormat, DURATION_FORMAT } from '../../../sheet/display/format-codes.js';
import type { Core } from '../../core/core.js';
import { onEnter } from '../../ui/fields.js';
import { iconButton } from '../../ui/icons.js';
import { Popover } from '../../ui/popover.js';
import { applyFormat, currentFormat } from './apply-format.js';
import { FEWER_DECIMALS, MORE_DECIMALS } from './icons.js';
import type { FormatDialogStrings } from './strings.js';

type Needs = Pick<Core, 'widget' | 'actions' | 'viewport' | 'selection' | 'focus'>;

function presetsOf(locale: string): [name: keyof FormatDialogStrings, code: string][] {
  return [
    ['automatic', ''],
    ['number', '#,##0.00'],
    ['whole', '#,##0'],
    ['currency', currencyFormat(locale)],
    ['percent', '0.00%'],
    ['scientific', '0.00E+00'],
    ['date', 'yyyy-mm-dd'],
    ['time', 'hh:mm:ss'],
    ['duration', DURATION_FORMAT],
    ['text', '@'],
  ];
}

const SAMPLE_NUMBER = 1234.5678;

export class FormatDialog {
  readonly #core: Needs;
  readonly #strings: FormatDialogStrings;
  readonly #popover: Popover;
  #pattern: string = '';

  constructor(core: Needs, strings: FormatDialogStrings) {
    this.#core = core;
    this.#strings = strings;
    this.#popover = new Popover(core, {
      id: 'format',
      role: 'dialog',
      label: () => strings.numberFormat,
      render: () => this.#render(),
      autofocus: '#pattern',
      onKey: onEnter(() => this.#apply(this.#pattern)),
    });
  }

  open(): void {
    const { selection } = this.#core;
    const { model } = this.#core.widget;
    this.#popover.open();
    this.#setPattern(model.format(selection.active.row, selection.active.column) ?? '');
  }

  #render(): TemplateResult {
    const { strings, model } = this.#core.widget;
    const pattern = this.#pattern;
    const [preview, isBad] = this.#preview(pattern);
    const preset = ([name, code]: [keyof FormatDialogStrings, string]): TemplateResult =>
      html`<button aria-pressed=${code === pattern} @click=${() => this.#apply(code)}>
        ${this.#strings[name]}<samp>${this.#preview(code)[0]}</samp>
      </button>`;
    return html`${presetsOf(model.locale).map(preset)}
      <hr />
      <label
        >${this.#strings.pattern}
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
      <div id="decimals">
        <output id="preview" dir="auto" class=${isBad ? 'problem' : ''}>${preview}</output>
        ${iconButton(FEWER_DECIMALS, this.#strings.fewerDecimals, () => this.#stepDecimals(-1))}
        ${iconButton(MORE_DECIMALS, this.#strings.moreDecimals, () => this.#stepDecimals(1))}
      </div>
      <div class="choices">
        <button @click=${() => this.#popover.close()}>${strings.cancel}</button>
        <button class="primary" aria-disabled=${isBad} @click=${() => this.#apply(pattern)}>
          ${strings.apply}
        </button>
      </div>`;
  }

  #stepDecimals(change: 1 | -1): void {
    const format = this.#pattern || currentFormat(this.#core);
    if (format) this.#setPattern(changeDecimals(format, change));
  }

  #setPattern(pattern: string): void {
    this.#core.widget.update();
    this.#pattern = pattern;
  }

  /** The active cell's number in a format, or the error message if the format is invalid. */
  #preview(pattern: string): [text: string, isBad: boolean] {
    const { selection } = this.#core;
    const { model } = this.#core.widget;
    const { locale, maxDisplayWidth } = model;
    const { row, column } = selection.active;
    const value = model.value(row, column);
    const number = typeof value === 'number' ? value : SAMPLE_NUMBER;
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
    if (this.#preview(pattern)[1]) return;
    this.#popover.close();
    applyFormat(this.#core, pattern || undefined);
  }
}
