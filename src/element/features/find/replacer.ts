import { html, type TemplateResult } from 'lit';
import { type Area, areaOf } from '../../../formula/area.js';
import { replaceInCells } from '../../../sheet/operations/find-replace.js';
import type { Core } from '../../core/core.js';
import type { FindStrings } from './strings.js';

type Needs = Pick<Core, 'widget' | 'status' | 'actions' | 'selection'>;

interface Search {
  query(): string;
  findNext(): void;
}

/** The replacement field and buttons of the find bar. */
export class Replacer {
  readonly #core: Needs;
  readonly #strings: FindStrings;
  readonly #search: Search;
  #replacement: string = '';

  constructor(core: Needs, strings: FindStrings, search: Search) {
    this.#core = core;
    this.#strings = strings;
    this.#search = search;
  }

  render(): TemplateResult {
    const strings = this.#strings;
    return html`<input
        id="replacement"
        autocomplete="off"
        aria-label=${strings.replaceWith}
        placeholder=${strings.replaceWith}
        .value=${this.#replacement}
        @input=${({ target }: Event) => (this.#replacement = (target as HTMLInputElement).value)}
      />
      <button @click=${() => this.replaceAndFindNext()}>${strings.replace}</button>
      <button @click=${() => this.replaceAll()}>
        ${this.#selectedAreas().length ? strings.replaceInSelection : strings.replaceAll}
      </button>`;
  }

  replaceAndFindNext(): void {
    const { row, column } = this.#core.selection.active;
    if (this.#replace([areaOf(row, column)]) !== undefined) this.#search.findNext();
  }

  /** Replaces in the selection if it has several cells, else in the whole sheet. */
  replaceAll(): void {
    const { selection, status } = this.#core;
    const selected = this.#selectedAreas();
    const count = this.#replace(selected.length ? selected : [selection.bounds]);
    if (count !== undefined) status.inform(count ? this.#strings.replaced(count) : this.#strings.noMatch);
  }

  #selectedAreas(): readonly Area[] {
    const { selection } = this.#core;
    return selection.areas.length > 1 || !selection.isSingle ? selection.areas : [];
  }

  /** Returns the number of changed cells; `undefined` if the query is empty or the action is refused. */
  #replace(areas: readonly Area[]): number | undefined {
    const { widget, actions } = this.#core;
    const query = this.#search.query();
    let count = 0;
    const edit = (): void => void (count = replaceInCells(widget.model, areas, query, this.#replacement));
    return query && actions.run('replace', edit) ? count : undefined;
  }
}
