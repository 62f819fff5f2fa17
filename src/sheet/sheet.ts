import { heightOf, isWholeColumns, isWholeRows, WHOLE_SHEET, widthOf } from '../formula/area.js';
import type { CustomFunction } from '../formula/custom-function.js';
import { MAX_COLUMNS, MAX_FILLED_CELLS, MAX_ROWS, withCommas } from '../formula/limits.js';
import type { Value } from '../formula/value.js';
import {
  checkBoolean,
  checkFunction,
  checkInteger,
  show,
  toArea,
  toColumn,
  toPosition,
} from './arguments.js';
import { loadDocument } from './document/load-document.js';
import type { SheetDocument } from './document/types.js';
import { attach, modelOf, SHEET_MODEL } from './model-of.js';
import { checkRows, enterRows } from './operations/enter-rows.js';
import { shiftCells } from './operations/shift.js';
import type { ConditionalFormat } from './range-state/conditional/types.js';
import * as looks from './range-state/edits.js';
import type { Axis } from './range-state/field.js';
import { setFilter } from './range-state/filter/set-filter.js';
import type { Criterion } from './range-state/filter/types.js';
import { mergeCells, unmergeCells } from './range-state/merges/merge-cells.js';
import type { StyleChange } from './range-state/styles/types.js';
import { getRecords, setRecords } from './range-state/titles/records.js';
import { setColumnTitle } from './range-state/titles/titles.js';
import { setValidation } from './range-state/validation/set-validation.js';
import type { Rule } from './range-state/validation/types.js';
import type { SheetModel } from './sheet-model.js';
import { convertToRanges } from './tables/convert-to-ranges.js';
import { describeTables, setTable, type SheetTable, type TableOptions } from './tables/set-table.js';
import type { Cell, ChangeDetail, Input, Ref, SheetOptions } from './types.js';
import { type Workbook, workbookFor } from './workbook.js';
import { createWorkbookModel } from './workbook/create-model.js';
import { renameSheet, setSheetHidden } from './workbook/edit-sheets.js';

const SHEETS = new WeakMap<SheetModel, Sheet>();

/** Returns the same `Sheet` for a model every time. */
export function sheetFor(model: SheetModel): Sheet {
  if (!SHEETS.has(model))
    SHEETS.set(model, attach(Object.create(Sheet.prototype) as Sheet, SHEET_MODEL, model));
  return SHEETS.get(model)!;
}

function edit(sheet: Sheet, edits: (model: SheetModel) => void): void {
  const model = modelOf(sheet);
  model.transact('api', () => edits(model));
}

function shift(sheet: Sheet, axis: Axis, index: number, count: number, sign: 1 | -1): void {
  const length = axis === 'rows' ? MAX_ROWS : MAX_COLUMNS;
  checkInteger('index', index, 0, length - 1);
  checkInteger('count', count, 0, length - index);
  if (count) edit(sheet, (model) => shiftCells(model, axis, index, count * sign));
}

/**
 * One sheet of a workbook, which needs no DOM. Each call that changes it is one recalculation, one event and one undo
 * step. A call with a bad argument throws an error that names the argument, and changes nothing.
 */
export class Sheet {
  /** Creates a workbook with this one sheet. */
  constructor(options?: SheetOptions) {
    const [model] = createWorkbookModel(options).models;
    SHEETS.set(model, attach(this, SHEET_MODEL, model));
  }

  /** Stops reactive frameworks, such as Vue, from wrapping this object in a proxy. */
  get [Symbol.toStringTag](): string {
    return 'Sheet';
  }

  get workbook(): Workbook {
    return workbookFor(modelOf(this).workbook);
  }

  /** Assigning it rewrites the formulas that name the sheet. */
  get name(): string {
    return modelOf(this).name;
  }

  set name(name: string) {
    edit(this, (model) => renameSheet(model, name));
  }

  /** A hidden sheet has no tab, and calculates like any other. */
  get hidden(): boolean {
    return modelOf(this).hidden;
  }

