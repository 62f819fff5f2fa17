import { quote } from '../../coerce.js';
import type { Context } from '../../context.js';
import type { Definition, Traits } from '../../declaration.js';
import { Union } from '../../union.js';
import { Matrix, type Operand, Reference, unwrap } from '../../value-grid.js';
import { CellError, fail, type Value } from '../../value.js';
import { findSheet } from '../../workbook-structure.js';
import { PASSES_DATES } from '../passes-dates.js';
import { cellInfo } from './cell.js';

const READS_POSITIONS: Traits = { readsPositions: true };
const NO_FORMULA = new CellError('#N/A', 'The cell holds no formula.');

function rangesIn(operand: Operand, code: '#VALUE!' | '#N/A'): readonly Reference[] {
  if (operand instanceof Union) return operand.parts;
  if (operand instanceof Reference) return [operand];
  if (operand instanceof CellError) throw operand;
  return fail(code, 'A reference to cells is needed, not a value.');
}

function mapCells(
  { top, left, rows, columns }: Reference,
  valueAt: (row: number, column: number) => Value,
): Operand {
  return unwrap(Matrix.build(rows, columns, (row, column) => valueAt(top + row, left + column)));
}

function sheetNumber(this: Context, operand?: Operand): number {
  const { structure } = this;
  const numberOf = (wanted: number): number => structure.sheets.findIndex(({ id }) => id === wanted) + 1;
  if (operand === undefined) return numberOf(this.sheet.id);
  if (typeof operand !== 'string') return numberOf(rangesIn(operand, '#N/A')[0].sheet.id);
  return numberOf(
    findSheet(structure, operand)?.id ?? fail('#N/A', `There is no sheet named ${quote(operand)}.`),
  );
}

function countSheets(this: Context, operand?: Operand): number {
  if (operand === undefined) return this.structure.sheets.length;
  return new Set(rangesIn(operand, '#N/A').map(({ sheet }) => sheet.id)).size;
}

function countAreas(operand: Operand): Value {
  return operand instanceof Union && operand.spansSheets ? operand : rangesIn(operand, '#VALUE!').length;
}

export const REFERENCE_INFO: Definition[] = [
  ['AREAS(reference:wholeReference)', 'The number of ranges in a reference.', countAreas],
  [
    'CELL(info:text, [reference:place])',
    'A fact about a cell, such as its "address", "contents", "format" or "width".',
    cellInfo,
    { ...READS_POSITIONS, ...PASSES_DATES },
  ],
  [
    'FORMULATEXT(reference:reference)',
    'The formula of a cell, as text.',
    (range: Reference): Operand =>
      mapCells(range, (row, column) => range.sheet.formulaText(row, column) ?? NO_FORMULA),
    READS_POSITIONS,
  ],
  [
    'ISFORMULA(reference:reference)',
    'Whether a cell holds a formula.',
    (range: Reference): Operand => mapCells(range, (row, column) => range.sheet.isFormula(row, column)),
  ],
  [
    'ISREF(value:raw)',
    'Whether a value is a reference to cells.',
    (operand: Operand): boolean =>
      operand instanceof Reference || (operand instanceof Union && !operand.spansSheets),
  ],
  [
    'SHEET([sheet:raw])',
    'The number of the sheet that a reference or a name gives, or of this one.',
    sheetNumber,
  ],
  ['SHEETS([reference:raw])', 'The number of sheets in a reference, or in the workbook.', countSheets],
];
