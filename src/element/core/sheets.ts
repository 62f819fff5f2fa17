import type { SheetModel } from '../../sheet/sheet-model.js';
import { firstVisible, type Widget } from './widget.js';

/** Changes which sheet is in view. */
export class Sheets {
  readonly #widget: Widget;
  /** The page may show a hidden sheet on purpose. */
  #wasHidden: boolean = false;
  #index: number = 0;

  constructor(widget: Widget) {
    this.#widget = widget;
  }

  /** Brings another sheet of the workbook into view, as its tab does. Returns false if an open entry prevents that. */
  show(model: SheetModel): boolean {
    const widget = this.#widget;
    if (model !== widget.model && widget.contributions.first('holdSheet')) return false;
    this.switchTo(model);
    return true;
  }

  /** After a change: moves on from a sheet that was deleted or hidden. */
  followTabs(source: string): void {
    const widget = this.#widget;
    const { tab, workbook } = widget.model;
    if (source === 'load' && widget.assigned.hidden) widget.assigned = firstVisible(workbook);
    if (!tab || (tab.hidden && !this.#wasHidden))
      this.switchTo(source === 'load' ? firstVisible(workbook) : this.#successor());
    this.#note();
  }

  /** Like `show`, but nothing can prevent it. */
  switchTo(model: SheetModel): void {
    const widget = this.#widget;
    const { model: previous, sheet } = widget;
    if (model === previous) return;
    widget.contributions.call('onSheetLeave');
    widget.model = model;
    this.#note();
    widget.options.apply();
    widget.contributions.call('onSheetSwitch', previous);
    widget.host.requestUpdate('sheet', sheet);
  }

  /** Notes how the sheet in view stands among the tabs, for when it goes. */
  #note(): void {
    const { model } = this.#widget;
    this.#wasHidden = model.hidden;
    this.#index = model.workbook.structure.sheets.findIndex(({ id }) => id === model.id);
  }

  /** The visible sheet that has taken the place of the one in view, or else the last. */
  #successor(): SheetModel {
    const { models } = this.#widget.model.workbook;
    return (
      models.slice(this.#index).find(({ hidden }) => !hidden) ?? models.findLast(({ hidden }) => !hidden)!
    );
  }
}
