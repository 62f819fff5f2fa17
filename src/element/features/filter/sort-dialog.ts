import { html, type TemplateResult } from 'lit';
import type { SortKey } from '../../../sheet/operations/sort/sort-rows.js';
import type { Filter } from '../../../sheet/range-state/filter/types.js';
import { dialogFooter, selectField } from '../../ui/fields.js';
import type { Anchor } from '../../ui/place-popover.js';
import { Popover } from '../../ui/popover.js';
import { type FilterNeeds, headingOf, sortRows } from './filtering.js';
import type { FilterStrings } from './strings.js';

const NO_COLUMN = '—';

/** Sorts a filter's rows by several columns. */
export class SortDialog {
  readonly #core: FilterNeeds;
  readonly #strings: FilterStrings;
  readonly #popover: Popover;
  #filter!: Filter;
  /** A key's column is -1 until chosen. Choosing a column for the last key appends another key. */
  #keys: SortKey[] = [];

  constructor(core: FilterNeeds, strings: FilterStrings) {
    this.#core = core;
    this.#strings = strings;
    this.#popover = new Popover(core, {
      id: 'sort-keys',
      role: 'dialog',
      label: () => strings.sortSeveral,
      render: () => this.#render(),
    });
  }

  open(filter: Filter, column: number, anchor: Anchor | undefined): void {
    this.#filter = filter;
    this.#keys = [{ column }, { column: -1 }];
    this.#popover.open(anchor);
  }

  dismiss(): void {
    this.#popover.dismiss();
  }

  #render(): TemplateResult {
    const { widget, selection } = this.#core;
    const strings = this.#strings;
    const keys = this.#keys;
    const { left, right } = this.#filter.area;
    const headings = Array.from({ length: Math.min(right, selection.bounds.right) - left + 1 }, (_, offset) =>
      headingOf(widget.model, this.#filter, left + offset),
    );
    const choose = (key: SortKey, index: number): void => {
      key.column = index ? left + index - 1 : -1;
      if (keys.at(-1)!.column >= 0 && keys.length < headings.length) keys.push({ column: -1 });
      widget.update();
    };
    const renderKey = (key: SortKey, level: number): TemplateResult =>
      html`<div class="pair">
        ${selectField(
          level ? strings.sortNextKey : strings.sortFirstKey,
          [NO_COLUMN, ...headings],
          Math.max(key.column - left + 1, 0),
          (index) => choose(key, index),
        )}
        ${selectField(
          strings.sortOrder,
          [strings.sortAscendingOrder, strings.sortDescendingOrder],
          key.descending ? 1 : 0,
          (index) => (key.descending = index === 1),
        )}
      </div>`;
    return html`${keys.map(renderKey)}
    ${dialogFooter(
      widget.strings,
      undefined,
      () => this.#popover.close(),
      () => this.#apply(),
    )}`;
  }

  #apply(): void {
    const keys = this.#keys.filter(({ column }) => column >= 0);
    this.#popover.close();
    if (keys.length) sortRows(this.#core, this.#filter, keys, this.#strings);
  }
}
