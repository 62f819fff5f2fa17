import { type Area, sameArea } from '../../../formula/area.js';
import { isValidName } from '../../../formula/syntax/names.js';
import { tokenize } from '../../../formula/syntax/tokenize.js';
import { Reference } from '../../../formula/value-grid.js';
import {
  dataAreaOf,
  findName,
  findTable,
  type WorkbookStructure,
} from '../../../formula/workbook-structure.js';
import type { Contribution } from '../../core/contribution.js';
import type { Core } from '../../core/core.js';
import { goTo } from '../../editing/name-box.js';
import { formulaFor } from './selection-formula.js';
import type { NamesStrings } from './strings.js';

type Needs = Pick<Core, 'widget' | 'status' | 'actions' | 'sheets' | 'selection' | 'editor' | 'locks'>;

/** Lets the name box show the selection's name, go to a name, and define one. */
export class NameBoxNames implements Contribution {
  readonly #core: Needs;
  readonly #strings: NamesStrings;
  /** Caches the names in scope by their upper-case formulas, since the name box renders on every key. */
  #index: { structure: WorkbookStructure; sheet: number; names: Map<string, string> } | undefined;

  constructor(core: Needs, strings: NamesStrings) {
    this.#core = core;
    this.#strings = strings;
  }

  nameOf(range: Area): string | undefined {
    const { model } = this.#core.widget;
    const { structure } = model.workbook;
    if (this.#core.selection.ranges.length > 1 || (!structure.names.length && !structure.tables.length))
      return undefined;
    if (this.#index?.structure !== structure || this.#index.sheet !== model.id) {
      const known = structure.names.filter(({ sheet }) => sheet === undefined || sheet === model.id);
      const names = new Map(known.map(({ name, formula }) => [formula.toUpperCase(), name]));
      this.#index = { structure, sheet: model.id, names };
    }
    return (
      this.#index.names.get(formulaFor(model.name, [range]).toUpperCase()) ??
      structure.tables.find((table) => table.sheet === model.id && sameArea(dataAreaOf(table), range))?.name
    );
  }

  enterName(text: string): boolean {
    const { model } = this.#core.widget;
    const { structure } = model.workbook;
    const defined = findName(structure, text, model.id);
    if (isValidName(text) && !defined && !findTable(structure, text)) return this.#define(text);
    if (this.#goTo(text)) return true;
    if (defined) this.#core.status.inform(this.#strings.nameIsNoRange(defined.name, defined.formula));
    return !!defined;
  }

  #goTo(text: string): boolean {
    const { widget, selection } = this.#core;
    const { workbook, id } = widget.model;
    const tokens = tokenize(text);
    if (tokens.length !== 1 || !['name', 'table', 'reference'].includes(tokens[0].type)) return false;
    const found = workbook.calculator.evaluateAsReference(id, `=${text}`, selection.active, selection.active);
    if (!(found instanceof Reference)) return false;
    const { top, left, bottom, right } = found;
    return goTo(this.#core, [{ model: workbook.model(found.sheet.id), area: { top, left, bottom, right } }]);
  }

  #define(name: string): boolean {
    const { widget, actions, selection, status } = this.#core;
    if (widget.isReadOnly || this.#core.locks.isRestricted) return false;
    const formula = formulaFor(widget.sheet.name, selection.ranges);
    const { text } = selection;
    if (actions.run('name', () => widget.sheet.workbook.defineName(name, formula)))
      status.inform(this.#strings.nameDefined(name, text));
    return true;
  }
}
