import { type CSSResultGroup, html, isServer, LitElement, type TemplateResult } from 'lit';
import { stringifyArea } from '../formula/address.js';
import { show, toArea } from '../sheet/arguments.js';
import { isWorkbook, modelOf, SHEET_MODEL, workbookModelOf } from '../sheet/model-of.js';
import type { Sheet } from '../sheet/sheet.js';
import type { Ref } from '../sheet/types.js';
import type { Workbook } from '../sheet/workbook.js';
import { Core } from './core/core.js';
import { readAddresses } from './core/references.js';
import { attributeOf, readSetting, SETTING_NAMES } from './core/settings.js';
import { firstVisible } from './core/widget.js';
import { goTo } from './editing/name-box.js';
import { FEATURES } from './features.js';
import { FormControl } from './features/form/form-control.js';
import { reflectSettings, upgradeProperties } from './reflect.js';
import { STRINGS, type Strings } from './strings.js';
import { adoptStylesAcrossDocuments } from './styles/adopt.js';
import { CORE_STYLES } from './styles/index.js';

/**
 * A spreadsheet that shows each number in at most N characters, and keeps every digit underneath.
 * A child `<table>` or `<script type="text/csv">` is its initial content.
 *
 * @tagname number-sheet
 *
 * @attr {number} [rows=20] - How many rows are shown.
 * @attr {number} [columns=8] - How many columns are shown.
 * @attr {number | 'auto'} [max-display-width=8] - The most characters that a number is shown in: 1 to 32, or `auto`.
 * @attr {boolean} fixed-size - Refuses a paste, insert or file that would outgrow `rows` and `columns`.
 * @attr {string} locale - The separators for input and display. Defaults to the nearest `lang`.
 * @attr {boolean} readonly - The user can select, copy and find, and change nothing.
 * @attr {boolean} disabled - The user cannot reach the sheet, and a form leaves it out.
 * @attr {string} name - The name under which a form submits the JSON document.
 * @attr {string} src - The URL of a CSV, TSV, JSON or xlsx file to load.
 * @attr {number} [frozen-rows=0] - How many rows stay in view.
 * @attr {number} [frozen-columns=0] - How many columns stay in view.
 * @attr {'binary' | 'decimal'} arithmetic - With `decimal`, sums and products of short numbers are exact.
 * @attr {string} [controls=formula-bar headers status menu] - Which parts show. `toolbar` and `tabs` can be added.
 * @attr {string} editable - The ranges that the user may change, such as `B2:B7 D1`. By default, all.
 * @attr {string} column-titles - What the header shows in place of letters, such as `Item,Quantity,Price`.
 * @attr {number} [spare-rows=0] - How many empty rows are kept below the last entry.
 * @attr {string} label - The accessible name.
 *
 * @fires {CustomEvent<ChangeDetail>} cell-change - Once for each action that changed something, after recalculation.
 * @fires {Event} change - After a user's action changed something.
 * @fires {CustomEvent<Proposal>} before-cell-change - Before a user's action. Cancel it to drop the action.
 * @fires {CustomEvent<SelectionDetail>} selection-change - The selection or the active cell moved.
 * @fires {CustomEvent<SheetErrorDetail>} sheet-error - A load, paste or other action was refused.
 *
 * @csspart formula-bar - The bar above the grid.
 * @csspart name-box - The field that shows the selection and goes to a range.
 * @csspart formula-input - The field that shows the active cell's input.
 * @csspart toolbar - The toolbar, where `controls` asks for it.
 * @csspart tabs - The strip of sheet tabs.
 * @csspart tab - A sheet's tab.
 * @csspart selected-tab - The tab of the sheet in view.
 * @csspart grid - The scrolling grid.
 * @csspart header - A row or column header.
 * @csspart cell - A cell.
 * @csspart number - A cell that holds a number.
 * @csspart text - A cell that holds text.
 * @csspart error - A cell that holds an error.
 * @csspart rounded - A cell that shows less than its full value.
 * @csspart numeric-text - A cell whose text looks like a number, and which a sum leaves out.
 * @csspart invalid - A cell that breaks its rule.
 * @csspart selected - A cell in the selection.
 * @csspart editable - A cell that the user may change, on a sheet where others are locked.
 * @csspart active - The cell that typing goes to.
 *
 * @cssprop [--number-sheet-font=0.875rem system-ui, sans-serif] - The font, as in the `font` shorthand.
 * @cssprop [--number-sheet-row-height=1.85em] - The height of a row.
 * @cssprop [--number-sheet-radius=8px] - The radius of the outer corners.
 * @cssprop --number-sheet-color - The colour of text.
 * @cssprop --number-sheet-background - The background of cells, bar and menus.
 * @cssprop --number-sheet-accent - The colour of the selection and of focus.
 * @cssprop --number-sheet-line-color - The colour of grid lines and borders.
 * @cssprop --number-sheet-header-background - The background of headers and of the status line.
 * @cssprop --number-sheet-header-color - The colour of headers and of secondary text.
 * @cssprop --number-sheet-error-color - The colour of errors.
 */
