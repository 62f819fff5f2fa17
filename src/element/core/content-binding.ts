import type { SheetModel } from '../../sheet/sheet-model.js';
import type { ChangeDetail } from '../../sheet/types.js';
import type { WorkbookModel } from '../../sheet/workbook/workbook-model.js';
import { writeChildContent } from './child-content.js';
import type { Contribution } from './contribution.js';
import type { SheetSwitcher } from './sheet-switcher.js';
import type { Status } from './status.js';
import type { Widget } from './widget.js';

interface Needs {
  widget: Widget;
  status: Status;
  sheets: SheetSwitcher;
}

/** Holds the binding weakly, so that a workbook which outlives its element does not keep the element alive. */
function subscribeWeakly(workbook: WorkbookModel, reference: WeakRef<ContentBinding>): () => void {
  const unsubscribe = workbook.subscribe((detail) => {
    const binding = reference.deref();
    if (binding) binding.dispatchChange(detail);
    else unsubscribe();
  });
  return unsubscribe;
}

/** Ties the element to its workbook: initial content, the JSON value and change events. */
export class ContentBinding implements Contribution {
  readonly #core: Needs;
  #observer?: MutationObserver;
  #unsubscribe?: () => void;
  #serialized?: { revision: number; json: string };
  /** Whether all entries came from the child element. While true, the child is re-read and a load clears history. */
  #isInitial: boolean = true;
  #isReadingChild: boolean = false;

  constructor(core: Needs) {
    this.#core = core;
    this.#bind(core.widget.model.workbook);
  }

  hostConnected(): void {
    const { host, options, contributions } = this.#core.widget;
    options.readPageLocale();
    this.#observer ??= new MutationObserver((records) => this.#onMutation(records));
    // The parser connects an element before it adds the children, and may add them in pieces.
    this.#observer.observe(host, { childList: true, subtree: true, characterData: true });
    this.#observer.observe(host.ownerDocument, { subtree: true, attributeFilter: ['lang'] });
    host.requestUpdate();
    if (host.hasUpdated) return;
    this.readChild();
    contributions.call('onInitialContent');
  }

  hostDisconnected(): void {
    this.#observer?.disconnect();
  }

  onSettingChange(name: string): void {
    if (name === 'arithmetic') this.#core.widget.options.applyArithmetic();
  }

  /** Shows the sheet that the page has assigned, and binds to its workbook. */
  adopt(model: SheetModel): void {
    const { widget } = this.#core;
    const { contributions, options } = widget;
    const isNew = model.workbook !== widget.model.workbook;
    if (!model.tab) throw new RangeError(`The sheet "${model.name}" is no longer in its workbook.`);
    if (isNew || !widget.host.hasUpdated) widget.assignedModel = model;
    if (!isNew) {
      if (model !== widget.model) contributions.first('holdSheet');
      return this.#core.sheets.switchTo(model);
    }
    this.#bind(model.workbook);
    this.#core.sheets.switchTo(model);
    if (widget.settings.arithmetic) options.applyArithmetic();
    if (!this.#isInitial) contributions.call('onAssign');
    contributions.call('onInitialContent');
  }

  get json(): string {
    const { sheet, model } = this.#core.widget;
    if (this.#serialized?.revision !== model.workbook.revision) {
      this.#serialized = { revision: model.workbook.revision, json: JSON.stringify(sheet) };
    }
    return this.#serialized.json;
  }

  /** An empty string clears the sheet. An invalid document is refused with a message. */
  loadJson(json: string): void {
    const { widget, status } = this.#core;
    const { sheet, model } = widget;
    // Frameworks assign back the string that they just read.
    if (json === this.#serialized?.json && model.workbook.revision === this.#serialized.revision) return;
    try {
      this.load(() => (json ? sheet.load(json) : void model.workbook.resetSheets(undefined, model.id)));
      if (json) widget.contributions.call('onAssign');
    } catch (error) {
      status.refuse((error as Error).message);
    }
  }

  /** Replaces the content on the page's behalf. */
  load(write: () => void): void {
    const { model } = this.#core.widget;
    const isInitial = this.#isInitial;
    if (model.transact('load', write) && isInitial) model.workbook.clearHistory();
  }

  dispatchChange(detail: ChangeDetail): void {
    const { widget } = this.#core;
    this.#core.sheets.leaveIfGone(detail.source);
    if (!this.#isReadingChild && widget.model.workbook.didEdit) {
      this.#isInitial = false;
      widget.contributions.call('onEntries', detail.source);
    }
    widget.contributions.call('onChange', detail);
    widget.emit('cell-change', detail);
  }

  readChild(): void {
    const { widget, status } = this.#core;
    const child = widget.host.querySelector(':scope>table,:scope>script[type="text/csv"]');
    if (!child || !this.#isInitial) return;
    this.#isReadingChild = true;
    try {
      this.load(() => writeChildContent(widget.sheet, child));
      widget.contributions.call('onInitialContent');
    } catch (error) {
      status.refuse((error as Error).message);
    }
    this.#isReadingChild = false;
  }

  #bind(workbook: WorkbookModel): void {
    this.#unsubscribe?.();
    this.#unsubscribe = subscribeWeakly(workbook, new WeakRef(this));
    this.#serialized = undefined;
    this.#isInitial = workbook.models.every(({ filledCount }) => !filledCount);
  }

  #onMutation(records: MutationRecord[]): void {
    const { widget } = this.#core;
    if (records.some(({ attributeName }) => attributeName)) {
      widget.options.readPageLocale();
      widget.update();
    }
    if (records.some(({ attributeName }) => !attributeName)) this.readChild();
  }
}
