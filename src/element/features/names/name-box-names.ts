import { type Area, sameArea } from '../../../formula/area.js';
import { Reference } from '../../../formula/grid.js';
import { dataAreaOf, findName, findTable, type Outline } from '../../../formula/outline.js';
import { isValidName } from '../../../formula/syntax/names.js';
import { tokenize } from '../../../formula/syntax/tokenize.js';
import type { Contribution } from '../../core/contribution.js';
import type { Core } from '../../core/core.js';
import { goTo } from '../../editing/name-box.js';
import { formulaFor } from './selection-formula.js';
import type { NamesWords } from './words.js';

type Needs = Pick<Core, 'widget' | 'status' | 'actions' | 'sheets' | 'selection' | 'editor' | 'locks'>;

/** Lets the name box show the selection's name, go to a name, and define one. */
export class NameBoxNames implements Contribution {
  readonly #core: Needs;
  readonly #words: NamesWords;
  /** The names that the sheet in view knows, by their formulas in upper case. The box is painted on every key. */
  #index: { outline: Outline; sheet: number; names: Map<string, string> } | undefined;

  constructor(core: Needs, words: NamesWords) {
    this.#core = core;
    this.#words = words;
  }

  nameOf(range: Area): string | undefined {
    const { model } = this.#core.widget;
    const { outline } = model.book;
    if (this.#core.selection.ranges.length > 1 || (!outline.names.length && !outline.tables.length))
      return undefined;
    if (this.#index?.outline !== outline || this.#index.sheet !== model.id) {
      const known = outline.names.filter(({ sheet }) => sheet === undefined || sheet === model.id);
      const names = new Map(known.map(({ name, formula }) => [formula.toUpperCase(), name]));
      this.#index = { outline, sheet: model.id, names };
    }
    return (
      this.#index.names.get(formulaFor(model.name, [range]).toUpperCase()) ??
      outline.tables.find((table) => table.sheet === model.id && sameArea(dataAreaOf(table), range))?.name
    );
  }

  enterName(text: string): boolean {
    const { model } = this.#core.widget;
    const { outline } = model.book;
    const defined = findName(outline, text, model.id);
    if (isValidName(text) && !defined && !findTable(outline, text)) return this.#define(text);
    if (this.#goTo(text)) return true;
    if (defined) this.#core.status.inform(this.#words.nameIsNoRange(defined.name, defined.formula));
    return !!defined;
  }

  #goTo(text: string): boolean {
    const { widget, selection } = this.#core;
    const { book, id } = widget.model;
    const tokens = tokenize(text);
    if (tokens.length !== 1 || !['name', 'table', 'reference'].includes(tokens[0].type)) return false;
    const found = book.calculator.evaluateAsReference(id, `=${text}`, selection.active, selection.active);
    if (!(found instanceof Reference)) return false;
    const { top, left, bottom, right } = found;
    return goTo(this.#core, [{ model: book.model(found.sheet.id), area: { top, left, bottom, right } }]);
  }

  #define(name: string): boolean {
    const { widget, actions, selection, status } = this.#core;
    if (widget.locked || this.#core.locks.isRestricted) return false;
    const formula = formulaFor(widget.sheet.name, selection.ranges);
    const { text } = selection;
    if (actions.run('name', () => widget.sheet.workbook.defineName(name, formula)))
      status.inform(this.#words.nameDefined(name, text));
    return true;
  }
}
