import { parseArea, stringifyAddress } from '../../../formula/address.js';
import { areaOf, contains, type Position, sizeOf } from '../../../formula/area.js';
import { MAX_FORMULA_LENGTH, MAX_TEXT_LENGTH } from '../../../formula/limits.js';
import type { Value } from '../../../formula/value.js';
import { savedText } from '../../../sheet/entries/saved-cell.js';
import type { SheetModel } from '../../../sheet/sheet-model.js';
import { checkSize } from '../../check-limit.js';
import type { SlicedWork } from '../../slices.js';
import { cellLabel } from '../cell-label.js';
import { type FormulaImporter, TOO_LONG, Unsupported } from '../formulas/import-formula.js';
import { fitToArea, resultFit, withIntersections } from '../formulas/legacy-formulas.js';
import type { ParsedFormula } from '../formulas/parsed-formula.js';
import { CachedArray } from './cached-array.js';
import type { CachedResult } from './cached-results.js';
import type { ImportReport } from './import-report.js';
import type { ValueReader } from './value-reader.js';
import type { WorkbookFile } from './workbook-file.js';
import type { FileCell } from './worksheet-part.js';

/** The state shared by all the worksheets of one import. */
export interface ImportContext {
  readonly file: WorkbookFile;
  readonly importer: FormulaImporter;
  readonly values: ValueReader;
  readonly report: ImportReport;
  /** The cached results of the formulas that were imported, to compare with ours. */
  readonly results: CachedResult[];
}

const WHAT_IF_TABLE = new Unsupported('a what-if table');
const NO_SHARED_FORMULA = new Unsupported('a shared text that the file lacks');
const SMALLER_RESULT = new Unsupported('an array that is larger than their result');

/** Loads the cells of one worksheet. A formula that is unsupported is replaced by its cached value. */
export class CellLoader {
  readonly numbersAsText: Position[] = [];
  readonly #importing: ImportContext;
  readonly #model: SheetModel;
  /** The master cell of each shared formula, by `si`. Only that cell has the formula's text. */
  readonly #masters: Map<string | undefined, { formula: string | Unsupported; origin: Position }> = new Map();
  readonly #arrays: CachedArray[] = [];
  readonly #arrayByColumn: CachedArray[] = [];
  readonly #unsupportedArrays: CachedArray[] = [];
  #arrayCells: number = 0;

  constructor(importing: ImportContext, model: SheetModel) {
    this.#importing = importing;
    this.#model = model;
  }

  add(cell: FileCell): void {
    const { row, column, formula, formulaAttributes } = cell;
    const value = this.#importing.values.value(cell);
    const array = this.#arrayByColumn[column];
    const kind = formulaAttributes?.t;
    // Some writers give the other cells of an array an empty formula.
    if (array && !formula && contains(array.area, row, column)) array.cells.push([cell, value]);
    else if ((kind === 'array' && formula) || kind === 'dataTable') this.#openArray(cell, value);
    else if (formula || kind === 'shared') this.#addFormula(cell, value);
    else this.#addConstant(cell, value);
  }

  /** Call after the last cell, since an array formula needs all its cached results. */
  *loadArrays(): SlicedWork<void> {
    for (const array of this.#arrays) {
      const { anchor, cells } = array;
      const formula = this.#arrayFormula(array);
      if (formula instanceof Unsupported) {
        this.#addUnsupported(anchor, cells[0][1], formula);
        for (const [cell, value] of cells.slice(1)) this.#addConstant(cell, value);
        this.#unsupportedArrays.push(array);
      } else {
        this.#model.setSaved(anchor.row, anchor.column, formula);
        for (const [cell, value] of cells) this.#addCachedResult(cell, value);
      }
      yield 0;
    }
  }

