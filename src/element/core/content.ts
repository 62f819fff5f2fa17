import type { SheetModel } from '../../sheet/sheet-model.js';
import type { ChangeDetail } from '../../sheet/types.js';
import type { WorkbookModel } from '../../sheet/workbook/workbook-model.js';
import { writeChildContent } from './child-content.js';
import type { Contribution } from './contribution.js';
import type { Sheets } from './sheets.js';
import type { Status } from './status.js';
import type { Widget } from './widget.js';

interface Needs {
  widget: Widget;
  status: Status;
  sheets: Sheets;
}

/** Listens through a weak reference, so that a workbook which outlives its element does not keep it alive. */
function subscribeWeakly(workbook: WorkbookModel, reference: WeakRef<Content>): () => void {
  const unsubscribe = workbook.subscribe((detail) => {
    const content = reference.deref();
    if (content) content.relay(detail);
    else unsubscribe();
  });
  return unsubscribe;
}

/** Ties the element to its workbook: initial content, the JSON value and change events. */
export class Content implements Contribution {
  readonly #core: Needs;
  #observer?: MutationObserver;
  #unsubscribe?: () => void;
  #serialized?: { revision: number; json: string };
  /** Whether the sheet has no entries but the child's. So long it follows the child, and a load starts the history. */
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
    // The parser connects an element before it adds the children, and it may add them in pieces.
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

  /** Takes the sheet that the page has assigned, with its workbook. */
  adopt(model: SheetModel): void {
    const { widget } = this.#core;
    const { contributions, options } = widget;
    const isNew = model.workbook !== widget.model.workbook;
    if (!model.tab) throw new RangeError(`The sheet "${model.name}" is no longer in its workbook.`);
    if (isNew || !widget.host.hasUpdated) widget.assigned = model;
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

  /** Loads a document, or with an empty string empties the sheet. A bad one is refused with a message. */
  loadJson(json: string): void {
    const { widget, status } = this.#core;
    const { sheet, model } = widget;
    // Frameworks hand back the string that they were just given.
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
    if (model.transact('load', write) && isInitial) model.workbook.forgetHistory();
  }

  /** Passes a change of the sheet on to the features, and then to the page. */
  relay(detail: ChangeDetail): void {
    const { widget } = this.#core;
    this.#core.sheets.followTabs(detail.source);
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
