import { quoteText } from '../../formula/syntax/quote-text.js';
import type { Value } from '../../formula/value.js';
import { modelOf } from '../../sheet/model-of.js';
import type { Sheet } from '../../sheet/sheet.js';
import { checkSize } from '../check-limit.js';
import { UNSAFE_TEXT, valueText } from '../fields.js';
import { checkOptions, type CsvExportOptions } from './options.js';

/** A signed number in any format. A harmful formula needs one of the excluded characters. */
const SIGNED_NUMBER = /^[-+][^(!|=@]*$/;

function escapeFormula(text: string): string {
  return UNSAFE_TEXT.test(text) ? `'${text}` : text;
}

/** The sheet from A1 to its last filled row and column, with CRLF after each row. */
export function exportCsv(sheet: Sheet, options: CsvExportOptions = {}): string {
  checkOptions(options);
  const { delimiter = ',', decimal = '.', content = 'values' } = options;
  const model = modelOf(sheet);
  const [rows, columns] = model.extent();
  checkSize('The export', rows, columns, rows * columns);

  const fieldOf = (value: Value, row: number, column: number): string => {
    if (content === 'inputs') {
      const { input } = model.cell(row, column);
      return typeof value === 'string' && /^[-+@\t\r]/.test(input) ? escapeFormula(input) : input;
    }
    const text =
      content === 'values' ? valueText(model, value, row, column, decimal) : model.cell(row, column).display;
    return typeof value === 'number' && SIGNED_NUMBER.test(text) ? text : escapeFormula(text);
  };

  const lines: string[] = [];
  for (let row = 0; row < rows; row++) {
    const fields: string[] = [];
    for (let column = 0; column < columns; column++) {
      const value = model.value(row, column);
      const field = fieldOf(value, row, column);
      // Text with any likely delimiter is quoted, or a reader that guesses another could find a formula in it.
      const special = typeof value === 'number' ? /["\r\n]/ : /["\r\n\t,;|\ufeff]/;
      fields.push(
        field.includes(delimiter) || special.test(field) || /^sep=/i.test(field) ? quoteText(field) : field,
      );
    }
    lines.push(`${fields.join(delimiter)}\r\n`);
  }
  return lines.join('');
}
