import { html, type TemplateResult } from 'lit';
import { areaOf } from '../../../formula/area.js';
import { Audit } from '../../../sheet/range-state/validation/audit.js';
import type { Breach } from '../../../sheet/range-state/validation/types.js';
import type { SheetModel } from '../../../sheet/sheet-model.js';
import type { Contribution } from '../../core/contribution.js';
import type { Core } from '../../core/core.js';
import { goTo } from '../../editing/name-box.js';
import { explainAt } from './explain.js';
import type { Refusal } from './refusal.js';
import type { ValidationStrings } from './strings.js';

type Needs = Pick<Core, 'widget' | 'status' | 'sheets' | 'selection' | 'editor' | 'focus'>;

const ANCHOR = 'complaint';

/** Tells the browser whether the element is valid, and takes the user to the cell when it says that it is not. */
export class Validity implements Contribution {
  readonly #core: Needs;
  /** The form must not be sent with the value that a refused entry was to replace. */
  readonly #refusal: Refusal;
  readonly #strings: ValidationStrings;
  readonly #audits = new WeakMap<SheetModel, Audit>();
  #first?: { model: SheetModel; breach: Breach };
  #timer?: ReturnType<typeof setTimeout>;
  #connection?: AbortController;

  constructor(core: Needs, refusal: Refusal, strings: ValidationStrings) {
    this.#core = core;
    this.#refusal = refusal;
    this.#strings = strings;
  }

  /** A page may ask in the very next statement, so this cannot wait for an update. */
  onChange(): void {
    this.#audit();
  }

  onSheetSwitch(): void {
    this.#audit();
  }

  onCustomError(): void {
    this.#publish();
  }

  hostConnected(): void {
    const { signal } = (this.#connection = new AbortController());
    // At the root, it comes before the listeners of the page, which must not see a form that is then held back.
    const root = this.#core.widget.host.getRootNode();
    root.addEventListener('submit', (event) => this.#onSubmit(event as SubmitEvent), {
      signal,
      capture: true,
    });
    this.#audit();
  }

  hostDisconnected(): void {
    this.#connection?.abort();
    clearTimeout(this.#timer);
  }

  hostUpdated(): void {
    this.#publish();
  }

  renderOverlay(): TemplateResult {
    return html`<div id=${ANCHOR} tabindex="-1" @focus=${() => this.#reveal()}></div>`;
  }

  #audit(isThorough?: boolean): void {
    const { host, model: inView } = this.#core.widget;
    let isUnfinished = false;
    this.#first = undefined;
    // The user can do nothing about a hidden sheet.
    for (const model of inView.workbook.models.filter((model) => !model.hidden || model === inView)) {
      if (!this.#audits.has(model)) this.#audits.set(model, new Audit(model));
      const audit = this.#audits.get(model)!;
      const breach = audit.firstBreach(isThorough);
      isUnfinished ||= audit.isUnfinished;
      this.#first = breach && { model, breach };
      if (breach) break;
    }
    clearTimeout(this.#timer);
    if (isUnfinished && host.isConnected) this.#timer = setTimeout(() => this.#audit());
    this.#publish();
  }

  #publish(): void {
    const { widget } = this.#core;
    const { internals, customError } = widget;
    const first = this.#first;
    const refusal = this.#refusal.message;
    const message =
      customError || refusal || (first && explainAt(first.model, first.breach, widget.model, this.#strings));
    const flags = {
      customError: !!customError,
      badInput: !!refusal,
      ...(first && { [first.breach.flaw]: true }),
    };
    if (message) internals.setValidity(flags, message, widget.element(ANCHOR) ?? undefined);
    else if (internals.validity?.valid === false) internals.setValidity({});
  }

  /** The browser checked before the entry in the editor was entered, and perhaps before a large sheet was judged. */
  #onSubmit(event: SubmitEvent): void {
    const { widget, editor } = this.#core;
    const { internals } = widget;
    const { form } = internals;
    if (!form || event.target !== form) return;
    editor.commit();
    if (form.noValidate || event.submitter?.hasAttribute('formnovalidate')) return;
    this.#audit(true);
    if (internals.reportValidity()) return;
    event.preventDefault();
    event.stopImmediatePropagation();
  }

  /** The browser focuses the anchor when it reports, and then shows its message there. */
  #reveal(): void {
    const { widget, focus } = this.#core;
    const first = this.#refusal.message || widget.customError ? undefined : this.#first;
    if (first)
      goTo(this.#core, [{ model: first.model, area: areaOf(first.breach.row, first.breach.column) }]);
    focus.toCells();
    widget.update();
    (widget.host as unknown as { performUpdate(): void }).performUpdate();
    const [frame, cell] = ['sheet', 'editor'].map((id) => widget.element(id).getBoundingClientRect());
    Object.assign(widget.element(ANCHOR).style, {
      left: `${cell.left - frame.left}px`,
      top: `${cell.top - frame.top}px`,
      width: `${cell.width}px`,
      height: `${cell.height}px`,
    });
  }
}
