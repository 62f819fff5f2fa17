import { html, type TemplateResult } from 'lit';
import { fitNumber } from '../../../format/fit-number.js';
import { heightOf, widthOf } from '../../../formula/area.js';
import type { Contribution } from '../../core/contribution.js';
import type { Core } from '../../core/core.js';
import type { TotalsWords } from './words.js';

type Needs = Pick<Core, 'widget' | 'selection'>;
type Total = [word: keyof TotalsWords, figure: string];

const SUM_WIDTH = 16;
const AVERAGE_WIDTH = 12;
const MANY_CELLS = 200_000;
const DELAY_MILLISECONDS = 100;

/** The sum, the average and the count of the selection, in the status line. */
export class Totals implements Contribution {
  readonly #core: Needs;
  readonly #words: TotalsWords;
  #key: unknown[] = [];
  #totals: Total[] = [];
  #timer?: ReturnType<typeof setTimeout>;

  constructor(core: Needs, words: TotalsWords) {
    this.#core = core;
    this.#words = words;
  }

  renderInStatus(): TemplateResult {
    const total = ([word, figure]: Total): TemplateResult =>
      html`<span>${this.#words[word]} <b dir="ltr">${figure}</b> </span>`;
    return html`<div id="totals">${this.#current().map(total)}</div>`;
  }

  /** The totals of a very large selection follow a moment later, so that selecting it stays instant. */
  #current(): Total[] {
    const { widget, selection } = this.#core;
    const { model } = widget;
    const { area } = selection;
    const key = [model, model.revision, model.locale, selection.text];
    if (key.every((part, index) => part === this.#key[index])) return this.#totals;
    this.#key = key;
    this.#totals = [];
    clearTimeout(this.#timer);
    if (Math.min(model.filledCount, heightOf(area) * widthOf(area)) > MANY_CELLS) {
      this.#timer = setTimeout(() => (this.#summarize(), widget.update()), DELAY_MILLISECONDS);
    } else if (!selection.isSingle) this.#summarize();
    return this.#totals;
  }

  #summarize(): void {
    const { model } = this.#core.widget;
    const { sum, count, filled, error } = model.summarize(this.#core.selection.area);
    if (count && !error) {
      this.#totals.push(
        ['sum', fitNumber(sum, SUM_WIDTH, model)],
        ['average', fitNumber(sum / count, AVERAGE_WIDTH, model)],
      );
    }
    if (filled) this.#totals.push(['count', filled.toLocaleString(model.locale)]);
  }
}
