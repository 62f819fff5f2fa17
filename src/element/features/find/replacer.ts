import { html, type TemplateResult } from 'lit';
import { type Area, areaOf } from '../../../formula/area.js';
import { replaceInCells } from '../../../sheet/operations/find-replace.js';
import type { Core } from '../../core/core.js';
import type { FindWords } from './words.js';

type Needs = Pick<Core, 'widget' | 'status' | 'actions' | 'selection'>;

/** What a replacement needs of the search. */
interface Search {
  query(): string;
  findNext(): void;
}

/** The field and the buttons that replace what the search finds. */
export class Replacer {
  readonly #core: Needs;
  readonly #words: FindWords;
  readonly #search: Search;
  #replacement: string = '';

  constructor(core: Needs, words: FindWords, search: Search) {
    this.#core = core;
    this.#words = words;
    this.#search = search;
  }

  render(): TemplateResult {
    const words = this.#words;
    return html`<input
        id="replacement"
        autocomplete="off"
        aria-label=${words.replaceWith}
        placeholder=${words.replaceWith}
        .value=${this.#replacement}
        @input=${({ target }: Event) => (this.#replacement = (target as HTMLInputElement).value)}
      />
      <button @click=${() => this.replaceOne()}>${words.replace}</button>
      <button @click=${() => this.replaceAll()}>
        ${this.#selectedAreas().length ? words.replaceInSelection : words.replaceAll}
      </button>`;
  }

  /** Replaces in the active cell, if it has a match, and goes on to the next. */
  replaceOne(): void {
    const { row, column } = this.#core.selection.active;
    if (this.#replace([areaOf(row, column)]) !== undefined) this.#search.findNext();
  }

  /** In a selection of several cells, or else in the whole sheet. */
  replaceAll(): void {
    const { selection, status } = this.#core;
    const selected = this.#selectedAreas();
    const count = this.#replace(selected.length ? selected : [selection.bounds]);
    if (count !== undefined) status.inform(count ? this.#words.replaced(count) : this.#words.noMatch);
  }

  #selectedAreas(): readonly Area[] {
    const { selection } = this.#core;
    return selection.areas.length > 1 || !selection.isSingle ? selection.areas : [];
  }

  /** Gives how many cells changed, or `undefined` if nothing was allowed to. */
  #replace(areas: readonly Area[]): number | undefined {
    const { widget, actions } = this.#core;
    const query = this.#search.query();
    let count = 0;
    const edit = (): void => void (count = replaceInCells(widget.model, areas, query, this.#replacement));
    return query && actions.run('replace', edit) ? count : undefined;
  }
}
