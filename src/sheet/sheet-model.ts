import { stringifyAddress } from '../formula/address.js';
import { type Area, contains, type Position, WHOLE_SHEET } from '../formula/area.js';
import { Summary } from '../formula/arithmetic/summary.js';
import type { Declaration } from '../formula/declaration.js';
import { MAX_FILLED_CELLS } from '../formula/limits.js';
import { looksNumeric } from '../formula/reading/looks-numeric.js';
import type { Visitor } from '../formula/sheet-reader.js';
import type { FormulaCache } from '../formula/syntax/formula-cache.js';
import { Formula } from '../formula/syntax/formula.js';
import type { Temporal, Value } from '../formula/value.js';
import type { SheetTab } from '../formula/workbook-structure.js';
import { checkInput, checkWidth, refuseOffSheet } from './arguments.js';
import { compileFormat } from './display/cell-format.js';
import { columnWidthIn, describeCell } from './display/display.js';
import { formatOfAmount } from './display/format-codes.js';
import { entryFor } from './entries/entry-for.js';
import { type Entry, entryAt, numberEntry, temporalOf } from './entries/entry.js';
import { isFormulaText } from './entries/read-input.js';
import { loadEntry, saveEntry } from './entries/save-entry.js';
import type { SavedCell } from './entries/saved-cell.js';
import type { Approve, Transactions } from './history/transactions.js';
import { RangeState } from './range-state/range-state.js';
import { type Chunk, CHUNK_SIZE, OFFSET_MASK, PENDING } from './storage/chunk.js';
import { firstOffset, lastOffset, refuseFilledCells, type Store } from './storage/store.js';
import type { Cell, Input } from './types.js';
import type { WorkbookModel } from './workbook/workbook-model.js';
import type { SheetState } from './workbook/workbook-state.js';

/** The internal API behind a `Sheet`. Reads are up to date even during a transaction, and writes require one. */
export class SheetModel {
  readonly workbook: WorkbookModel;
  readonly id: number;
  readonly #transactions: Transactions;
  #state: SheetState;

  constructor(workbook: WorkbookModel, id: number, transactions: Transactions) {
    this.workbook = workbook;
    this.id = id;
    this.#transactions = transactions;
    this.#state = transactions.state.sheet(id);
  }

  /** Call after the workbook adopts a draft. */
  refresh(): void {
    this.#state = this.#transactions.state.sheet(this.id);
  }

  /** `undefined` once the sheet is deleted. */
  get tab(): SheetTab | undefined {
    return this.workbook.structure.sheets.find(({ id }) => id === this.id);
  }

  get name(): string {
    return this.tab?.name ?? this.#state.lastName;
  }

  get hidden(): boolean {
    return this.tab?.hidden ?? false;
  }

  get store(): Store {
    return this.#state.store;
  }

  get formulas(): FormulaCache {
    return this.#state.formulas;
  }

  get rangeState(): RangeState {
    return this.#state.rangeState;
  }

  set rangeState(rangeState: RangeState) {
    this.#transactions.state.setRangeState(this.id, rangeState);
  }

  get locale(): string {
    return this.workbook.settings.locale;
  }

  set locale(locale: string) {
    this.workbook.settings.locale = locale;
  }

  get maxDisplayWidth(): number | 'auto' {
    return this.workbook.settings.maxDisplayWidth;
  }

  set maxDisplayWidth(width: number | 'auto') {
    this.workbook.settings.maxDisplayWidth = width;
  }

  get filledCount(): number {
    return this.store.filled;
  }

  declarationOf(name: string): Declaration | undefined {
    return this.workbook.declarationOf(name);
  }

  /** This and `formatOfAmount` are methods so that the xlsx script need not bundle the input parser. */
  looksNumeric(text: string): boolean {
    return looksNumeric(text, this.locale);
  }

  formatOfAmount(input: string): string | undefined {
    return formatOfAmount(input, this.locale);
  }

  /** See `Transactions.transact`. Throws if the sheet is deleted. */
  transact(source: string, edits: () => void, approve?: Approve): boolean {
    return this.workbook.transact(
      source,
      () => {
        if (!this.tab) throw new Error(`The sheet "${this.name}" is no longer in its workbook.`);
        edits();
      },
      approve,
    );
  }

