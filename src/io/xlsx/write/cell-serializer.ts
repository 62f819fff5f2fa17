import { stringifyAddress } from '../../../formula/address.js';
import { areaOf } from '../../../formula/area.js';
import { isoDate } from '../../../formula/date-serial.js';
import type { Temporal, Value } from '../../../formula/value.js';
import type { Table } from '../../../formula/workbook-structure.js';
import type { SavedCell } from '../../../sheet/entries/saved-cell.js';
import { numberText } from '../../fields.js';
import { cellLabel } from '../cell-label.js';
import { toRef } from '../content/ranges.js';
import type { WriteContext } from '../content/write-context.js';
import { exportFormula } from '../formulas/export-formula.js';
import { XLSX_ERROR_CODES } from '../formulas/serialize-formula.js';
import { xmlText } from '../package/xml-writer.js';
import { excelCode } from '../styles/excel-code.js';
import type { StylePlan } from '../styles/style-plan.js';
import type { StringPool } from './string-pool.js';

/** Accumulates across all the worksheets of an export. */
export interface SharedCellData {
  readonly strings: StringPool;
  hasDynamicArrays: boolean;
}

/** Up to this many digits, a number's shortest form has every digit that was typed. */
const EXACT_DIGITS = 15;

/** The format code that matches how the sheet shows an unformatted date or duration. */
function temporalCode(value: number, kind: Temporal): string | undefined {
  if (kind === 'duration' && !(value >= 0 && value < 1)) return '[h]:mm:ss';
  return isoDate(value)
    ?.replace(/\d+-\d+-\d+/, 'yyyy-mm-dd')
    .replace(/\d+:\d+:\d+/, 'hh:mm:ss');
}

export class CellSerializer {
  readonly #context: WriteContext;
  readonly #plan: StylePlan;
  readonly #shared: SharedCellData;
  /** Tables by their header row. */
  readonly #headers: Map<number, Table[]> = new Map();

  constructor(context: WriteContext, plan: StylePlan, shared: SharedCellData) {
    this.#context = context;
    this.#plan = plan;
    this.#shared = shared;
    for (const table of context.symbols.tables) {
      const { top } = table.area;
      if (table.sheet === context.model.id && table.hasHeader)
        this.#headers.set(top, [...(this.#headers.get(top) ?? []), table]);
    }
  }

  cell(row: number, column: number): string {
    const { model } = this.#context;
    const address = stringifyAddress(row, column);
    // Excel treats a table as corrupt unless its header cells hold exactly its column names, as text.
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
    const [type, text] = this.#serialize(value, !!formula || saved === null, row, column);
    return `${start}${type && ` t="${type}"`}>${formula}<v>${text}</v></c>`;
  }

  #headingAt(row: number, column: number): string | undefined {
    const table = this.#headers.get(row)?.find(({ area }) => area.left <= column && column <= area.right);
    return table?.columns[column - table.area.left].name;
  }

  /** The `f` element, and the `cm` attribute of a dynamic array. Both are empty if Excel cannot hold the formula. */
  #formula(text: string, row: number, column: number): [element: string, mark: string] {
    const { model, symbols, report } = this.#context;
    const area = model.spillAt(row, column) ?? areaOf(row, column);
    const exported = exportFormula(text, area, symbols, model.id);
    if (!exported) {
      report.formulas.add(cellLabel(symbols.sheets, model.id, { row, column }));
      return ['', ''];
    }
    const isDynamic = exported.kind === 'dynamic';
    const attributes = exported.kind === 'ordinary' ? '' : ` t="array" ref="${toRef(area)}"`;
    this.#shared.hasDynamicArrays ||= isDynamic;
    return [`<f${attributes}>${xmlText(exported.text)}</f>`, isDynamic ? ' cm="1"' : ''];
  }

  /** A date or an amount with a unit gets a format that shows it as the sheet does, unless it has one Excel knows. */
  #styleOf(value: Value, saved: SavedCell, row: number, column: number): number {
    const { model } = this.#context;
    if (typeof value !== 'number') return this.#plan.styleAt(row, column);
    const kind = model.temporal(row, column);
    const implied = kind ? temporalCode(value, kind) : Array.isArray(saved) && model.formatOfAmount(saved[0]);
    const hasCode = !implied || excelCode(model.format(row, column) ?? '');
    return this.#plan.styleAt(row, column, hasCode ? undefined : implied);
  }

  #serialize(
    value: Exclude<Value, null>,
    isResult: boolean,
    row: number,
    column: number,
  ): [type: string, text: string] {
    if (typeof value === 'boolean') return ['b', `${+value}`];
    if (typeof value === 'object')
      return ['e', XLSX_ERROR_CODES.includes(value.code) ? value.code : '#VALUE!'];
    if (typeof value === 'string')
      return isResult ? ['str', xmlText(value)] : ['s', `${this.#shared.strings.intern(value)}`];
    const digits = numberText(this.#context.model, value, row, column);
    return ['', digits.length > EXACT_DIGITS ? digits : `${value}`];
  }
}
