import { isServer } from 'lit';
import type { SheetModel } from '../../sheet/sheet-model.js';
import type { WorkbookModel } from '../../sheet/workbook/workbook-model.js';
import { pageLocale, type Settings } from './settings.js';

interface Needs {
  host: Element;
  model: SheetModel;
  settings: Settings;
}

/** Each workbook's options before any element applied its own: the fallback for missing attributes. */
const ORIGINAL_OPTIONS = new WeakMap<WorkbookModel, WorkbookModel['settings']>();

function originalOptions(workbook: WorkbookModel): WorkbookModel['settings'] {
  if (!ORIGINAL_OPTIONS.has(workbook)) ORIGINAL_OPTIONS.set(workbook, { ...workbook.settings });
  return ORIGINAL_OPTIONS.get(workbook)!;
}

/** Resolves each option from the element's attribute, the page's language and the workbook's original value. */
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

  /** Call before each use of the sheet: another element may share it and have applied other settings. */
  apply(): void {
    const { host, model, settings } = this.#widget;
    const own = originalOptions(model.workbook);
    model.locale = settings.locale ?? (own.locale === 'en-US' ? this.#pageLocale : undefined) ?? own.locale;
    model.maxDisplayWidth = settings.maxDisplayWidth ?? own.maxDisplayWidth;
    const { frozenRows = 0, frozenColumns = 0 } = model.rangeState.get('settings');
    if (!host.hasAttribute('frozen-rows')) settings.frozenRows = frozenRows;
    if (!host.hasAttribute('frozen-columns')) settings.frozenColumns = frozenColumns;
  }

  /** Arithmetic changes cell values, so it is applied only when the attribute or the workbook is new. */
  applyArithmetic(): void {
    const { model, settings } = this.#widget;
    const own = originalOptions(model.workbook);
    model.workbook.setArithmetic(settings.arithmetic ?? own.arithmetic);
  }
}
