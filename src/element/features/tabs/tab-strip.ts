import { html, nothing, type TemplateResult } from 'lit';
import { modelOf } from '../../../sheet/model-of.js';
import type { Sheet } from '../../../sheet/sheet.js';
import type { Command } from '../../core/command.js';
import type { Contribution } from '../../core/contribution.js';
import { iconButton } from '../../ui/icons.js';
import { chordOf, consume, focusIndexAfter } from '../../ui/keys.js';
import { SheetEditing, showSheet, type TabsNeeds, visibleSheets } from './sheet-editing.js';
import type { TabsStrings } from './strings.js';

const PLUS = 'M8 3v10M3 8h10';

/** A tab for each visible sheet. Shown if there are several, or if the `controls` attribute lists `tabs`. */
export class TabStrip implements Contribution {
  readonly commands: Command[] = [
    ...this.#stepCommands(
      'next-sheet',
      'PageDown',
      1,
      'Shows the next sheet. Most browsers keep the first of these keys for their own tabs',
    ),
    ...this.#stepCommands('previous-sheet', 'PageUp', -1, 'Shows the previous sheet'),
  ];
  readonly #core: TabsNeeds;
  readonly #strings: TabsStrings;
  readonly #editing: SheetEditing;
  #lastScrolledTo: Element | undefined;
  #dropTarget: Sheet | undefined;
  #isDragging: boolean = false;

  constructor(core: TabsNeeds, strings: TabsStrings) {
    this.#core = core;
    this.#strings = strings;
    this.#editing = new SheetEditing(core, strings);
  }

  get #isShown(): boolean {
    return this.#core.widget.shows('tabs') || visibleSheets(this.#core).length > 1;
  }

  get #tabs(): HTMLElement[] {
    return [...(this.#core.widget.element('tabs')?.querySelectorAll<HTMLElement>('[role=tab]') ?? [])];
  }

  renderBelow(): unknown {
    if (!this.#isShown) return nothing;
    const editing = this.#editing;
    return html`<div id="tabs" part="tabs">
      <div role="tablist" aria-label=${this.#strings.sheets}>
        ${visibleSheets(this.#core).map((sheet) => this.#renderTab(sheet))}
      </div>
      ${editing.isOffered ? iconButton(PLUS, this.#strings.addSheet, () => editing.add()) : nothing}
    </div>`;
  }

  hostUpdated(): void {
    const tabs = this.#tabs;
    if (!tabs.length) return;
    visibleSheets(this.#core).forEach((sheet, index) => {
      tabs[index]?.style.setProperty(
        '--tab-color',
        modelOf(sheet).rangeState.get('settings').tabColor ?? null,
      );
    });
    const tab = tabs.find(({ tabIndex }) => !tabIndex);
    if (!tab || tab === this.#lastScrolledTo) return;
    this.#lastScrolledTo = tab;
    // `scrollIntoView` would scroll the page too.
    const list = tab.parentElement!;
    const { offsetLeft, offsetWidth } = tab;
    list.scrollLeft = Math.min(
      Math.max(list.scrollLeft, offsetLeft + offsetWidth - list.clientWidth),
      offsetLeft,
    );
  }

  #renderTab(sheet: Sheet): TemplateResult {
    const isSelected = sheet === this.#core.widget.sheet;
    return html`<button
      role="tab"
      part=${isSelected ? 'tab selected-tab' : 'tab'}
      class=${sheet === this.#dropTarget ? 'drop-target' : ''}
      dir="auto"
      tabindex=${isSelected ? 0 : -1}
      aria-selected=${isSelected}
      aria-controls="grid"
      draggable=${this.#editing.isOffered && !this.#core.editor.isOpen}
      .textContent=${sheet.name}
      @mousedown=${(event: MouseEvent) => this.#onPress(event)}
      @click=${(event: MouseEvent) => this.#onClick(event, sheet)}
      @contextmenu=${(event: MouseEvent) => this.#onMenu(event, sheet)}
      @keydown=${(event: KeyboardEvent) => this.#onKeyDown(event)}
      @dragstart=${() => this.#onDragStart(sheet)}
      @dragover=${(event: DragEvent) => this.#onDragOver(event, sheet)}
      @drop=${(event: DragEvent) => this.#onDrop(event, sheet)}
      @dragend=${() => this.#endDrag()}
    ></button>`;
  }

  /** The keys also work in the editor, where they let a formula point at another sheet. */
  #stepCommands(id: string, key: string, step: number, help: string): Command[] {
    const command = {
      id,
      keys: [`Ctrl+${key}`, `Alt+${key}`],
      isOffered: () => this.#isShown,
      run: () => this.#step(step),
    };
    return [
      { ...command, help },
      { ...command, id: `${id}-while-editing`, whileEditing: true },
    ];
  }

  #step(step: number): void {
    const { widget, status } = this.#core;
    const sheets = visibleSheets(this.#core);
    if (showSheet(this.#core, sheets.at((sheets.indexOf(widget.sheet) + step) % sheets.length)!))
      status.announce(widget.sheet.name);
  }

  /** An open editor keeps the focus, so that a formula can point at the other sheet's cells. */
  #onPress(event: MouseEvent): void {
    if (this.#core.editor.isOpen) event.preventDefault();
  }

  #onClick(event: MouseEvent, sheet: Sheet): void {
    const { widget, focus, editor } = this.#core;
    const anchor = (event.currentTarget as Element).getBoundingClientRect();
    const isAgain = sheet === widget.sheet && this.#editing.isOffered;
    // Touch has neither a double click nor a right click.
    if (isAgain && (event as PointerEvent).pointerType === 'touch') return this.#editing.openMenu(anchor);
    if (isAgain && event.detail === 2) return this.#editing.openRenaming(anchor);
    showSheet(this.#core, sheet);
    if (!editor.isOpen) focus.toCells();
  }

  #onMenu(event: Event, sheet: Sheet): void {
    const { widget, editor } = this.#core;
    if (!this.#editing.isOffered) return;
    consume(event);
    if (editor.commit()) showSheet(this.#core, sheet);
    if (widget.sheet === sheet)
      this.#editing.openMenu((event.currentTarget as Element).getBoundingClientRect());
  }

  #onKeyDown(event: KeyboardEvent): void {
    const { widget, viewport } = this.#core;
    const chord = chordOf(event);
    const sheets = visibleSheets(this.#core);
    const next = focusIndexAfter(chord, sheets.indexOf(widget.sheet), sheets.length, viewport.isRightToLeft);
    if (chord === 'Shift+F10' || chord === 'ContextMenu') return this.#onMenu(event, widget.sheet);
    if (chord === 'F2' && this.#editing.isOffered) {
      this.#editing.openRenaming((event.currentTarget as Element).getBoundingClientRect());
    } else if (next !== undefined) {
      if (showSheet(this.#core, sheets[next])) this.#tabs[next].focus();
    } else return;
    consume(event);
  }

  #onDragStart(sheet: Sheet): void {
    showSheet(this.#core, sheet);
    this.#isDragging = true;
  }

  #onDragOver(event: DragEvent, sheet: Sheet): void {
    if (!this.#isDragging) return;
    consume(event);
    this.#dropTarget = sheet;
    this.#core.widget.update();
  }

  #onDrop(event: DragEvent, sheet: Sheet): void {
    if (!this.#isDragging) return;
    consume(event);
    this.#editing.moveToIndexOf(sheet);
    this.#core.focus.toCells();
  }

  #endDrag(): void {
    this.#isDragging = false;
    this.#dropTarget = undefined;
    this.#core.widget.update();
  }
}
