import type { LitElement } from 'lit';
import { MAX_COLUMNS, MAX_ROWS } from '../formula/limits.js';
import type { Model } from '../sheet/model.js';
import type { Sheet } from '../sheet/sheet.js';
import type { Approve } from '../sheet/history/transactions.js';
import { Assistant } from './assistant.js';
import { Clipboard } from './clipboard.js';
import { Content } from './content.js';
import { Editor } from './editor.js';
import type { EventDetails } from './events.js';
import { Files } from './files.js';
import { Finder } from './finder.js';
import { Focus } from './focus.js';
import { Form } from './form.js';
import { FormatDialog } from './format-dialog.js';
import { Keyboard } from './keyboard.js';
import { Menu } from './menu.js';
import { Outlines } from './outlines.js';
import { Painter } from './painter.js';
import { Pointer } from './pointer.js';
import { Selection } from './selection.js';
import { DEFAULTS, type Settings } from './settings.js';
import { Status } from './status.js';
import { STRINGS, type Strings } from './strings.js';
import { Touch } from './touch.js';
import { Viewport } from './viewport.js';

export type Size = [rows: number, columns: number];

/** What the controllers of one element share, out of the page's sight. */
export class Context {
  readonly host: LitElement;
  readonly settings: Settings = { ...DEFAULTS };
  strings: Strings = STRINGS;
  sheet!: Sheet;
  model!: Model;

  readonly status: Status = new Status(this);
  readonly selection: Selection = new Selection(this);
  readonly viewport: Viewport = new Viewport(this);
  readonly painter: Painter = new Painter(this);
  readonly outlines: Outlines = new Outlines(this);
  readonly focus: Focus = new Focus(this);
  readonly editor: Editor = new Editor(this);
  readonly assistant: Assistant = new Assistant(this);
  readonly keyboard: Keyboard = new Keyboard(this);
  readonly pointer: Pointer = new Pointer(this);
  readonly touch: Touch = new Touch(this);
  readonly clipboard: Clipboard = new Clipboard(this);
  readonly menu: Menu = new Menu(this);
  readonly formatDialog: FormatDialog = new FormatDialog(this);
  readonly finder: Finder = new Finder(this);
  readonly files: Files = new Files(this);
  readonly form: Form;
  readonly content: Content;
  #connection?: AbortController;

  constructor(host: LitElement) {
    this.host = host;
    this.form = new Form(this);
    this.content = new Content(this);
  }

  /** Whether the user may not change anything. */
  get locked(): boolean {
    return this.settings.readonly || this.form.disabled;
  }

  connect(): void {
    const { host, content, viewport } = this;
    const { signal } = (this.#connection = new AbortController());
    content.connect();
    viewport.connect();
    // A `<label>` clicks the element itself.
    host.addEventListener('click', (event) => event.composedPath()[0] === host && host.focus(), { signal });
    // On iOS a tap on the page does not take the focus from a menu.
    addEventListener('pointerdown', (event) => event.composedPath().includes(host) || this.#closePopovers(), {
      signal,
    });
    // The note beside a cell is not in the page's flow, so it has to be moved along.
    addEventListener('scroll', () => this.focus.current && this.assistant.place(), { signal, capture: true });
  }

  disconnect(): void {
    this.#connection?.abort();
    this.editor.commit();
    this.content.disconnect();
    this.viewport.disconnect();
    this.files.suspend();
    this.pointer.cancel();
    this.touch.cancel();
    this.#closePopovers();
  }

  #closePopovers(): void {
    this.menu.dismiss();
    this.formatDialog.dismiss();
  }

  /** An element of the template, by its id. */
  element<Type extends HTMLElement = HTMLElement>(id: string): Type {
    return this.host.shadowRoot?.getElementById(id) as Type;
  }

  update(): void {
    this.host.requestUpdate();
  }

  /** Returns false if a listener cancelled the event. */
  emit<Name extends keyof EventDetails>(name: Name, detail: EventDetails[Name]): boolean {
    const cancelable = name === 'before-cell-change';
    return this.host.dispatchEvent(
      new CustomEvent(name, { detail, bubbles: true, composed: true, cancelable }),
    );
  }

  /** Raises `rows` and `columns` to at least a size, unless they are fixed. */
  grow([rows, columns]: Size): void {
    const { host, settings } = this;
    if (settings.fixedSize) return;
    if (rows > settings.rows) host.setAttribute('rows', `${Math.min(rows, MAX_ROWS)}`);
    if (columns > settings.columns) host.setAttribute('columns', `${Math.min(columns, MAX_COLUMNS)}`);
  }

  /** Throws if a fixed size cannot hold this one. */
  requireRoom(size: Size): void {
    const { rows, columns, fixedSize } = this.settings;
    if (fixedSize && (size[0] > rows || size[1] > columns)) {
      throw new RangeError(this.strings.tooLarge(rows, columns));
    }
  }

  /**
   * A user's action as one transaction. `edits` may return the size that the sheet is to grow to.
   * Gives true if it went through, false if the page vetoed it, and `undefined` if it failed with a message.
   */
  act(source: string, edits: () => Size | void): boolean | undefined {
    let size: Size = [0, 0];
    return this.perform(
      (approve) => this.model.transact(source, () => (size = edits() ?? size), approve),
      () => this.grow(size),
    );
  }

  /** Wraps a change of the model in the checks and events of a user's action. */
  perform(change: (approve: Approve) => boolean, onApproval?: () => void): boolean | undefined {
    if (this.locked) return this.status.inform(this.strings.readonly);
    let approved = true;
    try {
      this.status.clear();
      this.content.applySettings();
      const changed = change((proposal) => {
        approved = this.emit('before-cell-change', proposal);
        if (approved) onApproval?.();
        return approved;
      });
      if (changed) this.host.dispatchEvent(new Event('change', { bubbles: true, composed: true }));
      // An action that alters no cell, such as an insert below the last entry, is not put up for approval.
      else if (approved) onApproval?.();
      return approved;
    } catch (error) {
      return this.status.refuse((error as Error).message);
    }
  }
}
