import { parseArea, stringifyAddress } from '../../formula/address.js';
import { areaOf, heightOf, type Position, widthOf } from '../../formula/area.js';
import { limitText } from '../../formula/limits.js';
import { readDateText } from '../../formula/reading/read-date.js';
import { type SavedCell, savedText } from '../../sheet/entries/saved-cell.js';
import { checkSize } from '../check-limit.js';
import { YEAR_LAST } from '../csv/notation.js';
import { plainNumber } from '../csv/read-field.js';
import { IDENTIFIER, isForeignNumber } from '../fields.js';
import type { XlsxReadOptions } from '../xlsx-support.js';
import { FormulaImporter } from './import-formula.js';
import { readValue } from './read-value.js';
import type { Workbook } from './read-workbook.js';
import type { FileCell } from './read-worksheet.js';
import { unescapeText } from './xml.js';

type PlacedCell = [row: number, column: number, saved: SavedCell, origin?: Position];

/** How many items a warning names. */
const EXAMPLES = 5;

export function listSome(items: string[]): string {
  const rest = items.length > EXAMPLES ? ` and ${limitText(items.length - EXAMPLES)} more` : '';
  return items.slice(0, EXAMPLES).join(', ') + rest;
}

function looksNumeric(text: string): boolean {
  if (text.length > 40 || !/[\d\uff10-\uff19]/.test(text) || IDENTIFIER.test(text)) return false;
  return (
    isForeignNumber(plainNumber(text)) || YEAR_LAST.test(text) || (/\d{4}/.test(text) && !!readDateText(text))
  );
}

/** Decides for each cell between its formula and its saved value. */
export class CellCollector {
  readonly cells: PlacedCell[] = [];
  readonly #workbook: Workbook;
  readonly #locale: string;
  readonly #importer: FormulaImporter;
  /** The first cell of each shared formula spells it for the rest. */
  readonly #shared: Map<string | undefined, { formula: string | undefined; origin: Position }> = new Map();
  /** For each column, the last row that an array formula fills. */
  readonly #filledTo: number[] = [];
  #arrayCells: number = 0;
  readonly #replaced: string[] = [];
  readonly #valueless: string[] = [];
  /** The cells that hold text which reads as a number or date. */
  readonly numbersAsText: string[] = [];

  constructor(workbook: Workbook, { locale, declarationOf }: XlsxReadOptions) {
    this.#workbook = workbook;
    this.#locale = locale;
    this.#importer = new FormulaImporter(workbook, declarationOf);
  }

  add(cell: FileCell): void {
    const { row, column } = cell;
    // Some writers give the other cells of an array an empty formula.
    if (this.#filledTo[column] >= row && !cell.formula) return;
    const hasFormula = cell.formula || cell.formulaAttributes?.t;
    if (hasFormula && this.#addFormula(cell)) return;
    let saved = readValue(cell, this.#workbook, this.#locale);
    if (hasFormula) {
      const isValueless = saved === null;
      (isValueless ? this.#valueless : this.#replaced).push(stringifyAddress(row, column));
      if (isValueless && cell.formula) saved = savedText(`=${cell.formula}`);
    }
    if (typeof saved === 'string' && cell.format !== '@' && looksNumeric(saved))
      this.numbersAsText.push(stringifyAddress(row, column));
    if (saved !== null) this.cells.push([row, column, saved]);
  }

  get warnings(): string[] {
    const cause = 'Formulas that use another sheet, a table or an unknown function or name';
    return [
      this.#replaced.length && `${cause} came in as their saved values: ${listSome(this.#replaced)}.`,
      this.#valueless.length &&
        `${cause}, and have no saved value, came in as text: ${listSome(this.#valueless)}.`,
    ].filter((warning) => typeof warning === 'string');
  }

  #addFormula({ row, column, formula: text, formulaAttributes = {}, spills }: FileCell): boolean {
    const { t: kind, si: group, ref = '' } = formulaAttributes;
    const array = kind === 'array' && (parseArea(ref) ?? areaOf(row, column));
    const extent = array ? (spills ? 'spill' : array) : 'cell';
    const own = text ? this.#importer.translate(unescapeText(text), extent) : undefined;
    if (kind === 'shared' && text) this.#shared.set(group, { formula: own, origin: { row, column } });
    const shared = kind === 'shared' && !text ? this.#shared.get(group) : undefined;
    const formula = own ?? shared?.formula;
    if (!formula) return false;
    this.cells.push([row, column, formula, shared?.origin]);
    if (array && array.top === row && array.left === column) {
      checkSize('The worksheet', 0, 0, (this.#arrayCells += heightOf(array) * widthOf(array)));
      for (let each = array.left; each <= array.right; each++) this.#filledTo[each] = array.bottom;
    }
    return true;
  }
}
