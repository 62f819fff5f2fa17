import type { LitElement } from 'lit';
import { modelOf } from '../../sheet/model-of.js';
import type { SheetModel } from '../../sheet/sheet-model.js';
import { Sheet, sheetFor } from '../../sheet/sheet.js';
import { type Workbook, workbookFor } from '../../sheet/workbook.js';
import type { WorkbookModel } from '../../sheet/workbook/workbook-model.js';
import type { EventDetails } from '../events.js';
import { Contributions } from './contributions.js';
import { type Control, DEFAULTS, type Settings, tokensOf } from './settings.js';
import { SheetOptionsBinding } from './sheet-options-binding.js';
import type { CoreStrings } from './strings.js';

export function firstVisible(workbook: WorkbookModel): SheetModel {
  return workbook.models.find(({ hidden }) => !hidden)!;
}

/** The element as its parts and features see it: its settings, strings, sheet and DOM. */
export class Widget {
  readonly host: LitElement;
  readonly internals: ElementInternals;
  readonly contributions: Contributions;
  readonly settings: Settings = { ...DEFAULTS };
  readonly strings: CoreStrings;
  readonly options: SheetOptionsBinding = new SheetOptionsBinding(this);
  /** The sheet in view. Read it at each use, and change it with `sheets.show`. */
  model: SheetModel = modelOf(new Sheet());
  assignedModel: SheetModel = this.model;
  /** Set by the attribute or by a `<fieldset>`. */
  disabled: boolean = false;
  /** The message given to `setCustomValidity`. */
  customError: string = '';
  /** Whether the pending update was requested by scrolling alone. */
  isOnlyScrolled: boolean = false;

  constructor(host: LitElement, strings: CoreStrings) {
    this.host = host;
    this.strings = strings;
    this.internals = host.attachInternals();
    this.contributions = new Contributions(host);
  }

  get sheet(): Sheet {
    return sheetFor(this.model);
  }

  get workbook(): Workbook {
    return workbookFor(this.model.workbook);
  }

  /** The sheet that attributes such as `editable` and `src` apply to. */
  get primaryModel(): SheetModel {
    return this.assignedModel.tab ? this.assignedModel : firstVisible(this.model.workbook);
  }

  get isReadOnly(): boolean {
    return this.settings.readonly || this.disabled;
  }

  /** The accessible name, from the attribute, a `<label>` or ARIA. */
  get label(): string {
    return (
      this.settings.label ||
      this.host.getAttribute('aria-label') ||
      this.internals.labels[0]?.textContent!.trim() ||
      this.strings.label
    );
  }

  /** Whether the `controls` attribute names a part. */
  shows(control: Control): boolean {
    return tokensOf(this.settings.controls).includes(control);
  }

  element<Type extends HTMLElement = HTMLElement>(id: string): Type {
    return this.host.shadowRoot?.getElementById(id) as Type;
  }

  update(): void {
    this.isOnlyScrolled = false;
    this.host.requestUpdate();
  }

  /** Requests an update that skips the rows which stay in view, unless a full update is requested too. */
  updateForScroll(): void {
    if (this.host.isUpdatePending) return;
    this.isOnlyScrolled = true;
    this.host.requestUpdate();
  }

  /** Returns false if a listener cancelled the event. */
  emit<Name extends keyof EventDetails>(name: Name, detail: EventDetails[Name]): boolean {
    const cancelable = name === 'before-cell-change';
    return this.host.dispatchEvent(
      new CustomEvent(name, { detail, bubbles: true, composed: true, cancelable }),
    );
  }
}