  set hidden(hidden: boolean) {
    edit(this, (model) => setSheetHidden(model, checkBoolean('hidden', hidden)));
  }

  /** Whether the user may change only the cells whose style has `locked: false`. API calls are not restricted. */
  get protected(): boolean {
    return modelOf(this).rangeState.get('settings').protected ?? false;
  }

  set protected(isProtected: boolean) {
    edit(this, (model) => looks.setSettings(model, { protected: checkBoolean('protected', isProtected) }));
  }

  get gridlines(): boolean {
    return modelOf(this).rangeState.get('settings').gridlines ?? true;
  }

  set gridlines(isShown: boolean) {
    edit(this, (model) => looks.setSettings(model, { gridlines: checkBoolean('gridlines', isShown) }));
  }

  get(ref: Ref): Cell {
    const { row, column } = toPosition(ref);
    return modelOf(this).cell(row, column);
  }

  set(ref: Ref, input: Input): void {
    const { row, column } = toPosition(ref);
    edit(this, (model) => model.setInput(row, column, input));
  }

  /** The values of a range, row by row. Whole rows and columns, and the default, end with their last filled cell. */
  getValues(range?: Ref): Value[][] {
    const area = range === undefined ? WHOLE_SHEET : toArea(range);
    const [filledRows, filledColumns] = modelOf(this).extent(area);
    const rows = isWholeColumns(area) ? filledRows : heightOf(area);
    const columns = isWholeRows(area) ? filledColumns : widthOf(area);
    if (rows * columns > MAX_FILLED_CELLS) {
      throw new RangeError(
        `getValues gives at most ${withCommas(MAX_FILLED_CELLS)} cells: ask for a smaller range.`,
      );
    }
    const values = Array.from({ length: rows }, () => new Array<Value>(columns).fill(null));
    modelOf(this).each(
      area,
      (value, row, column) => void (values[row - area.top][column - area.left] = value),
    );
    return values;
  }

  setRange(topLeft: Ref, rows: readonly (readonly Input[])[]): void {
    const position = toPosition(topLeft);
    checkRows(modelOf(this), position, rows);
    edit(this, (model) => enterRows(model, position, rows));
  }

  /** One object for each row, down to the last filled one. Its keys are the columns' titles, or else their letters. */
  getRecords(): Record<string, Value>[] {
    return getRecords(modelOf(this));
  }

  /** Replaces the cells with one row for each object. Strings stay text, and a new key becomes a column's title. */
  setRecords(records: readonly object[]): void {
    this.batch(() => edit(this, (model) => setRecords(model, records)));
  }

  /** Empties the cells of a range, or all of them. Formats, styles and widths stay. */
  clear(range?: Ref): void {
    const area = range === undefined ? WHOLE_SHEET : toArea(range);
    edit(this, (model) => model.clear(area));
  }

  /** Sets an Excel code or a `java:`, `c:` or `decimal:` pattern. `null` removes the format. */
  setFormat(range: Ref, format: string | null): void {
    const area = toArea(range);
    if (format !== null && typeof format !== 'string') {
      throw new TypeError(`A format must be a string or null, not ${show(format)}.`);
    }
    edit(this, (model) => model.setFormat(area, format ?? undefined));
  }

  /** Takes a zero-based index or letters. `null` restores the default width. */
  setColumnWidth(column: number | string, characters: number | null): void {
    const index = toColumn(column);
    edit(this, (model) =>
      model.setColumnWidth(index, index, characters === null ? undefined : (characters ?? NaN)),
    );
  }

  /** Takes a zero-based index or letters. With `null` the header shows the letters again. */
  setColumnTitle(column: number | string, title: string | null): void {
    edit(this, (model) => setColumnTitle(model, toColumn(column), title));
  }

  /** Takes a zero-based index, or rows such as `3:5`. `null` restores the automatic height. */
  setRowHeight(row: number | string, points: number | null): void {
    edit(this, (model) => looks.setRowHeight(model, looks.toRows(row), points));
  }

