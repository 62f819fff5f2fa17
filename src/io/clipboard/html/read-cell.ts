import { temporalText } from '../../../formula/date-serial.js';
import { IDENTIFIER } from '../../../formula/reading/looks-numeric.js';
import { plainAmount, readAmount } from '../../../formula/reading/read-amount.js';
import { readDate } from '../../../formula/reading/read-date.js';
import { readInput } from '../../../sheet/entries/read-input.js';
import type { Input } from '../../../sheet/types.js';
import { type DecimalMark, localizeNumber, readForeignNumber } from '../../fields.js';
import type { TableCell } from './scan-table.js';

/** What the HTML around the cells says about them. */
export interface Source {
  /** Whether every number is given in an attribute, so that all else is text. */
  statesNumbers: boolean;
  /** These two come from Excel's style sheet. */
  decimal?: DecimalMark;
  textClasses: Set<string | undefined>;
}

const TEXT_FORMAT = /mso-number-format: ?["']?\\?@/;

export function readSource(html: string, styles: string): Source {
  const textRules = styles.split('}').filter((rule) => TEXT_FORMAT.test(rule));
  return {
    statesNumbers: html.includes('content="LibreOffice'),
    decimal: /decimal-separator:"\\?([.,])/.exec(styles)?.[1] as DecimalMark | undefined,
    textClasses: new Set(textRules.map((rule) => /\.(\w+)\s*{/.exec(rule)?.[1] ?? '')),
  };
}

/** By field number: 2 is text, 3 a number and 4 a boolean. */
function googleValue(json: string | undefined): Record<number, unknown> | undefined {
  try {
    return json && JSON.parse(json);
  } catch {
    return undefined;
  }
}

/**
 * The value behind a cell of someone else's table. Google Sheets, LibreOffice and older Excel state it in an
 * attribute. Otherwise there is only the text that was shown, and `plain`, the same cell in the plain text.
 */
export function readCell(cell: TableCell, plain: string | undefined, source: Source, locale: string): Input {
  const { attributes } = cell;
  let { text } = cell;
  const google = googleValue(attributes['data-sheets-value']);
  if (typeof google?.[2] === 'string') return { text: google[2] };
  if (google?.[4] !== undefined) return !!google[4];

  const format = attributes.sdnum ?? attributes['data-sheets-numberformat'] ?? '';
  const number = google?.[3] ?? parseFloat(attributes.sdval ?? attributes.num!);
  if (typeof number === 'number' && isFinite(number)) {
    if (format.endsWith('BOOLEAN')) return !!number;
    // The text says more, as in 95% or 1.50, if it is the whole value. LibreOffice gives errors the number 0.
    const shown = readInput(text, locale);
    if (shown === number || (text && typeof shown !== 'number' && typeof shown !== 'string')) return text;
    const kind = /\[[hms]+\]/i.test(format)
      ? 'duration'
      : /yy|h:m|"1":[5-7]/i.test(format)
        ? 'date'
        : undefined;
    const date = temporalText(number, kind);
    return date && Math.abs(readDate(date, locale)! - number) < 1e-9 ? date : number;
  }

  const read = (shown: string): number | undefined =>
    source.decimal
      ? readForeignNumber(plainAmount(shown, locale), source.decimal)
      : readAmount(shown, locale);
  // A narrow column shows fewer digits or only #, and named entities past the basic few are left unread.
  const isLonger = plain && plain.trim().length > text.trim().length;
  if (
    plain &&
    (/^#+$|&\w+;/.test(text) || (isLonger && read(text) !== undefined && read(plain) !== undefined))
  ) {
    text = plain;
  }
  const isText =
    (source.statesNumbers && text[0] !== '#') ||
    'str' in attributes ||
    format.endsWith(';0;@') ||
    TEXT_FORMAT.test(attributes.style ?? '') ||
    source.textClasses.has(attributes.class) ||
    IDENTIFIER.test(text) ||
    // A table shows results, so this is no formula, and its apostrophes are no guard.
    /^[=']/.test(text);
  if (isText) return text && { text };
  const value = read(text);
  if (value === undefined) return text;
  return source.decimal ? localizeNumber(text.trim(), value, source.decimal, locale) : text.trim();
}
