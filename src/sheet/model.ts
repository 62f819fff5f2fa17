import { stringifyAddress } from '../formula/address.js';
import { type Area, contains, type Position, WHOLE_SHEET } from '../formula/area.js';
import type { Visitor } from '../formula/context.js';
import type { Declaration } from '../formula/declaration.js';
import { Formula } from '../formula/syntax/formula.js';
import { FormulaCache } from '../formula/syntax/formula-cache.js';
import { FUNCTIONS } from '../formula/functions/index.js';
import { MAX_FILLED_CELLS } from '../formula/limits.js';
import { Summary } from '../formula/arithmetic/summary.js';
import type { Value } from '../formula/value.js';
import { checkInput, checkWidth, refuseOffSheet } from './arguments.js';
import { compileFormat } from './display/cell-format.js';
import { type Chunk, CHUNK_SIZE, OFFSET_MASK, PENDING } from './storage/chunk.js';
import { columnWidthIn, describeCell, TEXT_FORMAT } from './display/display.js';
import { type Entry, entryAt, numberEntry, typedEntry } from './entries/entry.js';
import type { WidthRun } from './range-state/layout.js';
import { isFormulaText } from './entries/read-input.js';
import { loadEntry, saveEntry } from './entries/save-entry.js';
import type { SavedCell } from './entries/saved-cell.js';
import { firstOffset, lastOffset, refuseFilledCells, type Store } from './storage/store.js';
import { Transactions } from './history/transactions.js';
import type { Cell, Input } from './types.js';

export type { Proposal } from './types.js';

/**
 * A sheet by rows and columns, for the element and the file readers. Reading gives up-to-date values, also in
 * the middle of a transaction. The writers are only for use inside one.
 */
export class Model extends Transactions {
  readonly formulas: FormulaCache = new FormulaCache();

  get filledCount(): number {
    return this.store.filled;
  }

  get customFunctions(): ReadonlyMap<string, Declaration> {
    return this.calculator.customFunctions;
  }

  declarationOf(name: string): Declaration | undefined {
    return this.customFunctions.get(name) ?? FUNCTIONS.get(name);
  }

  get #settled(): Store {
    this.calculator.settle();
    return this.store;
  }

  /** With `characters`, as it would look in a column of that width. */
  cell(row: number, column: number, characters?: number): Cell {
    return describeCell(this.#settled.chunkAt(row, column), row, column, this, characters);
  }

  value(row: number, column: number): Value {
    return this.#settled.chunkAt(row, column).value(row & OFFSET_MASK);
  }

  isFilled(row: number, column: number): boolean {
    return this.value(row, column) !== null;
  }

  isDate(row: number, column: number): boolean {
    return this.#settled.chunkAt(row, column).isDate(row & OFFSET_MASK);
  }

  /** The spilled array that covers a cell, the formula's own included. */
  spillAt(row: number, column: number): Area | undefined {
    this.calculator.settle();
    return this.calculator.spillAt(row, column);
  }

  /** How much of an area, from its top left, covers its filled cells. */
  extent(area: Area = WHOLE_SHEET): [rows: number, columns: number] {
    return this.#settled.extent(area);
  }

  /** Visits the filled cells, row by row. */
  each(area: Area, visit: Visitor): void {
    this.#settled.each(area, visit);
  }

  summarize(area: Area): Summary {
    const summary = new Summary();
    const last = area.left + this.extent(area)[1];
    for (let left = area.left; left < last; left++)
      this.store.summarize({ ...area, left, right: left }, summary);
    return summary;
  }

  format(row: number, column: number): string | undefined {
    return this.layout.format(row, column);
  }

  formatAreas(within?: Area): [Area, string][] {
    return this.layout.formatAreas(within);
  }

  /** In characters. */
  columnWidth(column: number): number {
    return columnWidthIn(this, column);
  }

  /** The widths that were set. */
  columnWidthRuns(): WidthRun[] {
    return this.layout.widthRuns();
  }

  entry(row: number, column: number): Entry {
    return entryAt(this.store.chunkAt(row, column), row & OFFSET_MASK);
  }

  /** Visits the entered cells, column by column, as they were before the first visit. */
  eachEntry(
    chunks: readonly Chunk[],
    area: Area,
    visit: (entry: Entry, row: number, column: number) => void,
  ): void {
    // A function that reads its sheet cannot write to it, and the calculation holds on to writable chunks.
    if (!this.calculator.busy) this.store.freeze();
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
    if (!(entry instanceof Formula)) return store.write(row, column, entry.value, entry.input, entry.isDate);
    const formula = this.formulas.copy(entry, row, column);
    const current = chunk.formula(offset);
    if (formula !== current && formula.key !== current?.key) store.write(row, column, PENDING, formula);
  }

  /** As if typed, in the model's locale. */
  setInput(row: number, column: number, input: Input): void {
    checkInput(input, row, column);
    this.setEntry(row, column, this.#readInput(input, row, column));
  }

  /** A formula that was written for `origin` is shifted as in a copy. */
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
    this.writableLayout.setFormat(area, format || undefined);
  }

  setColumnWidth(first: number, last: number, characters: number | undefined): void {
    if (characters !== undefined) checkWidth(characters);
    this.writableLayout.setWidth(first, last, characters);
  }

  /** Empties the cells, formats and widths. */
  reset(): void {
    this.clear(WHOLE_SHEET);
    this.setFormat(WHOLE_SHEET, undefined);
    this.setColumnWidth(0, WHOLE_SHEET.right, undefined);
  }

  #readInput(input: Input, row: number, column: number): Entry {
    if (typeof input === 'number') return numberEntry(input);
    if (typeof input !== 'string') return typeof input === 'object' ? (input?.text ?? null) : input;
    if (input && input[0] !== "'" && this.format(row, column) === TEXT_FORMAT) return input;
    return isFormulaText(input) ? this.#parse(input, row, column) : typedEntry(input, this.locale);
  }

  #parse(text: string, row: number, column: number, origin?: Position): Formula {
    const above = this.store.chunkAt(row - 1, column).formula((row - 1) & OFFSET_MASK);
    return this.formulas.parse(text, origin?.row ?? row, origin?.column ?? column, above);
  }
}