  /** Hides or shows rows (`3:5`) or columns (`B:B`). */
  setHidden(range: string, hidden: boolean): void {
    edit(this, (model) => looks.setHidden(model, ...looks.toLines(range), checkBoolean('hidden', hidden)));
  }

  /** Merges a style into the existing one. `null` removes a member, or the whole style. */
  setStyle(range: Ref, style: StyleChange | null): void {
    edit(this, (model) => looks.setStyle(model, toArea(range), style));
  }

  /** Throws if the range holds more than one value. A single value moves to the top left cell. */
  merge(range: Ref): void {
    edit(this, (model) => mergeCells(model, toArea(range)));
  }

  /** Removes every merge that overlaps the range. */
  unmerge(range: Ref): void {
    edit(this, (model) => unmergeCells(model, toArea(range)));
  }

  /** Replaces the range's rules. Their formulas are written for its top left cell, and the earlier rule wins. */
  setConditionalFormat(range: Ref, rules: ConditionalFormat | readonly ConditionalFormat[] | null): void {
    edit(this, (model) => looks.setConditionalFormat(model, toArea(range), rules));
  }

  setNote(range: Ref, text: string | null): void {
    edit(this, (model) => looks.setNote(model, toArea(range), text));
  }

  /** Takes an `http`, `https` or `mailto` address, or a place in the workbook such as `#Rates!B2`. */
  setLink(range: Ref, target: string | null): void {
    edit(this, (model) => looks.setLink(model, toArea(range), target));
  }

  /** Sets what the user may enter. The rule's formulas are written for the range's top left cell. */
  setValidation(range: Ref, rule: Rule | null): void {
    edit(this, (model) => setValidation(model, [toArea(range)], rule));
  }

  /** Gives a range's header filter buttons, and hides the rows that fail a criterion. `null` removes the filter. */
  setFilter(range: Ref, criteria: readonly Criterion[] | null = []): void {
    edit(this, (model) => setFilter(model, toArea(range), criteria));
  }

  /** Inserts before the zero-based `index`. */
  insertRows(index: number, count: number = 1): void {
    shift(this, 'rows', index, count, 1);
  }

  deleteRows(index: number, count: number = 1): void {
    shift(this, 'rows', index, count, -1);
  }

  insertColumns(index: number, count: number = 1): void {
    shift(this, 'columns', index, count, 1);
  }

  deleteColumns(index: number, count: number = 1): void {
    shift(this, 'columns', index, count, -1);
  }

  get tables(): readonly SheetTable[] {
    return describeTables(modelOf(this));
  }

  /**
   * Makes a range a table, or changes the one table that it overlaps. `null` turns the overlapped tables back into
   * plain cells, and references to them into addresses.
   */
  setTable(range: Ref, table: TableOptions | null): void {
    const area = toArea(range);
    edit(this, (model) => (table === null ? convertToRanges(model, area) : setTable(model, area, table)));
  }

  /** Makes several edits one recalculation, event and undo step. If `edits` throws, they are rolled back. */
  batch(edits: () => void): void {
    this.workbook.batch(edits);
  }

  /** Undoes the workbook's latest step. Returns whether there was one. */
  undo(): boolean {
    return this.workbook.undo();
  }

  redo(): boolean {
    return this.workbook.redo();
  }

  /** Calls the listener after each change of this sheet, until the returned function is called. */
  subscribe(listener: (detail: ChangeDetail) => void): () => void {
    const { workbook, id } = modelOf(this);
    checkFunction('A listener', listener);
    return workbook.subscribe(listener, id);
  }

  /** Adds a function to the workbook. It overrides a built-in function of the same name. */
  defineFunction(name: string, implementation: CustomFunction): void {
    this.workbook.defineFunction(name, implementation);
  }

  /** Serializes the whole workbook. */
  toJSON(): SheetDocument {
    return this.workbook.toJSON();
  }

  /** Replaces the workbook's content, as one undo step. This sheet stays a part of it. */
  load(saved: SheetDocument | string): void {
    const { workbook, id } = modelOf(this);
    loadDocument(workbook, saved, id);
  }
}
