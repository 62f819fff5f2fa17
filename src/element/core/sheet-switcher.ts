import type { SheetModel } from '../../sheet/sheet-model.js';
import { firstVisible, type Widget } from './widget.js';

export class SheetSwitcher {
  readonly #widget: Widget;
  /** The page may show a hidden sheet on purpose. */
  #wasHidden: boolean = false;
  #index: number = 0;

  constructor(widget: Widget) {
    this.#widget = widget;
  }

  /** Switches sheets as a tab does. Returns false if an open edit prevents the switch. */
  show(model: SheetModel): boolean {
    const widget = this.#widget;
    if (model !== widget.model && widget.contributions.first('holdSheet')) return false;
    this.switchTo(model);
    return true;
  }

  /** Called after each change, in case the sheet in view was deleted or hidden. */
  leaveIfGone(source: string): void {
    const widget = this.#widget;
    const { tab, workbook } = widget.model;
    if (source === 'load' && widget.assignedModel.hidden) widget.assignedModel = firstVisible(workbook);
    if (!tab || (tab.hidden && !this.#wasHidden))
      this.switchTo(source === 'load' ? firstVisible(workbook) : this.#successor());
    this.#recordTab();
  }

  /** Unlike `show`, this cannot be vetoed. */
  switchTo(model: SheetModel): void {
    const widget = this.#widget;
    const { model: previous, sheet } = widget;
    if (model === previous) return;
    widget.contributions.call('onSheetLeave');
    widget.model = model;
    this.#recordTab();
    widget.options.apply();
    widget.contributions.call('onSheetSwitch', previous);
    widget.host.requestUpdate('sheet', sheet);
  }

  /** Records the current tab's state, to find a successor once the sheet is gone. */
  #recordTab(): void {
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
