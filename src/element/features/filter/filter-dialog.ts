import { html, nothing, type TemplateResult } from 'lit';
import { timeTraitsOf } from '../../../sheet/display/format-traits.js';
import { filteredRows } from '../../../sheet/range-state/filter/set-filter.js';
import type { Filter } from '../../../sheet/range-state/filter/types.js';
import type { Contribution } from '../../core/contribution.js';
import { dialogFooter, onEnter, selectField, textField } from '../../ui/fields.js';
import type { Anchor } from '../../ui/place-popover.js';
import { Popover } from '../../ui/popover.js';
import { fieldsOf, type FilterMode, MODES, parseCriterion } from './conditions.js';
import { criterionOf, type FilterNeeds, growFilter, headingOf, setCriterion, sortRows } from './filtering.js';
import { SortDialog } from './sort-dialog.js';
import type { FilterStrings } from './strings.js';
import { ValueList } from './value-list.js';

interface DialogState {
  filter: Filter;
  column: number;
  anchor: Anchor | undefined;
  mode: FilterMode;
  texts: string[];
  values?: ValueList;
  problem?: string;
}

/** Opens from a filter button. Sorts by the column, or filters it by values or by a condition. */
export class FilterDialog implements Contribution {
  readonly #core: FilterNeeds;
  readonly #strings: FilterStrings;
  readonly #popover: Popover;
  readonly #sortDialog: SortDialog;
  #state!: DialogState;

  constructor(core: FilterNeeds, strings: FilterStrings) {
    this.#core = core;
    this.#strings = strings;
    this.#sortDialog = new SortDialog(core, strings);
    this.#popover = new Popover(core, {
      id: 'filter-dialog',
      role: 'dialog',
      label: () => strings.filterColumn(headingOf(core.widget.model, this.#state.filter, this.#state.column)),
      render: () => this.#render(),
      autofocus: 'input',
      onKey: onEnter(() => this.#apply()),
      // Frees the value list, which can be large.
      onDismiss: () => (this.#state.values = undefined),
    });
  }

  open(present: Filter, column: number, anchor?: Anchor): void {
    const { model } = this.#core.widget;
    const filter = growFilter(model, present);
    const { top } = filteredRows(model, filter);
    const isDate = model.isDate(top, column) || !!timeTraitsOf(model.format(top, column));
    const [mode, texts] = fieldsOf(criterionOf(filter, column), isDate, model.locale);
    this.#state = { filter, column, anchor, mode, texts };
    this.#popover.open(anchor);
  }

  /** Dismisses both dialogs when the filters change, since their state may then refer to other cells. */
  onChange(): void {
    const { lastEdits } = this.#core.widget.model.workbook;
    if (
      !lastEdits?.sheets.some(({ rangeStateBefore, rangeStateAfter }) =>
        rangeStateBefore.differs(rangeStateAfter, 'filters'),
      )
    )
      return;
    this.#popover.dismiss();
    this.#sortDialog.dismiss();
  }

  #render(): TemplateResult {
    const { widget } = this.#core;
    const strings = this.#strings;
    const state = this.#state;
    const choose = (index: number): void => {
      Object.assign(state, { mode: MODES[index], problem: undefined });
      widget.update();
    };
    return html`${this.#renderSorting()}
    ${selectField(
      strings.filterBy,
      MODES.map(({ label }) => strings[label]),
      MODES.indexOf(state.mode),
      choose,
    )}
    ${this.#renderFields()}
    ${dialogFooter(
      widget.strings,
      state.problem,
      () => this.#popover.close(),
      () => this.#apply(),
    )}
    ${
      criterionOf(state.filter, state.column)
        ? html`<hr />
            <button @click=${() => this.#set(undefined)}>${strings.filterClear}</button>`
        : nothing
    }`;
  }

  #renderSorting(): unknown {
    const { widget, locks } = this.#core;
    const strings = this.#strings;
    const { filter, column, anchor } = this.#state;
    if (locks.findLocked(filteredRows(widget.model, filter))) return nothing;
    const sort = (descending: boolean): void => {
      this.#popover.close();
      sortRows(this.#core, filter, [{ column, descending }], strings);
    };
    return html`<button @click=${() => sort(false)}>${strings.filterAscending}</button>
      <button @click=${() => sort(true)}>${strings.filterDescending}</button>
      <button @click=${() => this.#sortDialog.open(filter, column, anchor)}>${strings.sortSeveral}</button>
      <hr />`;
  }

  #renderFields(): unknown {
    const { widget } = this.#core;
    const strings = this.#strings;
    const state = this.#state;
    const { mode, texts, filter, column } = state;
    if (mode.type === 'values')
      return (state.values ??= new ValueList(widget.model, filter, column, strings)).render(() =>
        widget.update(),
      );
    const labels = mode.operators?.map((_, index) =>
      index ? strings.filterSecondValue : strings.filterValue,
    );
    return (labels ?? [strings.filterCount]).map((label, index) =>
      textField(label, texts[index] ?? '', (text) => (texts[index] = text)),
    );
  }

  /** Returns `undefined` if every value is checked. Throws a message for the user if a field is invalid. */
  #parse(): object | undefined {
    const { mode, texts, values: list } = this.#state;
    if (mode.type !== 'values')
      return parseCriterion(mode, texts, this.#core.widget.model.locale, this.#strings);
    const values = list!.chosen;
    if (values && !values.length) throw new Error(this.#strings.filterNeedsChoice);
    return values && { type: 'values', values };
  }

  #apply(): void {
    let criterion: object | undefined;
    try {
      criterion = this.#parse();
    } catch (error) {
      this.#state.problem = (error as Error).message;
      return this.#core.widget.update();
    }
    this.#set(criterion);
  }

  #set(criterion: object | undefined): void {
    const { filter, column } = this.#state;
    this.#popover.close();
    setCriterion(this.#core, filter, column, criterion, this.#strings);
  }
}