export class NumberSheet extends LitElement {
  // A server would inline the styles in each tag, where a strict Content Security Policy refuses them.
  static override styles: CSSResultGroup = isServer
    ? []
    : [CORE_STYLES, FEATURES.flatMap(({ styles }) => styles ?? [])];
  /** @internal */
  static formAssociated: boolean = true;

  /** How many rows are shown. Lowering it hides cells and deletes none. */
  declare rows: number;
  /** How many columns are shown. Lowering it hides cells and deletes none. */
  declare columns: number;
  /** The most characters that a number is shown in: 1 to 32, or `auto` for its column's width. */
  declare maxDisplayWidth: number | 'auto';
  /** Whether a paste, insert or file that would outgrow `rows` and `columns` is refused. */
  declare fixedSize: boolean;
  /** The locale in use for input and display. */
  declare locale: string;
  /** Whether the user can only select, copy and find. */
  declare readonly: boolean;
  /** Whether the sheet is out of the user's reach and left out of its form. */
  declare disabled: boolean;
  /** The name under which a form submits the JSON document. */
  declare name: string;
  /** The URL of a CSV, TSV, JSON or xlsx file to load. */
  declare src: string;
  /** How many rows stay in view. */
  declare frozenRows: number;
  /** How many columns stay in view. */
  declare frozenColumns: number;
  /** The arithmetic in use. With `decimal`, sums and products of short numbers are exact. */
  declare arithmetic: 'binary' | 'decimal';
  /** Which parts show: any of `formula-bar`, `headers`, `status`, `menu`, `toolbar` and `tabs`. */
  declare controls: string;
  /** The ranges that the user may change, such as `B2:B7 D1`; `undefined` for all. */
  declare editable: string | undefined;
  /** What the header shows in place of letters, separated by commas. */
  declare columnTitles: string;
  /** How many empty rows are kept below the last entry. */
  declare spareRows: number;
  /** The accessible name. */
  declare label: string;

  readonly #strings: Strings = { ...STRINGS };
  readonly #core: Core = new Core(this, this.#strings);
  readonly #form: FormControl = new FormControl(this.#core);

  static {
    reflectSettings(this.prototype, (element, name) => {
      const { settings, model, options } = element.#core.widget;
      options.apply();
      if (name === 'arithmetic') return model.workbook.arithmetic;
      return name === 'locale' || name === 'maxDisplayWidth' ? model[name] : settings[name];
    });
  }

