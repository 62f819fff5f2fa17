import { html, nothing, type TemplateResult } from 'lit';
import { findCell } from '../../../sheet/operations/find.js';
import type { Command } from '../../core/command.js';
import type { Contribution } from '../../core/contribution.js';
import type { Core } from '../../core/core.js';
import { CLOSE, DOWN, iconButton, SEARCH, UP } from '../../ui/icons.js';
import { chordOf, consume, isComposing } from '../../ui/keys.js';
import { Replacer } from './replacer.js';
import type { FindStrings } from './strings.js';

type Needs = Pick<Core, 'widget' | 'status' | 'actions' | 'selection' | 'focus'>;
type FindMode = 'find' | 'replace';

const SWAP = 'M3 5.5h9.5L10 3M13 10.5H3.5L6 13';

/** Find and replace. The browser's own search cannot see cells that are out of view. */
export class Finder implements Contribution {
  readonly commands: Command[] = [
    {
      id: 'find',
      label: () => this.#strings.find,
      keys: ['Ctrl+F'],
      help: 'Find: Enter for the next match, Shift+Enter for the previous',
      run: () => this.#open('find'),
    },
    {
      id: 'replace',
      label: () => this.#strings.replace,
      keys: ['Ctrl+H'],
      help: 'Replace: Enter for this match, Ctrl+Enter for all',
      edits: true,
      run: () => this.#open('replace'),
    },
  ];
  readonly #core: Needs;
  readonly #strings: FindStrings;
  readonly #replacer: Replacer;
  #mode?: FindMode;
  #query: string = '';

  constructor(core: Needs, strings: FindStrings) {
    this.#core = core;
    this.#strings = strings;
    this.#replacer = new Replacer(core, strings, {
      query: () => this.#query,
      findNext: () => this.#find(false),
    });
  }

  /** Finding fits in the formula bar. Replacing needs a line of its own. */
  get #isInBar(): boolean {
    return this.#mode === 'find' && this.#core.widget.shows('formula-bar');
  }

  renderInBar(): TemplateResult {
    return this.#isInBar ? this.#render() : iconButton(SEARCH, this.#strings.find, () => this.#open('find'));
  }

  renderBelow(): unknown {
    return this.#mode && !this.#isInBar ? html`<div id="find-line">${this.#render()}</div>` : nothing;
  }

  onSettingChange(): void {
    if (this.#mode === 'replace' && this.#core.widget.isReadOnly) this.#mode = 'find';
  }

  #render(): TemplateResult {
    const strings = this.#strings;
    const { widget } = this.#core;
    const isReplacing = this.#mode === 'replace';
    return html`<div id="find" @keydown=${(event: KeyboardEvent) => this.#onKeyDown(event)}>
      <input
        id="query"
        autocomplete="off"
        enterkeyhint="search"
        aria-label=${strings.find}
        placeholder=${strings.find}
        .value=${this.#query}
        @input=${({ target }: Event) => this.#onInput((target as HTMLInputElement).value)}
      />
      ${isReplacing ? this.#replacer.render() : nothing}
      ${iconButton(UP, strings.previous, () => this.#find(true))}
      ${iconButton(DOWN, strings.next, () => this.#find(false))}
      ${isReplacing || widget.isReadOnly ? nothing : iconButton(SWAP, strings.replace, () => this.#open('replace'))}
      ${iconButton(CLOSE, widget.strings.close, () => this.#close())}
    </div>`;
  }

  async #open(mode: FindMode): Promise<void> {
    const { widget } = this.#core;
    this.#mode = widget.isReadOnly ? 'find' : mode;
    widget.update();
    await widget.host.updateComplete;
    const field = widget.element<HTMLInputElement>('query');
    field?.focus();
    field?.select();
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
      found ? `${selection.address}: ${model.cell(found.row, found.column).display}` : this.#strings.noMatch,
    );
  }

  #close(): void {
    this.#mode = undefined;
    this.#core.widget.update();
    this.#core.focus.toCells();
  }

  #onKeyDown(event: KeyboardEvent): void {
    if (isComposing(event)) return;
    const chord = chordOf(event);
    const { id } = event.target as Element;
    if (chord === 'Escape') this.#close();
    else if (chord === 'Ctrl+F' || chord === 'Ctrl+H') this.#open(chord === 'Ctrl+F' ? 'find' : 'replace');
    else if (chord === 'Ctrl+Enter' && this.#mode === 'replace') this.#replacer.replaceAll();
    else if (event.key === 'Enter' && id === 'query') this.#find(event.shiftKey);
    else if (chord === 'Enter' && id === 'replacement') this.#replacer.replaceAndFindNext();
    else return;
    consume(event);
  }
}
