import { html, nothing, type TemplateResult } from 'lit';
import { timeShapeOf } from '../../../sheet/display/format-traits.js';
import { filteredRows } from '../../../sheet/range-state/filter/set-filter.js';
import type { Filter } from '../../../sheet/range-state/filter/types.js';
import type { Contribution } from '../../core/contribution.js';
import { dialogEnd, onEnter, selectField, textField } from '../../ui/fields.js';
import type { Anchor } from '../../ui/place.js';
import { Popover } from '../../ui/popover.js';
import { type Mode, MODES, readCondition, showCriterion } from './conditions.js';
import {
  criterionOf,
  type FilterNeeds,
  headingOf,
  setCriterion,
  sortRows,
  withNewRows,
} from './filtering.js';
import { SortDialog } from './sort-dialog.js';
import type { FilterStrings } from './strings.js';
import { ValueList } from './value-list.js';

/** The column that the dialog is open on, and what its fields hold. */
interface Subject {
  filter: Filter;
  column: number;
  anchor: Anchor | undefined;
  mode: Mode;
  texts: string[];
  values?: ValueList;
  problem?: string;
}

/** What a filter's button opens: it sorts by the column, and filters it by values or by a condition. */
export class FilterDialog implements Contribution {
  readonly #core: FilterNeeds;
  readonly #strings: FilterStrings;
  readonly #popover: Popover;
  readonly #sortDialog: SortDialog;
  #subject!: Subject;

  constructor(core: FilterNeeds, strings: FilterStrings) {
    this.#core = core;
    this.#strings = strings;
    this.#sortDialog = new SortDialog(core, strings);
    this.#popover = new Popover(core, {
      id: 'filter-dialog',
      role: 'dialog',
      label: () =>
        strings.filterColumn(headingOf(core.widget.model, this.#subject.filter, this.#subject.column)),
      render: () => this.#render(),
      autofocus: 'input',
      onKey: onEnter(() => this.#apply()),
      // The values of a long column are not worth keeping.
      onDismiss: () => (this.#subject.values = undefined),
    });
  }

  open(present: Filter, column: number, anchor?: Anchor): void {
    const { model } = this.#core.widget;
    const filter = withNewRows(model, present);
    const { top } = filteredRows(model, filter);
    const isDate = model.isDate(top, column) || !!timeShapeOf(model.format(top, column));
    const [mode, texts] = showCriterion(criterionOf(filter, column), isDate, model.locale);
    this.#subject = { filter, column, anchor, mode, texts };
    this.#popover.open(anchor);
  }

  /** If the page has moved or removed the filter meanwhile, what the dialogs hold is about other cells. */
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
    const subject = this.#subject;
    const choose = (index: number): void => {
      Object.assign(subject, { mode: MODES[index], problem: undefined });
      widget.update();
    };
    return html`${this.#renderSorting()}
    ${selectField(
      strings.filterBy,
      MODES.map(({ label }) => strings[label]),
      MODES.indexOf(subject.mode),
      choose,
    )}
    ${this.#renderFields()}
    ${dialogEnd(
      widget.strings,
      subject.problem,
      () => this.#popover.close(),
      () => this.#apply(),
    )}
    ${
      criterionOf(subject.filter, subject.column)
        ? html`<hr />
            <button @click=${() => this.#set(undefined)}>${strings.filterClear}</button>`
        : nothing
    }`;
  }

  #renderSorting(): unknown {
    const { widget, locks } = this.#core;
    const strings = this.#strings;
    const { filter, column, anchor } = this.#subject;
    if (locks.lockedIn(filteredRows(widget.model, filter))) return nothing;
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
    const subject = this.#subject;
    const { mode, texts, filter, column } = subject;
    if (mode.type === 'values')
      return (subject.values ??= new ValueList(widget.model, filter, column, strings)).render(() =>
        widget.update(),
      );
    const labels = mode.operators?.map((_, place) =>
      place ? strings.filterSecondValue : strings.filterValue,
    );
    return (labels ?? [strings.filterCount]).map((label, place) =>
      textField(label, texts[place] ?? '', (text) => (texts[place] = text)),
    );
  }

  /** Throws to say what is wrong with the fields. */
  #read(): object | undefined {
    const { mode, texts, values: list } = this.#subject;
    if (mode.type !== 'values')
      return readCondition(mode, texts, this.#core.widget.model.locale, this.#strings);
    const values = list!.chosen;
    if (values && !values.length) throw new Error(this.#strings.filterNeedsChoice);
    return values && { type: 'values', values };
  }

  #apply(): void {
    let criterion: object | undefined;
    try {
      criterion = this.#read();
    } catch (error) {
      this.#subject.problem = (error as Error).message;
      return this.#core.widget.update();
    }
    this.#set(criterion);
  }

  #set(criterion: object | undefined): void {
    const { filter, column } = this.#subject;
    this.#popover.close();
    setCriterion(this.#core, filter, column, criterion, this.#strings);
  }
}
