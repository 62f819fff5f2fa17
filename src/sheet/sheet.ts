import { heightOf, WHOLE_SHEET, widthOf } from '../formula/area.js';
import { type CustomFunction, declareCustomFunction } from '../formula/custom-function.js';
import { limitText, MAX_COLUMNS, MAX_FILLED_CELLS, MAX_ROWS } from '../formula/limits.js';
import { tokenize } from '../formula/syntax/tokenize.js';
import type { Value } from '../formula/value.js';
import {
  checkFunction,
  checkInteger,
  checkLocale,
  MAX_DISPLAY_WIDTH,
  show,
  toArea,
  toColumn,
  toPosition,
} from './arguments.js';
import { loadDocument, saveDocument, type SheetDocument } from './document/document.js';
import type { Axis } from './range-state/layout.js';
import { Model } from './model.js';
import { MODEL } from './model-of.js';
import { checkRows, enterRows } from './operations/enter-rows.js';
import { shiftCells } from './operations/shift.js';
import type { Cell, ChangeDetail, Input, Ref, SheetOptions } from './types.js';

/**
 * A spreadsheet without a page. Each call that changes it is one recalculation, one event and one undo step. A
 * call with a bad argument throws an error that names it, and changes nothing.
 */
export class Sheet {
  readonly #model: Model = new Model();

  constructor({ maxDisplayWidth = 8, locale = 'en-US' }: SheetOptions = {}) {
    if (maxDisplayWidth !== 'auto') checkInteger('maxDisplayWidth', maxDisplayWidth, 1, MAX_DISPLAY_WIDTH);
    this.#model.maxDisplayWidth = maxDisplayWidth;
    this.#model.locale = checkLocale(locale);
  }

  /** @internal */
  get [MODEL](): Model {
    return this.#model;
  }

  get(ref: Ref): Cell {
    const { row, column } = toPosition(ref);
    return this.#model.cell(row, column);
  }

  set(ref: Ref, input: Input): void {
    const { row, column } = toPosition(ref);
    this.#edit((model) => model.setInput(row, column, input));
  }

  /** The values of a range, row by row. Whole rows and columns, and the default, end with their last filled cell. */
  getValues(range?: Ref): Value[][] {
    const area = range === undefined ? WHOLE_SHEET : toArea(range);
    const [filledRows, filledColumns] = this.#model.extent(area);
    const rows = heightOf(area) === MAX_ROWS ? filledRows : heightOf(area);
    const columns = widthOf(area) === MAX_COLUMNS ? filledColumns : widthOf(area);
    if (rows * columns > MAX_FILLED_CELLS) {
      throw new RangeError(
        `getValues gives at most ${limitText(MAX_FILLED_CELLS)} cells: ask for a smaller range.`,
      );
    }
    const values = Array.from({ length: rows }, () => new Array<Value>(columns).fill(null));
    this.#model.each(area, (value, row, column) => void (values[row - area.top][column - area.left] = value));
    return values;
  }

  setRange(topLeft: Ref, rows: readonly (readonly Input[])[]): void {
    const position = toPosition(topLeft);
    checkRows(this.#model, position, rows);
    this.#edit((model) => enterRows(model, position, rows));
  }

  /** Empties the cells of a range, or all of them. Formats and widths stay. */
  clear(range?: Ref): void {
    const area = range === undefined ? WHOLE_SHEET : toArea(range);
    this.#edit((model) => model.clear(area));
  }

  /** Sets an Excel code or a `java:`, `c:` or `decimal:` pattern. `null` removes the format. */
  setFormat(range: Ref, format: string | null): void {
    const area = toArea(range);
    if (format !== null && typeof format !== 'string') {
      throw new TypeError(`A format must be a string or null, not ${show(format)}.`);
    }
    this.#edit((model) => model.setFormat(area, format ?? undefined));
  }

  /** Takes a zero-based index or letters. `null` restores the default width. */
  setColumnWidth(column: number | string, characters: number | null): void {
    const index = toColumn(column);
    this.#edit((model) =>
      model.setColumnWidth(index, index, characters === null ? undefined : (characters ?? NaN)),
    );
  }

  /** Inserts before the zero-based `index`. */
  insertRows(index: number, count: number = 1): void {
    this.#shift('rows', index, count, 1);
  }

  deleteRows(index: number, count: number = 1): void {
    this.#shift('rows', index, count, -1);
  }

  insertColumns(index: number, count: number = 1): void {
    this.#shift('columns', index, count, 1);
  }

  deleteColumns(index: number, count: number = 1): void {
    this.#shift('columns', index, count, -1);
  }

  /** Makes several edits one recalculation, event and undo step. If `edits` throws, they are taken back. */
  batch(edits: () => void): void {
    checkFunction('A batch', edits);
    this.#model.batch(edits);
  }

  /** Returns whether there was a step to undo. */
  undo(): boolean {
    return this.#model.undo();
  }

  redo(): boolean {
    return this.#model.redo();
  }

  /** Calls the listener after each change, until the returned function is called. */
  subscribe(listener: (detail: ChangeDetail) => void): () => void {
    checkFunction('A listener', listener);
    return this.#model.listeners.add(listener);
  }

  /** Adds a function to this sheet alone. It takes the place of a built-in one of the same name. */
  defineFunction(name: string, implementation: CustomFunction): void {
    const [token] = typeof name === 'string' ? tokenize(`${name}(`) : [];
    if (token?.type !== 'function' || token.text !== name) {
      throw new TypeError(
        `${show(name)} cannot name a function: use a letter, then letters, digits, "_" or ".".`,
      );
    }
    checkFunction(`The implementation of ${name}`, implementation);
    this.#model.define(declareCustomFunction(name.toUpperCase(), implementation));
  }

  toJSON(): SheetDocument {
    return saveDocument(this.#model);
  }

  /** Replaces the content, as one undo step. */
  load(saved: SheetDocument | string): void {
    const model = this.#model;
    model.transact('load', () => model.batch(() => loadDocument(model, saved)));
  }

  #edit(edits: (model: Model) => void): void {
    this.#model.transact('api', () => edits(this.#model));
  }

  #shift(axis: Axis, index: number, count: number, sign: 1 | -1): void {
    const length = axis === 'rows' ? MAX_ROWS : MAX_COLUMNS;
    checkInteger('index', index, 0, length - 1);
    checkInteger('count', count, 0, length - index);
    if (count) this.#edit((model) => shiftCells(model, axis, index, count * sign));
  }
}
