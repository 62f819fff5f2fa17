import { html, type TemplateResult } from 'lit';
import { areaOf } from '../../../formula/area.js';
import { SheetValidator } from '../../../sheet/range-state/validation/sheet-validator.js';
import type { Violation } from '../../../sheet/range-state/validation/types.js';
import type { SheetModel } from '../../../sheet/sheet-model.js';
import type { Contribution } from '../../core/contribution.js';
import type { Core } from '../../core/core.js';
import { goTo } from '../../editing/name-box.js';
import { explainAt } from './explain.js';
import type { RefusedEntry } from './refused-entry.js';
import type { ValidationStrings } from './strings.js';

type Needs = Pick<Core, 'widget' | 'status' | 'sheets' | 'selection' | 'editor' | 'focus'>;

const ANCHOR = 'complaint';

/** Sets the element's form validity, and goes to the first invalid cell when the browser reports a problem. */
export class FormValidity implements Contribution {
  readonly #core: Needs;
  /** A refused entry makes the element invalid, or the form would submit the cell's old value. */
  readonly #refusal: RefusedEntry;
  readonly #strings: ValidationStrings;
  readonly #validators = new WeakMap<SheetModel, SheetValidator>();
  #first?: { model: SheetModel; violation: Violation };
  #timer?: ReturnType<typeof setTimeout>;
  #connection?: AbortController;

  constructor(core: Needs, refusal: RefusedEntry, strings: ValidationStrings) {
    this.#core = core;
    this.#refusal = refusal;
    this.#strings = strings;
  }

  /** A page may check validity in its very next statement, so this cannot wait for an update. */
  onChange(): void {
    this.#validate();
  }

  onSheetSwitch(): void {
    this.#validate();
  }

  onCustomError(): void {
    this.#publish();
  }

  hostConnected(): void {
    const { signal } = (this.#connection = new AbortController());
    // Capturing at the root precedes the page's listeners, which must not see a submit that is then cancelled.
    const root = this.#core.widget.host.getRootNode();
    root.addEventListener('submit', (event) => this.#onSubmit(event as SubmitEvent), {
      signal,
      capture: true,
    });
    this.#validate();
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

  #validate(isThorough?: boolean): void {
    const { host, model: inView } = this.#core.widget;
    let isUnfinished = false;
    this.#first = undefined;
    // The user can do nothing about a hidden sheet.
    for (const model of inView.workbook.models.filter((model) => !model.hidden || model === inView)) {
      if (!this.#validators.has(model)) this.#validators.set(model, new SheetValidator(model));
      const validator = this.#validators.get(model)!;
      const violation = validator.firstViolation(isThorough);
      isUnfinished ||= validator.isUnfinished;
      this.#first = violation && { model, violation };
      if (violation) break;
    }
    clearTimeout(this.#timer);
    if (isUnfinished && host.isConnected) this.#timer = setTimeout(() => this.#validate());
    this.#publish();
  }

  #publish(): void {
    const { widget } = this.#core;
    const { internals, customError } = widget;
    const first = this.#first;
    const refusal = this.#refusal.message;
    const message =
      customError ||
      refusal ||
      (first && explainAt(first.model, first.violation, widget.model, this.#strings));
    const flags = {
      customError: !!customError,
      badInput: !!refusal,
      ...(first && { [first.violation.reason]: true }),
    };
    if (message) internals.setValidity(flags, message, widget.element(ANCHOR) ?? undefined);
    else if (internals.validity?.valid === false) internals.setValidity({});
  }

  /** Validates again: the browser did before the edit was committed, and perhaps before all cells were tested. */
  #onSubmit(event: SubmitEvent): void {
    const { widget, editor } = this.#core;
    const { internals } = widget;
    const { form } = internals;
    if (!form || event.target !== form) return;
    editor.commit();
    if (form.noValidate || event.submitter?.hasAttribute('formnovalidate')) return;
    this.#validate(true);
    if (internals.reportValidity()) return;
    event.preventDefault();
    event.stopImmediatePropagation();
  }

  /** The browser focuses the anchor to show its message there, so this moves the anchor over the invalid cell. */
  #reveal(): void {
    const { widget, focus } = this.#core;
    const first = this.#refusal.message || widget.customError ? undefined : this.#first;
    if (first)
      goTo(this.#core, [{ model: first.model, area: areaOf(first.violation.row, first.violation.column) }]);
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
