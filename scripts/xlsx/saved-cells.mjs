// The cells of an xlsx file as it saved them, with nothing calculated.
import { runAtOnce } from '../../src/io/slices.js';
import { ValueReader } from '../../src/io/xlsx/read/value-reader.js';
import { openWorkbookFile } from '../../src/io/xlsx/read/workbook-file.js';
import { readWorksheetPart } from '../../src/io/xlsx/read/worksheet-part.js';

const TOLERANCE = 1e-9;

/** By worksheet, in order. */
export function savedCells(bytes) {
  const file = runAtOnce(openWorkbookFile(bytes));
  const values = new ValueReader(file, 'en-US');
  const sheets = new Map();
  for (const { name, worksheetPath } of file.tabs) {
    if (worksheetPath === undefined) continue;
    const cells = [];
    const collect = (cell) => {
      const { row, column, formula, formulaAttributes } = cell;
      const [value, isFormula] = [
        values.value(cell),
        !!formula || ['shared', 'dataTable'].includes(formulaAttributes?.t),
      ];
      if (value !== null || isFormula) cells.push({ row, column, value, isFormula });
    };
    runAtOnce(readWorksheetPart(file.zip, worksheetPath, collect));
    sheets.set(name, cells);
  }
  return sheets;
}

export function sameValue(actual, expected) {
  if (typeof actual === 'number' && typeof expected === 'number') {
    return Math.abs(actual - expected) <= TOLERANCE * Math.max(1, Math.abs(expected));
  }
  return (actual?.code ?? actual ?? '') === (expected?.code ?? expected ?? '');
}

export function showValue(value) {
  return value?.code ?? JSON.stringify(value);
}
