import { isServer } from 'lit';
import type { Model } from '../../sheet/model.js';
import type { Book } from '../../sheet/workbook/book.js';
import { pageLocale, type Settings } from './settings.js';

interface Needs {
  host: Element;
  model: Model;
  settings: Settings;
}

/** The options that each workbook came with, before any element applied its own. They stand in for missing attributes. */
const OWN_OPTIONS = new WeakMap<Book, Book['settings']>();

function ownOptions(book: Book): Book['settings'] {
  if (!OWN_OPTIONS.has(book)) OWN_OPTIONS.set(book, { ...book.settings });
  return OWN_OPTIONS.get(book)!;
}

/** Settles each option between the element's attribute, the page's language and the sheet's own. */
export class SheetOptionsBinding {
  readonly #widget: Needs;
  #pageLocale?: string;

  constructor(widget: Needs) {
    this.#widget = widget;
  }

  readPageLocale(): void {
    if (!isServer) this.#pageLocale = pageLocale(this.#widget.host);
    this.apply();
  }

  /** Due before each use of the sheet: another element may share it, and have left its own settings on it. */
  apply(): void {
    const { host, model, settings } = this.#widget;
    const own = ownOptions(model.book);
    model.locale = settings.locale ?? (own.locale === 'en-US' ? this.#pageLocale : undefined) ?? own.locale;
    model.maxDisplayWidth = settings.maxDisplayWidth ?? own.maxDisplayWidth;
    const { frozenRows = 0, frozenColumns = 0 } = model.layout.get('settings');
    if (!host.hasAttribute('frozen-rows')) settings.frozenRows = frozenRows;
    if (!host.hasAttribute('frozen-columns')) settings.frozenColumns = frozenColumns;
  }

  /** Unlike the others this changes values, so it is applied only when the attribute or the workbook is new. */
  applyArithmetic(): void {
    const { model, settings } = this.#widget;
    const own = ownOptions(model.book);
    model.book.setArithmetic(settings.arithmetic ?? own.arithmetic);
  }
}
