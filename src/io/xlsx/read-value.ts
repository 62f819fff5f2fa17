import { separatorsOf } from '../../format/locale.js';
import { stringifyAddress } from '../../formula/address.js';
import { readDate } from '../../formula/reading/read-date.js';
import { readError } from '../../formula/value.js';
import { type SavedCell, savedDate, savedText } from '../../sheet/entries/saved-cell.js';
import type { Workbook } from './read-workbook.js';
import type { FileCell } from './read-worksheet.js';
import { unescapeText } from './xml.js';
import { damaged } from './zip.js';

const DAYS_FROM_1900_TO_1904 = 1462;
/** What is left of a format code without these is its placeholders. */
const LITERALS = /"[^"]*"|[\\_*].|\[(?![hms]+\])[^\]]*\]|general|e[-+]/gi;

function readNumber(text: string, format: string | undefined, is1904: boolean, locale: string): SavedCell {
  const number = +text;
  const placeholders = format?.replace(LITERALS, '') ?? '';
  // Elapsed time, as in [h]:mm, is a length and not a date.
  if (/[ymdhs]/i.test(placeholders) && !placeholders.includes('[')) {
    return savedDate(
      number + (is1904 && (number >= 1 || /[yd]/i.test(placeholders)) ? DAYS_FROM_1900_TO_1904 : 0),
    );
  }
  // Digits past a double's are kept as the input, unless they are the 17 that Excel writes for any fraction.
  const isLong =
    text.length > 15 && /^-?(\d{16,}|0\.0*[1-9]\d{17,}|[1-9][\d.]{18,})$/.test(text) && text !== `${number}`;
  return isLong ? [text.replace('.', separatorsOf(locale).decimal), number] : number;
}

/** The constant in a cell, or the result that was saved with its formula. */
export function readValue(cell: FileCell, workbook: Workbook, locale: string): SavedCell {
  const { row, column, type = 'n', format, value } = cell;
  if (value === undefined) return null;
  const trimmed = value.trim();
  const text =
    type === 's'
      ? workbook.strings[parseInt(trimmed)]
      : /^(str|inlineStr)$/.test(type) && unescapeText(value);
  if (typeof text === 'string') return savedText(text);
  if (!trimmed) return null;
  if (type === 'n' && isFinite(+trimmed)) return readNumber(trimmed, format, workbook.is1904, locale);
  if (type === 'b') return /^(1|true)$/i.test(trimmed);
  if (type === 'e') {
    const code = readError(trimmed)?.code ?? '#VALUE!';
    return [code, code, 'error'];
  }
  if (type === 'd') {
    const serial = readDate(trimmed.replace(/^(1899-12-3[01])?T/, ''), 'en-US');
    return serial === undefined ? savedText(trimmed) : savedDate(serial);
  }
  // Some writers put NaN, or text, in a cell that they call a number.
  if (type === 'n') return savedText(trimmed);
  throw damaged(`the value of ${stringifyAddress(row, column)} cannot be read`);
}
