// How sheets and defined names are written in formulas.
import { tokenize } from './tokenize.js';

/** The sheets that a prefix such as `Data!` names. Both are `undefined` without a prefix. */
export interface PrefixSheets {
  readonly sheet: string | undefined;
  /** The other end of a range of sheets, as in `Jan:Mar!A1`. */
  readonly lastSheet: string | undefined;
}

const MAX_NAME_LENGTH = 255;

/** What Excel would read as a reference in R1C1 style, or as a boolean. */
const RESERVED = /^(r\d*c?\d*|c\d*|true|false)$/i;

const NO_SHEETS: PrefixSheets = { sheet: undefined, lastSheet: undefined };

export function readPrefix(prefix: string): PrefixSheets {
  if (!prefix) return NO_SHEETS;
  const text = prefix[0] === "'" ? prefix.slice(1, -2).replaceAll("''", "'") : prefix.slice(0, -1);
  const colon = text.indexOf(':');
  return colon < 0
    ? { sheet: text, lastSheet: undefined }
    : { sheet: text.slice(0, colon), lastSheet: text.slice(colon + 1) };
}

/** Whether a text can be a defined name or a table's name. */
export function isValidName(text: string): boolean {
  const [token] = tokenize(text);
  return (
    token?.type === 'name' &&
    token.text === text &&
    text.length <= MAX_NAME_LENGTH &&
    !/[$:!]/.test(text) &&
    !RESERVED.test(text)
  );
}

function needsQuotes(sheet: string): boolean {
  // Excel also quotes a name that merely begins like an R1C1 reference.
  return !isValidName(sheet) || /^[rc]\d|[^\p{L}\p{M}\p{N}_.]/iu.test(sheet);
}

function inQuotes(text: string): string {
  return `'${text.replaceAll("'", "''")}'`;
}

export function quoteSheetName(sheet: string): string {
  return needsQuotes(sheet) ? inQuotes(sheet) : sheet;
}

/** The result includes the `!`. */
export function stringifyPrefix(sheet: string, lastSheet?: string): string {
  if (lastSheet === undefined) return `${quoteSheetName(sheet)}!`;
  const both = `${sheet}:${lastSheet}`;
  return `${needsQuotes(sheet) || needsQuotes(lastSheet) ? inQuotes(both) : both}!`;
}
