import { modelOf } from '../../sheet/model-of.js';
import type { Sheet } from '../../sheet/sheet.js';
import type { ChangeDetail } from '../../sheet/types.js';
import type { Actions } from './actions.js';
import { writeChildContent } from './child-content.js';
import type { Contribution } from './contribution.js';
import type { Status } from './status.js';
import type { Widget } from './widget.js';

interface Needs {
  widget: Widget;
  status: Status;
  actions: Actions;
}

/** Listens through a weak reference, so that a sheet which outlives its element does not keep it alive. */
function subscribeWeakly(sheet: Sheet, reference: WeakRef<Content>): () => void {
  const unsubscribe = sheet.subscribe((detail) => {
    const content = reference.deref();
    if (content) content.relay(detail);
    else unsubscribe();
  });
  return unsubscribe;
}

/** Ties the element to its sheet: initial content, the JSON value and change events. */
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
    this.#bind(core.widget.sheet);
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

  /** Takes the sheet that the page has assigned. */
  adopt(sheet: Sheet): void {
    const { widget, actions } = this.#core;
    const { contributions } = widget;
    if (sheet === widget.sheet) return;
    if (!sheet.subscribe) throw new TypeError(`The sheet property takes a Sheet, not ${sheet}.`);
    this.#bind(sheet);
    widget.options.apply();
    contributions.call('onSheetSwitch');
    if (!this.#isInitial) contributions.call('onAssign');
    actions.grow(widget.model.extent());
    contributions.call('onInitialContent');
  }

  get json(): string {
    const { sheet, model } = this.#core.widget;
    if (this.#serialized?.revision !== model.revision) {
      this.#serialized = { revision: model.revision, json: JSON.stringify(sheet) };
    }
    return this.#serialized.json;
  }

  /** Loads a document, or with an empty string empties the sheet. A bad one is refused with a message. */
  loadJson(json: string): void {
    const { widget, status } = this.#core;
    const { sheet, model } = widget;
    // Frameworks hand back the string that they were just given.
    if (json === this.#serialized?.json && model.revision === this.#serialized.revision) return;
    try {
      this.load(() => (json ? sheet.load(json) : model.reset()));
      if (json) widget.contributions.call('onAssign');
    } catch (error) {
      status.refuse((error as Error).message);
    }
  }

  /** Replaces the content on the page's behalf. */
  load(write: () => void): void {
    const { model } = this.#core.widget;
    const isInitial = this.#isInitial;
    if (model.transact('load', write) && isInitial) model.forgetHistory();
  }

  /** Passes a change of the sheet on to the features, and then to the page. */
  relay(detail: ChangeDetail): void {
    const { widget, actions } = this.#core;
    if (detail.source === 'load') actions.grow(widget.model.extent());
    if (!this.#isReadingChild && widget.model.didEdit) {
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

  #bind(sheet: Sheet): void {
    const model = modelOf(sheet);
    this.#unsubscribe?.();
    this.#unsubscribe = subscribeWeakly(sheet, new WeakRef(this));
    this.#serialized = undefined;
    this.#isInitial = !model.filledCount;
    Object.assign(this.#core.widget, { sheet, model });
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