  constructor() {
    super();
    const { contributions } = this.#core.widget;
    for (const feature of FEATURES) contributions.add(feature.create(this.#core, this.#strings));
    contributions.add(this.#form);
  }

  /** @internal */
  static override get observedAttributes(): string[] {
    return [...super.observedAttributes, ...SETTING_NAMES.map(attributeOf), 'aria-label', 'lang'];
  }

  /** The sheet in view, usable before the element is connected. Assigning a sheet also assigns its workbook. */
  get sheet(): Sheet {
    return this.#core.widget.sheet;
  }

  set sheet(sheet: Sheet) {
    if (!sheet) return;
    if (!Object(sheet)[SHEET_MODEL]) throw new TypeError(`The sheet property takes a Sheet, not ${sheet}.`);
    this.#core.content.adopt(modelOf(sheet));
  }

  /** The data behind the element. Assigning another shows its first visible sheet. */
  get workbook(): Workbook {
    return this.#core.widget.workbook;
  }

  set workbook(workbook: Workbook) {
    const old = this.workbook;
    if (!workbook) return;
    if (!isWorkbook(workbook))
      throw new TypeError(`The workbook property takes a Workbook, not ${workbook}.`);
    if (workbookModelOf(workbook) !== workbookModelOf(old))
      this.#core.content.adopt(firstVisible(workbookModelOf(workbook)));
    this.requestUpdate('workbook', old);
  }

  /** The JSON document, which is also the form value. */
  get value(): string {
    return this.#core.content.json;
  }

  set value(json: string) {
    // React assigns `undefined` for a prop that is not given.
    if (json === undefined) return;
    this.#core.content.loadJson(json);
    if (!this.hasUpdated) this.#core.widget.contributions.call('onInitialContent');
  }

  /** The texts of the user interface. Assign any of them; the rest stay English. */
  get strings(): Strings {
    return { ...this.#strings };
  }

  set strings(strings: Partial<Strings>) {
    const old = this.strings;
    Object.assign(this.#strings, STRINGS, strings);
    this.requestUpdate('strings', old);
  }

  /** The selected range, such as `B2` or `A1:C5`. Of several ranges, the one with the active cell. */
  get selection(): string {
    return this.#core.selection.text;
  }

  /** Every selected range. */
  get selectedRanges(): string[] {
    return this.#core.selection.texts;
  }

  /** The form that the sheet belongs to. */
  get form(): HTMLFormElement | null {
    return this.#core.widget.internals.form;
  }

  /** The tag's name, as a native control gives its type. */
  get type(): string {
    return this.localName;
  }

  /** The `<label>` elements that name the sheet. */
  get labels(): NodeList {
    return this.#core.widget.internals.labels;
  }

  /** Whether a required cell is empty, a cell breaks its rule, or the page has set an error. */
  get validity(): ValidityState {
    return this.#core.widget.internals.validity;
  }

  /** Why the sheet is invalid, or else empty. */
  get validationMessage(): string {
    return this.#core.widget.internals.validationMessage;
  }

  /** Whether the form validates the sheet: false while the sheet is `readonly` or disabled. */
  get willValidate(): boolean {
    return this.#core.widget.internals.willValidate;
  }

  /** Returns whether the sheet is valid, and fires `invalid` if it is not. */
  checkValidity(): boolean {
    return this.#core.widget.internals.checkValidity();
  }

  /** Like `checkValidity`, and shows the browser's message at the cell. */
  reportValidity(): boolean {
    return this.#core.widget.internals.reportValidity();
  }

  /** Makes the sheet invalid with a custom message. Pass `''` to clear it. */
  setCustomValidity(message: string): void {
    const { widget } = this.#core;
    widget.customError = `${message}`;
    widget.internals.setValidity({ customError: !!widget.customError }, widget.customError);
    widget.contributions.call('onCustomError');
  }

  /** Selects `B2`, `A1:C5`, `A1,C3` or `Rates!B2`, and scrolls to it. Throws if it is not among the cells shown. */
  select(range: Ref): void {
    const { model } = this.#core.widget;
    const targets = (typeof range === 'string' && readAddresses(range, model)) || [
      { model, area: toArea(range) },
    ];
    if (!goTo(this.#core, targets)) {
      const shown = stringifyArea(this.#core.selection.bounds);
      throw new RangeError(`Cannot select ${show(range)}: the sheet shows ${shown}.`);
    }
  }

  /** Puts the keyboard's focus on the active cell. */
  override focus(options?: FocusOptions): void {
    if (!this.isConnected) return;
    if (!this.hasUpdated) this.performUpdate();
    this.#core.widget.element('grid').focus(options);
  }

  /** Removes the keyboard's focus, which commits an edit in progress. */
  override blur(): void {
    (this.shadowRoot?.activeElement as HTMLElement | null)?.blur();
  }

  /** @internal */
  override attributeChangedCallback(attribute: string, old: string | null, text: string | null): void {
    const { settings, options, contributions } = this.#core.widget;
    const name = SETTING_NAMES.find((name) => attributeOf(name) === attribute);
    if (!name) super.attributeChangedCallback(attribute, old, text);
    const previous = name && this[name];
    if (name && text !== old) Object.assign(settings, { [name]: readSetting(name, text) });
    options.readPageLocale();
    if (name && text !== old) {
      contributions.call('onSettingChange', name);
      this.requestUpdate(name, previous);
    }
    this.requestUpdate();
  }

  /** @internal */
  override connectedCallback(): void {
    upgradeProperties(this, [...SETTING_NAMES, 'strings', 'workbook', 'sheet', 'value']);
    adoptStylesAcrossDocuments(this);
    super.connectedCallback();
  }

  /** @internal */
  formAssociatedCallback(form: HTMLFormElement | null): void {
    this.#form.associate(form);
  }

  /** @internal */
  formDisabledCallback(disabled: boolean): void {
    this.#core.editor.commit();
    this.#core.widget.disabled = disabled;
    this.requestUpdate();
  }

  /** @internal */
  formResetCallback(): void {
    this.#form.reset();
  }

  /** @internal */
  formStateRestoreCallback(state: string): void {
    if (state) this.#form.restore(state);
  }

  /** @internal */
  protected override willUpdate(): void {
    this.#core.widget.options.apply();
  }

  /** @internal */
  protected override render(): TemplateResult {
    // The grid is laid out by measuring, so a server has nothing to show.
    return isServer ? html`` : this.#core.view.render();
  }
}
