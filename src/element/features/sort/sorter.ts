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

/** A sort that has just been made, whose header can still be changed. */
interface Sorted {
  plan: SortPlan;
  key: SortKey;
  /** Whether it moved anything, and so is a step to undo. */
  isStep: boolean;
}

/** Sorts the selection or its table. It asks before it parts values from their rows, and shows the header that it took. */
export class Sorter implements Contribution {
  readonly #core: Needs;
  readonly #strings: SortStrings;
  readonly #question: Popover;
  #choices?: { plan: SortPlan; whole: SortPlan; key: SortKey };
  #sorted?: Sorted;

  constructor(core: Needs, strings: SortStrings) {
    this.#core = core;
    this.#strings = strings;
    this.#question = new Popover(core, {
      id: 'sort-question',
      role: 'dialog',
      label: () => strings.sortIsPartial,
      render: () => this.#renderQuestion(),
    });
  }

  sort(descending: boolean): void {
    const { selection, widget } = this.#core;
    const { area, active, bounds } = selection;
    const key = { column: active.column, descending };
    const { plan, whole } = planSort(widget.model, area, active, widget.settings.frozenRows);
    // A column's header stands for its table.
    const isColumn = widthOf(area) === 1 && heightOf(area) === heightOf(bounds);
    if (!whole || isColumn) return this.#run(whole ?? plan, key);
    this.#choices = { plan, whole, key };
    this.#question.open();
  }

  rangeBoxes(): RangeBox[] {
    const plan = this.#sorted?.plan;
    return plan ? [[bodyOf(plan), 'sorted']] : [];
  }

  renderInStatus(): unknown {
    const sorted = this.#sorted;
    if (!sorted) return nothing;
    const { table, headerRows } = sorted.plan;
    return html`<label id="sort-header">
      <input type="checkbox" .checked=${headerRows > 0} @change=${() => this.#toggleHeader(sorted)} />
      ${this.#strings.sortHeader(table.top + Math.max(headerRows, 1))}
    </label>`;
  }

  onChange(): void {
    this.#sorted = undefined;
  }

  onSelectionChange(): void {
    this.#sorted = undefined;
  }

  onSheetSwitch(): void {
    this.#sorted = undefined;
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
    if (steps <= 1) this.#sorted = { plan, key, isStep: steps === 1 };
    if (body.top <= body.bottom) status.inform(this.#strings.sorted(stringifyArea(body)));
  }

  /** Takes the sort back, and makes it again with the other choice. */
  #toggleHeader({ plan, key, isStep }: Sorted): void {
    const { widget, actions, focus } = this.#core;
    this.#sorted = undefined;
    if (!isStep || actions.perform((approve) => widget.model.workbook.undo(approve))) {
      this.#run({ ...plan, headerRows: plan.headerRows ? 0 : 1 }, key);
    }
    widget.update();
    focus.toCells();
  }

  #renderQuestion(): TemplateResult {
    const { plan, whole, key } = this.#choices!;
    const choice = (label: string, chosen: SortPlan): TemplateResult => {
      const choose = (): void => {
        this.#question.close();
        this.#run(chosen, key);
      };
      return html`<button @click=${choose}>${label}<samp>${stringifyArea(bodyOf(chosen))}</samp></button>`;
    };
    return html`<p>${this.#strings.sortIsPartial}</p>
      ${choice(this.#strings.sortWhole, whole)} ${choice(this.#strings.sortSelection, plan)}
      <button @click=${() => this.#question.close()}>${this.#core.widget.strings.cancel}</button>`;
  }
}
