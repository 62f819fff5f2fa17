import { parseArea, stringifyAddress } from '../../../formula/address.js';
import { areaOf, contains, type Position, sizeOf } from '../../../formula/area.js';
import { MAX_FORMULA_LENGTH, MAX_TEXT_LENGTH } from '../../../formula/limits.js';
import type { Value } from '../../../formula/value.js';
import { savedText } from '../../../sheet/entries/saved-cell.js';
import type { SheetModel } from '../../../sheet/sheet-model.js';
import { checkSize } from '../../check-limit.js';
import type { Work } from '../../slices.js';
import { addressIn } from '../address-in.js';
import { confineToCell, fitOf, fitted } from '../formulas/confine-formula.js';
import { type FormulaImporter, Obstacle, TOO_LONG } from '../formulas/import-formula.js';
import type { ParsedFormula } from '../formulas/parsed-formula.js';
import type { Findings } from './findings.js';
import type { ValueReader } from './read-value.js';
import { SavedArray } from './saved-array.js';
import type { SavedResult } from './saved-results.js';
import type { WorkbookFile } from './workbook-file.js';
import type { FileCell } from './worksheet-part.js';

/** What the loaders of a file's worksheets share. */
export interface Loading {
  readonly file: WorkbookFile;
  readonly importer: FormulaImporter;
  readonly values: ValueReader;
  readonly findings: Findings;
  /** Those of the formulas that came in as formulas. */
  readonly results: SavedResult[];
}

const WHAT_IF_TABLE = new Obstacle('a what-if table');
const NO_TEXT = new Obstacle('a shared text that the file lacks');
const SMALLER_RESULT = new Obstacle('an array that is larger than their result');

/** Enters the cells of one worksheet, deciding for each between its formula and its saved value. */
export class CellLoader {
  /** The cells that hold text which reads as a number or date. */
  readonly numbersAsText: Position[] = [];
  readonly #loading: Loading;
  readonly #model: SheetModel;
  /** The first cell of each shared formula spells it for the rest. */
  readonly #shared: Map<string | undefined, { formula: string | Obstacle; origin: Position }> = new Map();
  readonly #arrays: SavedArray[] = [];
  /** By column. */
  readonly #latestArrays: SavedArray[] = [];
  readonly #frozenArrays: SavedArray[] = [];
  #arrayCells: number = 0;

  constructor(loading: Loading, model: SheetModel) {
    this.#loading = loading;
    this.#model = model;
  }

  add(cell: FileCell): void {
    const { row, column, formula, formulaAttributes } = cell;
    const value = this.#loading.values.value(cell);
    const array = this.#latestArrays[column];
    const kind = formulaAttributes?.t;
    // Some writers give the other cells of an array an empty formula.
    if (array && !formula && contains(array.area, row, column)) array.cells.push([cell, value]);
    else if ((kind === 'array' && formula) || kind === 'dataTable') this.#openArray(cell, value);
    else if (formula || kind === 'shared') this.#addFormula(cell, value);
    else this.#addConstant(cell, value);
  }

  /** An array formula comes in once all its results are read. */
  *enterArrays(): Work<void> {
    for (const array of this.#arrays) {
      const { anchor, cells } = array;
      const formula = this.#arrayFormula(array);
      if (formula instanceof Obstacle) {
        this.#freeze(anchor, cells[0][1], formula);
        for (const [cell, value] of cells.slice(1)) this.#addConstant(cell, value);
        this.#frozenArrays.push(array);
      } else {
        this.#model.setSaved(anchor.row, anchor.column, formula);
        for (const [cell, value] of cells) this.#expect(cell, value);
      }
      yield 0;
    }
  }

  /** `A1#` needs an array in A1, so the saved values of one that formulas refer to become a constant array. */
  restoreSpills(): void {
    for (const array of this.#frozenArrays) {
      const { row, column } = array.anchor;
      const formula =
        this.#loading.importer.spillAnchors.has(stringifyAddress(row, column)) && array.asConstant();
      if (!formula) continue;
      this.#model.clear(array.area);
      this.#model.setSaved(row, column, formula);
    }
  }

  #addConstant(cell: FileCell, value: Value): void {
    const { row, column, style } = cell;
    const { values, file } = this.#loading;
    if (value === null) return;
    this.#model.setSaved(row, column, values.entry(value, cell));
    const isSuspect =
      typeof value === 'string' && /\p{Nd}/u.test(value) && file.styles.cellStyle(style).format !== '@';
    if (isSuspect && this.#model.looksNumeric(value)) this.numbersAsText.push({ row, column });
  }

  #addFormula(cell: FileCell, value: Value): void {
    const { row, column, formula: text } = cell;
    const { t: kind, si: group } = cell.formulaAttributes ?? {};
    const { scope } = this.#loading.importer;
    const shared = text ? undefined : this.#shared.get(group);
    const formula = text
      ? this.#translate(text, (parsed) => confineToCell(parsed, scope, this.#model.id))
      : (shared?.formula ?? NO_TEXT);
    if (kind === 'shared' && text) this.#shared.set(group, { formula, origin: { row, column } });
    if (formula instanceof Obstacle) return this.#freeze(cell, value, formula);
    this.#model.setSaved(row, column, formula, shared?.origin);
    this.#expect(cell, value);
  }

  #openArray(cell: FileCell, value: Value): void {
    const { row, column } = cell;
    const given = parseArea(cell.formulaAttributes?.ref ?? '');
    const area = given?.top === row && given.left === column ? given : areaOf(row, column);
    this.#arrayCells += sizeOf(area);
    checkSize('The worksheet', 0, 0, this.#arrayCells);
    const array = new SavedArray(area);
    array.cells.push([cell, value]);
    this.#arrays.push(array);
    for (let each = area.left; each <= area.right; each++) this.#latestArrays[each] = array;
  }

  #arrayFormula(array: SavedArray): string | Obstacle {
    const { formula, formulaAttributes, spills } = array.anchor;
    const { scope, isAlone } = this.#loading.importer;
    if (formulaAttributes?.t === 'dataTable') return WHAT_IF_TABLE;
    return this.#translate(formula!, (parsed) => {
      const fit = spills ? 'exact' : fitOf(parsed, array.area, scope, this.#model.id);
      if (fit === 'exact') return parsed.text;
      // A lone sheet has always come in with the saved values of these.
      if (fit === 'smaller' && isAlone) return SMALLER_RESULT;
      return fitted(parsed.text, array.area, fit === 'smaller' || (fit === 'unknown' && array.looksFilled));
    });
  }

  #translate(text: string, confine: (parsed: ParsedFormula) => string | Obstacle): string | Obstacle {
    const parsed = this.#loading.importer.translate(text, this.#model.id);
    const formula = parsed instanceof Obstacle ? parsed : confine(parsed);
    return typeof formula === 'string' && formula.length > MAX_FORMULA_LENGTH ? TOO_LONG : formula;
  }

  #freeze(cell: FileCell, value: Value, { cause }: Obstacle): void {
    const { importer, findings, values } = this.#loading;
    const { row, column, formula } = cell;
    findings.freeze(addressIn(importer.scope.sheets, this.#model.id, cell), cause, value !== null);
    if (value !== null) this.#model.setSaved(row, column, values.entry(value, cell));
    else if (formula)
      this.#model.setSaved(row, column, savedText(`=${formula}`.slice(0, MAX_TEXT_LENGTH - 1)));
  }

  #expect({ row, column }: FileCell, value: Value): void {
    if (value !== null) this.#loading.results.push({ model: this.#model, row, column, value });
  }
}
