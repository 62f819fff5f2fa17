import { html, nothing, type TemplateResult } from 'lit';
import { compareInOrder, keyOf } from '../../../formula/functions/order.js';
import { foldCase } from '../../../formula/functions/wildcards.js';
import type { Value } from '../../../formula/value.js';
import { criterionTest, toConstant } from '../../../sheet/range-state/filter/criterion-test.js';
import { applyFilter, filteredRows } from '../../../sheet/range-state/filter/set-filter.js';
import type { Constant, Filter } from '../../../sheet/range-state/filter/types.js';
import type { SheetModel } from '../../../sheet/sheet-model.js';
import { checkboxField, textField } from '../../ui/fields.js';
import { labelOf } from '../../ui/label-of.js';
import { criterionOf } from './filtering.js';
import type { FilterStrings } from './strings.js';

/** The user reaches further values by searching. */
const MAX_SHOWN = 300;
/** The most values that are sorted, and read on opening. The rest are read when a search or Apply needs them. */
const MAX_SORTED = 10_000;

interface Item {
  value: Constant;
  firstRow: number;
  isChecked: boolean;
  label?: string;
}

/** The distinct values of a column, in the rows that pass the other columns' criteria. */
function* itemsOf(model: SheetModel, filter: Filter, column: number): Generator<Item> {
  const own = criterionOf(filter, column);
  const { hiddenRows } = applyFilter(model, {
    ...filter,
    criteria: filter.criteria.filter((other) => other !== own),
  });
  const cells = { ...filteredRows(model, filter), left: column, right: column };
  const passes = own && criterionTest(model, own, cells);
  const keys = new Set<Value>();
  for (let firstRow = cells.top; firstRow <= cells.bottom; firstRow++) {
    if (hiddenRows.at(firstRow)) continue;
    const value = toConstant(model.value(firstRow, column));
    // Skips computing the key when the value is itself a known key.
    if (keys.has(value)) continue;
    const key = keyOf(value);
    if (!keys.has(key)) yield { value, firstRow, isChecked: passes?.(value) ?? true };
    keys.add(key);
  }
}

/** A column's values with a checkbox each, and a field that searches them. */
export class ValueList {
  readonly #model: SheetModel;
  readonly #column: number;
  readonly #strings: FilterStrings;
  readonly #unread: Iterator<Item>;
  readonly #items: Item[] = [];
  /** The state that the user gave the "All" checkbox, which applies to unread values too. */
  #isRestChecked?: boolean;
  #search: string = '';
  #found!: Item[];
  #shown!: Item[];

  constructor(model: SheetModel, filter: Filter, column: number, strings: FilterStrings) {
    this.#model = model;
    this.#column = column;
    this.#strings = strings;
    this.#unread = itemsOf(model, filter, column);
    this.#read(MAX_SORTED);
    this.#find('');
  }

  /** The checked values that match the search; `undefined` if that is every value. */
  get chosen(): Constant[] | undefined {
    this.#read(Infinity);
    const chosen = this.#found.filter(({ isChecked }) => isChecked);
    return chosen.length < this.#items.length ? chosen.map(({ value }) => value) : undefined;
  }

  render(update: () => void): TemplateResult {
    const strings = this.#strings;
    const found = this.#found;
    const box = (label: string, items: readonly Item[]): TemplateResult =>
      checkboxField(
        label,
        items.every(({ isChecked }) => isChecked),
        (isChecked) => {
          for (const item of items) item.isChecked = isChecked;
          if (items === this.#items) this.#isRestChecked = isChecked;
          update();
        },
      );
    return html`${textField(strings.filterSearch, this.#search, (text) => {
        this.#find(text);
        update();
      })}
      <div id="filter-values" role="group" aria-label=${strings.filterByValues}>
        ${box(strings.filterAll, found)} ${this.#shown.map((item) => box(this.#labelOf(item), [item]))}
        ${found.length > MAX_SHOWN ? html`<p>${strings.filterMore}</p>` : nothing}
      </div>`;
  }

  #read(count: number): void {
    while (this.#items.length < count) {
      const { done, value: item } = this.#unread.next();
      if (done) return;
      item.isChecked = this.#isRestChecked ?? item.isChecked;
      this.#items.push(item);
    }
  }

  #labelOf(item: Item): string {
    return (item.label ??= labelOf(this.#model, item.firstRow, this.#column) || this.#strings.filterBlank);
  }

  #find(search: string): void {
    const wanted = foldCase(search.trim());
    const { compare } = new Intl.Collator([this.#model.locale, 'en-US'], { numeric: true });
    const inOrder = ({ value: first }: Item, { value: second }: Item): number =>
      first && second && typeof first === 'string' && typeof second === 'string'
        ? compare(first, second)
        : compareInOrder(first === '' ? null : first, second === '' ? null : second);
    this.#search = search;
    if (wanted) this.#read(Infinity);
    this.#found = wanted
      ? this.#items.filter((item) => foldCase(this.#labelOf(item)).includes(wanted))
      : this.#items;
    // Matches start checked, even if the filter hides them now. They are copies, so `#items` keeps its own state.
    if (wanted) this.#found = this.#found.map((item) => ({ ...item, isChecked: true }));
    this.#shown = this.#found.slice(0, MAX_SORTED).sort(inOrder).slice(0, MAX_SHOWN);
  }
}
