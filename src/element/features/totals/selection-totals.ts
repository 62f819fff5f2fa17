import { html, type TemplateResult } from 'lit';
import { fitNumber } from '../../../format/fit-number.js';
import { sizeOf } from '../../../formula/area.js';
import { Summary } from '../../../formula/arithmetic/summary.js';
import type { Temporal } from '../../../formula/value.js';
import { fitTime } from '../../../sheet/display/fit-time.js';
import { shownParts } from '../../../sheet/range-state/hidden/shown-parts.js';
import type { Contribution } from '../../core/contribution.js';
import type { Core } from '../../core/core.js';
import { disjoint } from '../../selection/areas.js';
import type { TotalsStrings } from './strings.js';

type Needs = Pick<Core, 'widget' | 'selection'>;
type Total = [word: keyof TotalsStrings, figure: string];

const SUM_WIDTH = 16;
const AVERAGE_WIDTH = 12;
const TIME_WIDTH = 19;
const MANY_CELLS = 200_000;
const DELAY_MILLISECONDS = 100;

/** The sum, the average and the count of the selection, in the status line. */
export class SelectionTotals implements Contribution {
  readonly #core: Needs;
  readonly #strings: TotalsStrings;
  #cacheKey: unknown[] = [];
  #totals: Total[] = [];
  #timer?: ReturnType<typeof setTimeout>;

  constructor(core: Needs, strings: TotalsStrings) {
    this.#core = core;
    this.#strings = strings;
  }

  renderInStatus(): TemplateResult {
    const total = ([label, figure]: Total): TemplateResult =>
      html`<span>${this.#strings[label]} <b dir="ltr">${figure}</b> </span>`;
    return html`<div id="totals">${this.#current().map(total)}</div>`;
  }

  /** Cached, and debounced for a very large selection so that selecting stays instant. */
  #current(): Total[] {
    const { widget, selection } = this.#core;
    const { model } = widget;
    const cells = selection.areas.reduce((count, area) => count + sizeOf(area), 0);
    // The revision is not enough: values also change without it, as when a function is defined.
    const key = [
      model,
      model.workbook.revision,
      model.workbook.lastEdits,
      model.locale,
      `${selection.texts}`,
    ];
    if (key.every((part, index) => part === this.#cacheKey[index])) return this.#totals;
    this.#cacheKey = key;
    this.#totals = [];
    clearTimeout(this.#timer);
    if (Math.min(model.filledCount, cells) > MANY_CELLS) {
      this.#timer = setTimeout(() => (this.#summarize(), widget.update()), DELAY_MILLISECONDS);
    } else if (!selection.isSingle) this.#summarize();
    return this.#totals;
  }

  /** Skips hidden cells, and counts overlapping ranges once. */
  #summarize(): void {
    const { widget, selection } = this.#core;
    const { model } = widget;
    const total = new Summary(model.workbook.arithmetic);
    for (const area of disjoint(selection.areas)) {
      for (const part of shownParts(model.rangeState, area)) model.summarize(part, total);
    }
    const { sum, mean, count, filled, error, kindOfSum, kindOfMember } = total;
    const figure = (value: number, kind: Temporal | undefined, width: number): string =>
      (kind && fitTime(value, kind, TIME_WIDTH, model.locale)?.display) || fitNumber(value, width, model);
    if (count && !error) {
      this.#totals.push(
        ['sum', figure(sum, kindOfSum, SUM_WIDTH)],
        ['average', figure(mean, kindOfMember, AVERAGE_WIDTH)],
      );
    }
    if (filled) this.#totals.push(['count', filled.toLocaleString(model.locale)]);
  }
}
