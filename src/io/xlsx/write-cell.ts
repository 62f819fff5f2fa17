import { stringifyAddress } from '../../formula/address.js';
import { type Area, areaOf } from '../../formula/area.js';
import { isoDate } from '../../formula/date-serial.js';
import { ERROR_CODES, type Value } from '../../formula/value.js';
import type { Model } from '../../sheet/model.js';
import { isFormulaText } from '../../sheet/entries/read-input.js';
import { numberText } from '../fields.js';
import { excelCode } from './excel-code.js';
import { exportFormula } from './export-formula.js';
import { Numbering } from './package-parts.js';
import { escapeText } from './xml.js';

/** A file can hold only the errors that ERROR.TYPE has always known. */
const FILE_ERRORS: readonly string[] = ERROR_CODES.slice(0, 7);

/** Shows a date that has no format as the sheet does. */
function dateCode(serial: number): string | undefined {
  return isoDate(serial)
    ?.replace(/\d+-\d+-\d+/, 'yyyy-mm-dd')
    .replace(/\d+:\d+:\d+/, 'hh:mm:ss');
}

/** Spells cells in XML, and gathers the texts and formats that they refer to by number. */
export class CellWriter {
  readonly strings: Numbering = new Numbering();
  readonly codes: Numbering = new Numbering();
  hasArrays: boolean = false;
  readonly #model: Model;
  readonly #styles: Map<string | undefined, number> = new Map([[undefined, 0]]);

  constructor(model: Model) {
    this.#model = model;
  }

  styleOf(format: string | undefined): number {
    if (!this.#styles.has(format)) {
      const code = excelCode(format!);
      this.#styles.set(format, code ? this.codes.numberOf(code) + 1 : 0);
    }
    return this.#styles.get(format)!;
  }

  cell(row: number, column: number): string {
    const model = this.#model;
    let value = model.value(row, column);
    const saved = model.saved(row, column);
    let formula = '';
    let attributes = '';
    if (typeof saved === 'string' && isFormulaText(saved)) {
      const exported = exportFormula(saved, (name) =>
        model.customFunctions.has(name) ? undefined : model.declarationOf(name),
      );
      const spill = model.spillAt(row, column);
      if (exported) {
        const array = spill ?? (exported.usesArrays ? areaOf(row, column) : undefined);
        formula = `<f${array ? ` t="array" ref="${corners(array)}"` : ''}>${escapeText(exported.text)}</f>`;
        if (array) attributes = ' cm="1"';
        this.hasArrays ||= !!array;
      } else if (typeof value === 'object' && value) {
        // Its text is of more use than the error that it gives.
        value = saved;
      }
    }
    const isDate = typeof value === 'number' && model.isDate(row, column);
    const style =
      this.styleOf(model.format(row, column)) || (isDate && this.styleOf(dateCode(value as number)));
    if (style) attributes += ` s="${style}"`;
    const start = `<c r="${stringifyAddress(row, column)}"${attributes}`;
    if (value === null) return formula ? `${start}>${formula}</c>` : `${start}/>`;
    const [type, text] = this.#spell(value, !!formula || saved === null, row, column);
    return `${start}${type && ` t="${type}"`}>${formula}<v>${text}</v></c>`;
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
      return isResult ? ['str', escapeText(value)] : ['s', `${this.strings.numberOf(value)}`];
    const digits = numberText(this.#model, value, row, column);
    return ['', digits.length > 15 ? digits : `${value}`];
  }
}

/** Unlike `stringifyArea`, never `A:A`, which is not allowed here. */
export function corners({ top, left, bottom, right }: Area): string {
  return [...new Set([stringifyAddress(top, left), stringifyAddress(bottom, right)])].join(':');
}
