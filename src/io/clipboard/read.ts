import { MAX_FILE_BYTES } from '../../formula/limits.js';
import type { Input } from '../../sheet/types.js';
import { checkLimit, checkSize } from '../check-limit.js';
import { splitRows } from '../split-rows.js';
import type { Block } from './block.js';
import { scriptText } from './html/cell-text.js';
import { readCell, readHints } from './html/read-cell.js';
import { readLooks } from './html/read-looks.js';
import { scanTable } from './html/scan-table.js';
import { orderDates } from './order-dates.js';
import { readPayload } from './read-payload.js';

/** A number, followed by superscript or subscript digits. */
const SCRIPT_DIGITS = /([\d.,]{1,30})(?:<\/\w+>){0,3}<(su[pb])\b[^<>]*>(?:<[^<>]*>){0,3}(\d+)</gi;

/** Spreadsheets quote a field only to protect what is inside it, so other quotes belong to the text. */
function hasOwnQuotes(inside: string): boolean {
  return !/["\t\r\n]/.test(inside);
}

function readPlainText(text: string): Block & { inputs: string[][] } {
  checkLimit('The paste', text.length, MAX_FILE_BYTES, 'characters');
  const inputs: string[][] = [];
  let columns = 0;
  let cells = 0;
  for (const { rows } of text ? splitRows(text, '\t', hasOwnQuotes) : []) {
    for (const row of rows) {
      columns = Math.max(columns, row.length);
      checkSize('The paste', inputs.push(row), columns, (cells += row.length));
    }
  }
  return { rows: inputs.length, columns, inputs };
}

/** In plain text 12.5¹ becomes 12.51. The HTML shows which numbers to restore. */
function restoreScriptDigits(inputs: string[][], html: string): void {
  const spellings = new Map<string, string>();
  for (const [, number, script, digits] of html.matchAll(SCRIPT_DIGITS)) {
    spellings.set(number + digits, number + scriptText(digits, script.toLowerCase()));
  }
  if (!spellings.size) return;
  for (const fields of inputs) {
    fields.forEach(
      (field, column) => (fields[column] = field.replace(/[\d.,]*\d/g, (run) => spellings.get(run) ?? run)),
    );
  }
}

function readForeign(
  text: string,
  html: string,
  locale: string,
  withLooks: boolean,
): Block & { inputs: Input[][] } {
  const plain = readPlainText(text);
  const table = scanTable(html);
  const { rows, columns } = table;
  if (!columns || (table.hasProse && text)) {
    restoreScriptDigits(plain.inputs, html);
    return plain;
  }
  const hints = readHints(html, table.styles);
  const plainRows = plain.rows === rows.length ? plain.inputs : [];
  const inputs = rows.map((cells, row): Input[] =>
    cells.map((cell, column) => readCell(cell, plainRows[row]?.[column], hints, locale)),
  );
  return { rows: rows.length, columns, inputs, rangeState: withLooks ? readLooks(table) : undefined };
}

/**
 * The cells on the clipboard, with 0 rows if it has none. The styles and merges of another program's table are read
 * only if `withLooks` is set. Throws a `RangeError` past a limit.
 */
export function readClipboard(
  { text = '', html = '' }: { text?: string; html?: string },
  locale: string,
  withLooks: boolean = false,
): Block {
  const own = readPayload(html, locale);
  if (own) return own;
  const block = readForeign(text, html, locale, withLooks);
  return { ...block, warning: orderDates(block.inputs, locale) };
}
