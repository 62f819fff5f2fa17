import { html, nothing, type TemplateResult } from 'lit';
import type { Command } from '../core/command.js';
import type { Commands } from '../core/commands.js';
import type { Contribution } from '../core/contribution.js';
import type { Widget } from '../core/widget.js';
import type { Viewport } from '../grid/viewport.js';
import type { Selection } from '../selection/selection.js';
import { errorOf } from '../ui/full-value.js';
import { placePopover } from '../ui/place-popover.js';
import type { Editor } from './editor.js';
import type { Focus } from './focus.js';
import type { Suggestion, Suggestions } from './suggestion.js';

interface Needs {
  widget: Widget;
  commands: Commands;
  viewport: Viewport;
  selection: Selection;
  editor: Editor;
  focus: Focus;
  pointer: { readonly isDragging: boolean };
}

/** The popup beside the active cell: autocomplete suggestions, or else the cell's error and the features' tips. */
export class CellPopup implements Contribution {
  readonly commands: Command[] = [
    {
      id: 'choose-suggestion',
      keys: ['ArrowUp', 'ArrowDown'],
      help: 'Choose a suggestion',
      run: (event: KeyboardEvent) => this.#moveHighlight(event.key === 'ArrowUp' ? -1 : 1),
    },
    {
      id: 'take-suggestion',
      keys: ['Tab'],
      keysInManual: 'Tab, Enter',
      help: 'Take the suggestion',
      isOffered: () => !!this.activeId,
      run: (event: KeyboardEvent) => this.#accept(this.#chosen, event),
    },
    {
      id: 'take-suggestion-by-enter',
      keys: ['Enter'],
      isOffered: () => !!this.#offered && this.#enterAccepts,
      run: (event: KeyboardEvent) => this.#accept(this.#chosen, event),
    },
    { id: 'dismiss-suggestions', keys: ['Escape'], run: () => this.#show(undefined) },
  ].map((command) => ({ whileEditing: true, isOffered: () => !!this.#offered, ...command }));

  readonly #core: Needs;
  #suggestions?: Suggestions;
  #chosen: number = 0;
  /** Where the caret was when the suggestions were made. */
  #caret: number = 0;
  #enterAccepts: boolean = false;
  #hasContent: boolean = false;
  #connection?: AbortController;

  constructor(core: Needs) {
    this.#core = core;
  }

  get activeId(): string | undefined {
    return this.#offered && this.#chosen >= 0 ? `option-${this.#chosen}` : undefined;
  }

  get #offered(): Suggestions | undefined {
    return this.#suggestions && this.#core.editor.draft?.caret === this.#caret
      ? this.#suggestions
      : undefined;
  }

  showSuggestions(): void {
    const { widget, editor } = this.#core;
    const { draft } = editor;
    this.#caret = draft?.caret ?? 0;
    this.#show(draft && widget.contributions.call('suggest', draft).find((list) => list?.items.length));
  }

  onDraftChange(isTyped: boolean): void {
    if (isTyped) this.showSuggestions();
    else this.#show(undefined);
  }

  hostConnected(): void {
    const { widget, focus } = this.#core;
    const { signal } = (this.#connection = new AbortController());
    // The popup is outside the page's flow, so it does not scroll with the page.
    widget.host.ownerDocument.addEventListener('scroll', () => focus.current && this.#place(), {
      signal,
      capture: true,
    });
  }

  hostDisconnected(): void {
    this.#connection?.abort();
  }

  renderOverlay(): TemplateResult {
    const offered = this.#offered;
    const content = offered ? [this.#renderList(offered)] : this.#renderTips();
    this.#hasContent = content.length > 0;
    return html`<div id="note" popover="manual" @mousedown=${(event: Event) => event.preventDefault()}>
      ${content}
    </div>`;
  }

  hostUpdated(): void {
    const { activeId } = this;
    this.#place();
    if (activeId) this.#core.widget.element(activeId).scrollIntoView({ block: 'nearest' });
  }

  #place(): void {
    const { widget, editor, viewport, selection, pointer, focus } = this.#core;
    const { row, column } = selection.active;
    const isInView = editor.isOpen || (viewport.rows.shows(row) && viewport.columns.shows(column));
    const isShown = this.#hasContent && isInView && !pointer.isDragging && focus.current;
    const anchor = isShown
      ? widget.element(editor.isInBar ? 'input' : 'editor').getBoundingClientRect()
      : undefined;
    const isInWindow =
      anchor && anchor.bottom > 0 && anchor.top < widget.host.ownerDocument.defaultView!.innerHeight;
    placePopover(
      widget.element('note'),
      isInWindow ? anchor : undefined,
      isInWindow && viewport.isRightToLeft,
    );
  }

  #show(suggestions: Suggestions | undefined): void {
    this.#suggestions = suggestions;
    this.#chosen = suggestions?.chosen ?? 0;
    this.#enterAccepts = !!suggestions?.enterAccepts;
    this.#core.widget.update();
  }

  #moveHighlight(step: number): void {
    const { length } = this.#offered!.items;
    this.#chosen = (Math.max(this.#chosen + step, -1) + length) % length;
    this.#enterAccepts = true;
    this.#core.widget.update();
  }

  #accept(index: number, key?: KeyboardEvent): unknown {
    const { commands, editor, focus } = this.#core;
    const { items, start, end, commits } = this.#suggestions!;
    editor.replaceSelected(items[index].text ?? items[index].label, start, end);
    if (commits && key) return commands.run(commands.withId('enter')!, key);
    if (commits && editor.commit()) focus.toCells();
    return true;
  }

  #renderList({ label, items }: Suggestions): TemplateResult {
    const detail = items[this.#chosen]?.detail;
    const option = (item: Suggestion, index: number): TemplateResult =>
      html`<div
        role="option"
        id="option-${index}"
        aria-selected=${index === this.#chosen}
        @click=${() => this.#accept(index)}
      >
        ${item.label}
      </div>`;
    return html`<div role="listbox" id="suggestions" tabindex="-1" aria-label=${label}>
        ${items.map(option)}
      </div>
      ${detail ? html`<p>${detail}</p>` : nothing}`;
  }

  #renderTips(): TemplateResult[] {
    const { widget, editor, focus, selection } = this.#core;
    if (!editor.isOpen && !focus.isOnCells) return [];
    const { cell } = selection;
    const error = !editor.isOpen && errorOf(cell);
    const tips = widget.contributions.call('tip', cell, editor.draft).filter(Boolean);
    return [
      ...(error ? [html`<p class="problem" dir="auto">${error}</p>`] : []),
      ...tips.map((tip) => html`<p>${tip}</p>`),
    ];
  }
}