  get #calculatedStore(): Store {
    this.#transactions.recalculate();
    return this.store;
  }

  /** `characters` and `format` override the column's width and the cell's format. */
  cell(row: number, column: number, characters?: number, format?: string): Cell {
    return describeCell(this.#calculatedStore.chunkAt(row, column), row, column, this, characters, format);
  }

  value(row: number, column: number): Value {
    return this.#calculatedStore.chunkAt(row, column).value(row & OFFSET_MASK);
  }

  isFilled(row: number, column: number): boolean {
    return this.value(row, column) !== null;
  }

  isDate(row: number, column: number): boolean {
    return this.#calculatedStore.chunkAt(row, column).isDate(row & OFFSET_MASK);
  }

  temporal(row: number, column: number): Temporal | undefined {
    return this.#calculatedStore.chunkAt(row, column).temporal(row & OFFSET_MASK);
  }

  /** The spilled array that covers a cell, the formula's own included. */
  spillAt(row: number, column: number): Area | undefined {
    const { calculator } = this.workbook;
    calculator.recalculate();
    return calculator.spillAt(this.id, row, column);
  }

  /** The size, from the area's top left, that covers its filled cells. */
  extent(area: Area = WHOLE_SHEET): [rows: number, columns: number] {
    return this.#calculatedStore.extent(area);
  }

  /** Visits the filled cells, row by row. */
  each(area: Area, visit: Visitor): void {
    this.#calculatedStore.each(area, visit);
  }

  summarize(area: Area, summary: Summary = new Summary(this.workbook.arithmetic)): Summary {
    const last = area.left + this.extent(area)[1];
    for (let left = area.left; left < last; left++)
      this.store.summarize({ ...area, left, right: left }, summary);
    return summary;
  }

  format(row: number, column: number): string | undefined {
    return this.rangeState.get('formats').at(row, column);
  }

  /** In characters. */
  columnWidth(column: number): number {
    return columnWidthIn(this, column);
  }

  entry(row: number, column: number): Entry {
    return entryAt(this.store.chunkAt(row, column), row & OFFSET_MASK);
  }

  /** Visits the entries column by column, in a snapshot, so `visit` may write. */
  eachEntry(
    chunks: readonly Chunk[],
    area: Area,
    visit: (entry: Entry, row: number, column: number) => void,
  ): void {
    // A calculation holds writable chunks, and a function that it calls cannot write anyway.
    if (!this.#transactions.state.calculator.busy) this.store.freeze();
    for (const chunk of chunks) {
      const last = lastOffset(chunk, area);
      for (let offset = firstOffset(chunk, area); offset <= last; offset++) {
        const entry = entryAt(chunk, offset);
        if (entry !== null) visit(entry, chunk.top + offset, chunk.column);
      }
    }
  }

  saved(row: number, column: number): SavedCell {
    return saveEntry(this.entry(row, column), row, column);
  }

  /** A formula's relative references move with it, as in a copy. */
  setEntry(row: number, column: number, entry: Entry): void {
    const { store } = this;
    const chunk = store.chunkAt(row, column);
    const offset = row & OFFSET_MASK;
    if (entry === null) {
      if (chunk.isEntered(offset)) store.write(row, column, null);
      return;
    }
    if (!contains(WHOLE_SHEET, row, column)) refuseOffSheet();
    if (store.filled >= MAX_FILLED_CELLS && !chunk.kinds[offset]) refuseFilledCells();
    if (typeof entry !== 'object') return store.write(row, column, entry);
    if (!(entry instanceof Formula))
      return store.write(row, column, entry.value, entry.input, temporalOf(entry));
    const formula = this.formulas.copy(entry, row, column);
    const current = chunk.formula(offset);
    if (!formula.equals(current)) store.write(row, column, PENDING, formula);
  }

  /** Enters an input as if it were typed. */
  setInput(row: number, column: number, input: Input): void {
    checkInput(input, row, column);
    const parse = (formula: string): Formula => this.#parse(formula, row, column);
    this.setEntry(row, column, entryFor(input, this.format(row, column), this, parse));
  }

  /** A formula written for `origin` is adjusted as in a copy. */
  setSaved(row: number, column: number, saved: SavedCell, origin?: Position): void {
    if (typeof saved === 'number') return this.setEntry(row, column, numberEntry(saved));
    const entry = loadEntry(saved, () => stringifyAddress(row, column));
    const isFormula = typeof saved === 'string' && isFormulaText(saved);
    this.setEntry(row, column, isFormula ? this.#parse(saved, row, column, origin) : entry);
  }

  clear(area: Area): void {
    for (const chunk of this.store.chunksIn(area)) {
      const first = firstOffset(chunk, area);
      const last = lastOffset(chunk, area);
      if (last - first + 1 === CHUNK_SIZE) this.store.drop(chunk);
      else
        for (let offset = first; offset <= last; offset++)
          this.setEntry(chunk.top + offset, chunk.column, null);
    }
  }

  setFormat(area: Area, format: string | undefined): void {
    if (format) compileFormat(format, this.locale);
    this.rangeState = this.rangeState.update('formats', (formats) => formats.set(area, format || undefined));
  }

  setColumnWidth(first: number, last: number, characters: number | undefined): void {
    if (characters !== undefined) checkWidth(characters);
    this.rangeState = this.rangeState.update('widths', (widths) => widths.set(first, last, characters));
  }

  /** Clears the cells and the range state. */
  reset(): void {
    this.clear(WHOLE_SHEET);
    this.rangeState = RangeState.EMPTY;
  }

  #parse(text: string, row: number, column: number, origin?: Position): Formula {
    const above = this.store.formulaAt(row - 1, column);
    return this.formulas.parse(text, origin?.row ?? row, origin?.column ?? column, above);
  }
}