  /** `A1#` needs an array in A1, so an unsupported array formula that is referred to becomes an array constant. */
  restoreSpills(): void {
    for (const array of this.#unsupportedArrays) {
      const { row, column } = array.anchor;
      const formula =
        this.#importing.importer.spillAnchors.has(stringifyAddress(row, column)) && array.asConstant();
      if (!formula) continue;
      this.#model.clear(array.area);
      this.#model.setSaved(row, column, formula);
    }
  }

  #addConstant(cell: FileCell, value: Value): void {
    const { row, column, style } = cell;
    const { values, file } = this.#importing;
    if (value === null) return;
    this.#model.setSaved(row, column, values.entry(value, cell));
    const isSuspect =
      typeof value === 'string' && /\p{Nd}/u.test(value) && file.styles.cellStyle(style).format !== '@';
    if (isSuspect && this.#model.looksNumeric(value)) this.numbersAsText.push({ row, column });
  }

  #addFormula(cell: FileCell, value: Value): void {
    const { row, column, formula: text } = cell;
    const { t: kind, si: group } = cell.formulaAttributes ?? {};
    const { symbols } = this.#importing.importer;
    const shared = text ? undefined : this.#masters.get(group);
    const formula = text
      ? this.#translate(text, (parsed) => withIntersections(parsed, symbols, this.#model.id))
      : (shared?.formula ?? NO_SHARED_FORMULA);
    if (kind === 'shared' && text) this.#masters.set(group, { formula, origin: { row, column } });
    if (formula instanceof Unsupported) return this.#addUnsupported(cell, value, formula);
    this.#model.setSaved(row, column, formula, shared?.origin);
    this.#addCachedResult(cell, value);
  }

  #openArray(cell: FileCell, value: Value): void {
    const { row, column } = cell;
    const given = parseArea(cell.formulaAttributes?.ref ?? '');
    const area = given?.top === row && given.left === column ? given : areaOf(row, column);
    this.#arrayCells += sizeOf(area);
    checkSize('The worksheet', 0, 0, this.#arrayCells);
    const array = new CachedArray(area);
    array.cells.push([cell, value]);
    this.#arrays.push(array);
    for (let each = area.left; each <= area.right; each++) this.#arrayByColumn[each] = array;
  }

  #arrayFormula(array: CachedArray): string | Unsupported {
    const { formula, formulaAttributes, isDynamic } = array.anchor;
    const { symbols, isSingleSheet } = this.#importing.importer;
    if (formulaAttributes?.t === 'dataTable') return WHAT_IF_TABLE;
    return this.#translate(formula!, (parsed) => {
      const fit = isDynamic ? 'exact' : resultFit(parsed, array.area, symbols, this.#model.id);
      if (fit === 'exact') return parsed.text;
      // A single-sheet import falls back on the cached values.
      if (fit === 'smaller' && isSingleSheet) return SMALLER_RESULT;
      const fills = fit === 'smaller' || (fit === 'unknown' && array.looksFilled);
      return fitToArea(parsed.text, array.area, fills);
    });
  }

  #translate(text: string, adapt: (parsed: ParsedFormula) => string | Unsupported): string | Unsupported {
    const parsed = this.#importing.importer.translate(text, this.#model.id);
    const formula = parsed instanceof Unsupported ? parsed : adapt(parsed);
    return typeof formula === 'string' && formula.length > MAX_FORMULA_LENGTH ? TOO_LONG : formula;
  }

  #addUnsupported(cell: FileCell, value: Value, { cause }: Unsupported): void {
    const { importer, report, values } = this.#importing;
    const { row, column, formula } = cell;
    report.addUnsupported(cellLabel(importer.symbols.sheets, this.#model.id, cell), cause, value !== null);
    if (value !== null) this.#model.setSaved(row, column, values.entry(value, cell));
    else if (formula)
      this.#model.setSaved(row, column, savedText(`=${formula}`.slice(0, MAX_TEXT_LENGTH - 1)));
  }

  #addCachedResult({ row, column }: FileCell, value: Value): void {
    if (value !== null) this.#importing.results.push({ model: this.#model, row, column, value });
  }
}
