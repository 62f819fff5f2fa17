import { isServer } from 'lit';
import type { Model } from '../../sheet/model.js';
import { pageLocale, type Settings } from './settings.js';

type Options = Pick<Model, 'locale' | 'maxDisplayWidth'>;

interface Needs {
  host: Element;
  model: Model;
  settings: Settings;
}

/** The options that each sheet came with, before any element applied its own. They stand in for missing attributes. */
const OWN_OPTIONS = new WeakMap<Model, Options>();

/** Hands the element's attributes, and the page's language, on to its sheet. */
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
    const { model, settings } = this.#widget;
    const own = OWN_OPTIONS.get(model) ?? { locale: model.locale, maxDisplayWidth: model.maxDisplayWidth };
    OWN_OPTIONS.set(model, own);
    const locale = settings.locale ?? (own.locale === 'en-US' ? this.#pageLocale : undefined) ?? own.locale;
    const width = settings.maxDisplayWidth ?? own.maxDisplayWidth;
    if (model.locale !== locale) model.locale = locale;
    if (model.maxDisplayWidth !== width) model.maxDisplayWidth = width;
  }
}
