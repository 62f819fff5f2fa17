import { temporalText } from '../../../formula/date-serial.js';
import { IDENTIFIER } from '../../../formula/reading/looks-numeric.js';
import { normalizeAmount, readAmount } from '../../../formula/reading/read-amount.js';
import { readDate } from '../../../formula/reading/read-date.js';
import { readInput } from '../../../sheet/entries/read-input.js';
import type { Input } from '../../../sheet/types.js';
import { type DecimalMark, localizeNumber, readForeignNumber } from '../../fields.js';
import type { TableCell } from './scan-table.js';

/** What the surrounding HTML reveals about how to read the cells. */
export interface HtmlHints {
  /** Whether every number is given in an attribute, so that all else is text. */
  statesNumbers: boolean;
  /** `decimal` and `textClasses` come from Excel's style sheet. */
  decimal?: DecimalMark;
  textClasses: Set<string | undefined>;
}

const TEXT_FORMAT = /mso-number-format: ?["']?\\?@/;

export function readHints(html: string, styles: string): HtmlHints {
  const textRules = styles.split('}').filter((rule) => TEXT_FORMAT.test(rule));
  return {
    statesNumbers: html.includes('content="LibreOffice'),
    decimal: /decimal-separator:"\\?([.,])/.exec(styles)?.[1] as DecimalMark | undefined,
    textClasses: new Set(textRules.map((rule) => /\.(\w+)\s*{/.exec(rule)?.[1] ?? '')),
  };
}

/** Parses Google Sheets' `data-sheets-value`. Key 2 holds a text, 3 a number and 4 a boolean. */
function googleValue(json: string | undefined): Record<number, unknown> | undefined {
  try {
    return json && JSON.parse(json);
  } catch {
    return undefined;
  }
}

/**
 * The input for a cell of another program's table. Google Sheets, LibreOffice and older Excel state the value in an
 * attribute. Otherwise there is only the displayed text, and `plain`, the same cell in the clipboard's plain text.
 */
export function readCell(td: TableCell, plain: string | undefined, hints: HtmlHints, locale: string): Input {
  const { attributes } = td;
  let { text } = td;
  const google = googleValue(attributes['data-sheets-value']);
  if (typeof google?.[2] === 'string') return { text: google[2] };
  if (google?.[4] !== undefined) return !!google[4];

  const format = attributes.sdnum ?? attributes['data-sheets-numberformat'] ?? '';
  const number = google?.[3] ?? parseFloat(attributes.sdval ?? attributes.num!);
  if (typeof number === 'number' && isFinite(number)) {
    if (format.endsWith('BOOLEAN')) return !!number;
    // Prefer the text, as in 95% or 1.50, if it gives the exact value. LibreOffice gives errors the number 0.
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
    hints.decimal
      ? readForeignNumber(normalizeAmount(shown, locale), hints.decimal)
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
    (hints.statesNumbers && text[0] !== '#') ||
    'str' in attributes ||
    format.endsWith(';0;@') ||
    TEXT_FORMAT.test(attributes.style ?? '') ||
    hints.textClasses.has(attributes.class) ||
    IDENTIFIER.test(text) ||
    // A table shows results, so a leading = is no formula and a leading apostrophe is no escape.
    /^[=']/.test(text);
  if (isText) return text && { text };
  const value = read(text);
  if (value === undefined) return text;
  return hints.decimal ? localizeNumber(text.trim(), value, hints.decimal, locale) : text.trim();
}
