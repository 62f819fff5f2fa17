import { stringifyAddress } from '../../../formula/address.js';
import { areaOf } from '../../../formula/area.js';
import { isoDate } from '../../../formula/date-serial.js';
import type { Temporal, Value } from '../../../formula/value.js';
import type { Table } from '../../../formula/workbook-structure.js';
import type { SavedCell } from '../../../sheet/entries/saved-cell.js';
import { numberText } from '../../fields.js';
import { addressIn } from '../address-in.js';
import { corners } from '../content/ranges.js';
import type { SheetOutput } from '../content/sheet-output.js';
import { exportFormula } from '../formulas/export-formula.js';
import { FILE_ERRORS } from '../formulas/spell-formula.js';
import { xmlText } from '../package/xml-writer.js';
import { excelCode } from '../styles/excel-code.js';
import type { StylePlan } from '../styles/plan-styles.js';
import type { Numbering } from './numbering.js';

/** What the cells of all worksheets share. */
export interface SharedCells {
  readonly strings: Numbering;
  hasDynamicArrays: boolean;
}

/** Up to this many, a number's shortest form has all the digits that were typed. */
const EXACT_DIGITS = 15;

/** Shows a date or duration that has no format as the sheet does. */
function temporalCode(value: number, kind: Temporal): string | undefined {
  if (kind === 'duration' && !(value >= 0 && value < 1)) return '[h]:mm:ss';
  return isoDate(value)
    ?.replace(/\d+-\d+-\d+/, 'yyyy-mm-dd')
    .replace(/\d+:\d+:\d+/, 'hh:mm:ss');
}

/** Spells the cells of one worksheet in XML. */
export class CellWriter {
  readonly #output: SheetOutput;
  readonly #plan: StylePlan;
  readonly #shared: SharedCells;
  /** The tables that have a header, by its row. */
  readonly #headers: Map<number, Table[]> = new Map();

  constructor(output: SheetOutput, plan: StylePlan, shared: SharedCells) {
    this.#output = output;
    this.#plan = plan;
    this.#shared = shared;
    for (const table of output.scope.tables) {
      const { top } = table.area;
      if (table.sheet === output.model.id && table.hasHeader)
        this.#headers.set(top, [...(this.#headers.get(top) ?? []), table]);
    }
  }

  cell(row: number, column: number): string {
    const { model } = this.#output;
    const address = stringifyAddress(row, column);
    // Excel takes a table for damaged unless its header holds exactly the names of its columns, as text.
    const heading = this.#headingAt(row, column);
    const saved = heading === undefined ? model.saved(row, column) : false;
    const isFormula = typeof saved === 'string' && saved[0] === '=' && saved.length > 1;
    const [formula, mark] = isFormula ? this.#formula(saved, row, column) : ['', ''];
    let value = heading ?? model.value(row, column);
    // The text of a formula that Excel cannot hold is of more use than the error that it gives.
    if (isFormula && !formula && typeof value === 'object' && value) value = saved;
    const style = this.#styleOf(value, saved, row, column);
    const start = `<c r="${address}"${mark}${style ? ` s="${style}"` : ''}`;
    if (value === null) return formula ? `${start}>${formula}</c>` : `${start}/>`;
    const [type, text] = this.#spell(value, !!formula || saved === null, row, column);
    return `${start}${type && ` t="${type}"`}>${formula}<v>${text}</v></c>`;
  }

  #headingAt(row: number, column: number): string | undefined {
    const table = this.#headers.get(row)?.find(({ area }) => area.left <= column && column <= area.right);
    return table?.columns[column - table.area.left].name;
  }

  /** Its element, and the attribute that marks its cell as a dynamic array. Both are empty if Excel cannot hold it. */
  #formula(text: string, row: number, column: number): [element: string, mark: string] {
    const { model, scope, losses } = this.#output;
    const area = model.spillAt(row, column) ?? areaOf(row, column);
    const exported = exportFormula(text, area, scope, model.id);
    if (!exported) {
      losses.formulas.add(addressIn(scope.sheets, model.id, { row, column }));
      return ['', ''];
    }
    const isDynamic = exported.kind === 'dynamic';
    const attributes = exported.kind === 'ordinary' ? '' : ` t="array" ref="${corners(area)}"`;
    this.#shared.hasDynamicArrays ||= isDynamic;
    return [`<f${attributes}>${xmlText(exported.text)}</f>`, isDynamic ? ' cm="1"' : ''];
  }

  /** A number with no format that Excel knows gets one that shows it as the sheet does: as a date, or with its unit. */
  #styleOf(value: Value, saved: SavedCell, row: number, column: number): number {
    const { model } = this.#output;
    if (typeof value !== 'number') return this.#plan.styleAt(row, column);
    const kind = model.temporal(row, column);
    const implied = kind ? temporalCode(value, kind) : Array.isArray(saved) && model.formatOfAmount(saved[0]);
    const hasCode = !implied || excelCode(model.format(row, column) ?? '');
    return this.#plan.styleAt(row, column, hasCode ? undefined : implied);
  }

  #spell(
    value: Exclude<Value, null>,
    isResult: boolean,
    row: number,
    column: number,
  ): [type: string, text: string] {
    if (typeof value === 'boolean') return ['b', `${+value}`];
    if (typeof value === 'object') return ['e', FILE_ERRORS.includes(value.code) ? value.code : '#VALUE!'];
    if (typeof value === 'string')
      return isResult ? ['str', xmlText(value)] : ['s', `${this.#shared.strings.numberOf(value)}`];
    const digits = numberText(this.#output.model, value, row, column);
    return ['', digits.length > EXACT_DIGITS ? digits : `${value}`];
  }
}
