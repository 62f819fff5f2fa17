import { html, type TemplateResult } from 'lit';
import { findCell } from '../../../sheet/operations/find.js';
import type { Command } from '../../core/command.js';
import type { Contribution } from '../../core/contribution.js';
import type { Core } from '../../core/core.js';
import { CLOSE, DOWN, iconButton, SEARCH, UP } from '../../ui/icons.js';
import { consume, isCommand, isComposing } from '../../ui/keys.js';
import type { FindWords } from './words.js';

type Needs = Pick<Core, 'widget' | 'status' | 'selection' | 'focus'>;

/** Searches the cells, which the browser's own search cannot see while they are out of view. */
export class Finder implements Contribution {
  readonly commands: Command[] = [
    {
      id: 'find',
      label: () => this.#words.find,
      keys: ['Ctrl+F'],
      help: 'Find: Enter for the next match, Shift+Enter for the previous',
      run: () => this.open(),
    },
  ];
  isOpen: boolean = false;
  readonly #core: Needs;
  readonly #words: FindWords;
  #query: string = '';

  constructor(core: Needs, words: FindWords) {
    this.#core = core;
    this.#words = words;
  }

  async open(): Promise<void> {
    const core = this.#core;
    this.isOpen = true;
    core.widget.update();
    await core.widget.host.updateComplete;
    const field = core.widget.element<HTMLInputElement>('query');
    field.focus();
    field.select();
  }

  renderInBar(): TemplateResult {
    if (!this.isOpen) return iconButton(SEARCH, this.#words.find, () => this.open());
    return html`<div id="find" @keydown=${(event: KeyboardEvent) => this.#onKeyDown(event)}>
      <input
        id="query"
        autocomplete="off"
        enterkeyhint="search"
        aria-label=${this.#words.find}
        placeholder=${this.#words.find}
        .value=${this.#query}
        @input=${({ target }: Event) => this.#onInput((target as HTMLInputElement).value)}
      />
      ${iconButton(UP, this.#words.previous, () => this.#find(true))}
      ${iconButton(DOWN, this.#words.next, () => this.#find(false))}
      ${iconButton(CLOSE, this.#core.widget.words.close, () => this.#close())}
    </div>`;
  }

  #onInput(query: string): void {
    this.#query = query;
    this.#core.status.clear();
  }

  #find(isBackwards: boolean): void {
    const { selection, status } = this.#core;
    const { model } = this.#core.widget;
    if (!this.#query) return;
    const found = findCell(model, this.#query, selection.bounds, selection.active, isBackwards);
    if (found) selection.moveTo(found);
    // The focus stays in the search field, so screen readers learn of the match from the status line.
    status.inform(
      found ? `${selection.address}: ${model.cell(found.row, found.column).display}` : this.#words.noMatch,
    );
  }

  #close(): void {
    this.isOpen = false;
    this.#core.widget.update();
    this.#core.focus.toCells();
  }

  #onKeyDown(event: KeyboardEvent): void {
    const { key, shiftKey, target } = event;
    if (isComposing(event)) return;
    if (key === 'Escape') this.#close();
    else if (key === 'Enter' && (target as Element).id === 'query') this.#find(shiftKey);
    else if (key === 'f' && isCommand(event)) this.open();
    else return;
    consume(event);
  }
}
