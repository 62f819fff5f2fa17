import { html, nothing, type TemplateResult } from 'lit';
import { stringifyArea } from '../../../formula/address.js';
import { heightOf, widthOf } from '../../../formula/area.js';
import { bodyOf, planSort, type SortPlan, sortTable } from '../../../sheet/operations/sort/plan-sort.js';
import type { SortKey } from '../../../sheet/operations/sort/sort-rows.js';
import type { Contribution, RangeBox } from '../../core/contribution.js';
import type { Core } from '../../core/core.js';
import { Popover } from '../../ui/popover.js';
import type { SortStrings } from './strings.js';

type Needs = Pick<Core, 'widget' | 'status' | 'actions' | 'viewport' | 'selection' | 'focus'>;

/** The sort just made, whose guessed header the user can still toggle. */
interface LastSort {
  plan: SortPlan;
  key: SortKey;
  didMoveRows: boolean;
}

/** Sorts the selection or its table. Prompts before separating values from their rows, and offers a header toggle. */
export class Sorter implements Contribution {
  readonly #core: Needs;
  readonly #strings: SortStrings;
  readonly #prompt: Popover;
  #choices?: { plan: SortPlan; whole: SortPlan; key: SortKey };
  #lastSort?: LastSort;

  constructor(core: Needs, strings: SortStrings) {
    this.#core = core;
    this.#strings = strings;
    this.#prompt = new Popover(core, {
      id: 'sort-question',
      role: 'dialog',
      label: () => strings.sortIsPartial,
      render: () => this.#renderPrompt(),
    });
  }

  sort(descending: boolean): void {
    const { selection, widget } = this.#core;
    const { area, active, bounds } = selection;
    const key = { column: active.column, descending };
    const { plan, whole } = planSort(widget.model, area, active, widget.settings.frozenRows);
    // Selecting a whole column sorts its table without a prompt.
    const isColumn = widthOf(area) === 1 && heightOf(area) === heightOf(bounds);
    if (!whole || isColumn) return this.#run(whole ?? plan, key);
    this.#choices = { plan, whole, key };
    this.#prompt.open();
  }

  rangeBoxes(): RangeBox[] {
    const plan = this.#lastSort?.plan;
    return plan ? [[bodyOf(plan), 'sorted']] : [];
  }

  renderInStatus(): unknown {
    const sorted = this.#lastSort;
    if (!sorted) return nothing;
    const { table, headerRows } = sorted.plan;
    return html`<label id="sort-header">
      <input type="checkbox" .checked=${headerRows > 0} @change=${() => this.#toggleHeader(sorted)} />
      ${this.#strings.sortHeader(table.top + Math.max(headerRows, 1))}
    </label>`;
  }

  onChange(): void {
    this.#lastSort = undefined;
  }

  onSelectionChange(): void {
    this.#lastSort = undefined;
  }

  onSheetSwitch(): void {
    this.#lastSort = undefined;
  }

  #run(plan: SortPlan, key: SortKey): void {
    const { widget, actions, status } = this.#core;
    const { model } = widget;
    const { revision } = model.workbook;
    if (!actions.run('sort', () => sortTable(model, plan, [key]))) return;
    const body = bodyOf(plan);
    if (heightOf(plan.table) < 2) return;
    // If a listener has edited the sheet since, the sort is no longer the step to undo.
    const steps = model.workbook.revision - revision;
    if (steps <= 1) this.#lastSort = { plan, key, didMoveRows: steps === 1 };
    if (body.top <= body.bottom) status.inform(this.#strings.sorted(stringifyArea(body)));
  }

  /** Undoes the sort, and repeats it with or without a header row. */
  #toggleHeader({ plan, key, didMoveRows }: LastSort): void {
    const { widget, actions, focus } = this.#core;
    this.#lastSort = undefined;
    if (!didMoveRows || actions.perform((approve) => widget.model.workbook.undo(approve))) {
      this.#run({ ...plan, headerRows: plan.headerRows ? 0 : 1 }, key);
    }
    widget.update();
    focus.toCells();
  }

  #renderPrompt(): TemplateResult {
    const { plan, whole, key } = this.#choices!;
    const choice = (label: string, chosen: SortPlan): TemplateResult => {
      const choose = (): void => {
        this.#prompt.close();
        this.#run(chosen, key);
      };
      return html`<button @click=${choose}>${label}<samp>${stringifyArea(bodyOf(chosen))}</samp></button>`;
    };
    return html`<p>${this.#strings.sortIsPartial}</p>
      ${choice(this.#strings.sortWhole, whole)} ${choice(this.#strings.sortSelection, plan)}
      <button @click=${() => this.#prompt.close()}>${this.#core.widget.strings.cancel}</button>`;
  }
}
