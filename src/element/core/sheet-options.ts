import { isServer } from 'lit';
import type { SheetModel } from '../../sheet/sheet-model.js';
import type { WorkbookModel } from '../../sheet/workbook/workbook-model.js';
import { pageLocale, type Settings } from './settings.js';

interface Needs {
  host: Element;
  model: SheetModel;
  settings: Settings;
}

/** The options that each workbook came with, before any element applied its own. They stand in for missing attributes. */
const OWN_OPTIONS = new WeakMap<WorkbookModel, WorkbookModel['settings']>();

function ownOptions(workbook: WorkbookModel): WorkbookModel['settings'] {
  if (!OWN_OPTIONS.has(workbook)) OWN_OPTIONS.set(workbook, { ...workbook.settings });
  return OWN_OPTIONS.get(workbook)!;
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
    const own = ownOptions(model.workbook);
    model.locale = settings.locale ?? (own.locale === 'en-US' ? this.#pageLocale : undefined) ?? own.locale;
    model.maxDisplayWidth = settings.maxDisplayWidth ?? own.maxDisplayWidth;
    const { frozenRows = 0, frozenColumns = 0 } = model.rangeState.get('settings');
    if (!host.hasAttribute('frozen-rows')) settings.frozenRows = frozenRows;
    if (!host.hasAttribute('frozen-columns')) settings.frozenColumns = frozenColumns;
  }

  /** Unlike the others this changes values, so it is applied only when the attribute or the workbook is new. */
  applyArithmetic(): void {
    const { model, settings } = this.#widget;
    const own = ownOptions(model.workbook);
    model.workbook.setArithmetic(settings.arithmetic ?? own.arithmetic);
  }
}
