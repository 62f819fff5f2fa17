import { separatorsOf } from '../../format/locale.js';
import { type Area, contains, heightOf, widthOf } from '../../formula/area.js';
import { MAX_COLUMNS, MAX_ROWS } from '../../formula/limits.js';
import { CellError, type Value } from '../../formula/value.js';
import type { Model } from '../../sheet/model.js';
import { type SavedCell, savedDate, savedText } from '../../sheet/entries/saved-cell.js';
import { checkLimit } from '../check-limit.js';
import { quote, valueText } from '../fields.js';
import { escapeMarkup } from '../markup.js';
import type { CopiedCell, Payload } from './block.js';

export interface Copy {
  text: string;
  html: string;
  /** Comes back as the `id` of the block that is read from this copy. */
  id: string;
}

/** The HTML of many more would pass the longest string that browsers allow. */
const MAX_COPIED_CELLS = 3_000_000;

/** Past this many cells, other programs get a selection without its empty last rows and columns. */
const LARGE_SELECTION = 100_000;

/** Text that another spreadsheet could take for a number, date, boolean, error or formula. */
const LOOKS_TYPED = /[-\d=+@#']|^\s*(true|false)\s*$/i;

function savedResult(model: Model, value: Value, row: number, column: number): SavedCell {
  if (typeof value === 'string') return savedText(value);
  if (value instanceof CellError) return [value.code, value.code, 'error'];
  return typeof value === 'number' && model.isDate(row, column) ? savedDate(value) : value;
}

function copiedCells(model: Model, area: Area): CopiedCell[] {
  const cells: CopiedCell[] = [];
  model.each(area, (value, row, column) => {
    const saved = model.saved(row, column);
    if (saved !== null && !(typeof saved === 'string' && saved[0] === '=')) {
      cells.push([row, column, saved]);
    } else {
      const result = savedResult(model, value, row, column);
      const spill = saved === null && model.spillAt(row, column);
      // Part of an array that is copied without its formula can only go as values.
      const isOrphan = spill && !contains(area, spill.top, spill.left);
      cells.push(isOrphan ? [row, column, result] : [row, column, saved, result]);
    }
  });
  return cells;
}

/** States the value in the attributes of Excel, LibreOffice and Google Sheets wherever they could misread it. */
function htmlCell(value: Value, text: string): string {
  let attributes = '';
  if (typeof value === 'string' && LOOKS_TYPED.test(value)) {
    const stated = escapeMarkup(JSON.stringify({ 1: 2, 2: value }));
    attributes = ` style='mso-number-format:"\\@"' sdnum="1033;0;@" data-sheets-value="${stated}"`;
  } else if (typeof value === 'number' && /^-?\d*[.,]|^0\d|\d{16}/.test(text)) {
    attributes = ` x:num="${value}" sdval="${value}" data-sheets-value='{"1":3,"3":${value}}'`;
  }
  const content = escapeMarkup(text).replace(/\r\n?|\n/g, '<br style="mso-data-placement:same-cell">');
  return `<td${attributes}>${content}</td>`;
}

/** The clipboard's two forms of an area. Throws a `RangeError` if they would be too large to build. */
export function copyRange(model: Model, area: Area): Copy {
  const [filledRows, filledColumns] = model.extent(area).map((count) => count || 1);
  const rows = heightOf(area) < MAX_ROWS ? heightOf(area) : filledRows;
  const columns = widthOf(area) < MAX_COLUMNS ? widthOf(area) : filledColumns;
  const [height, width] = rows * columns > LARGE_SELECTION ? [filledRows, filledColumns] : [rows, columns];
  checkLimit('The copy', height * width, MAX_COPIED_CELLS, 'cells');

  const { decimal } = separatorsOf(model.locale);
  const lines: string[] = [];
  const tableRows: string[] = [];
  for (let row = area.top; row < area.top + height; row++) {
    const fields: string[] = [];
    const tableCells: string[] = [];
    for (let column = area.left; column < area.left + width; column++) {
      const value = model.value(row, column);
      const text = valueText(model, value, row, column, decimal);
      const field = typeof value === 'string' && /^'*[-=+@]/.test(text) ? `'${text}` : text;
      fields.push(/^"|[\t\r\n]/.test(field) ? quote(field) : field);
      tableCells.push(htmlCell(value, text));
    }
    lines.push(fields.join('\t'));
    tableRows.push(`<tr>${tableCells.join('')}</tr>`);
  }

  // `randomUUID` is missing from pages that are served without TLS.
  const id = crypto.getRandomValues(new Uint32Array(3)).join('-');
  const cells = copiedCells(model, area);
  const payload: Payload = { id, area, rows, columns, cells, formats: model.formatAreas(area) };
  // Google Sheets heeds its own attributes only inside its own element.
  const html =
    '<meta charset="utf-8"><google-sheets-html-origin><table xmlns:x="urn:schemas-microsoft-com:office:excel" ' +
    `style="white-space:pre-wrap" data-number-sheet="${escapeMarkup(JSON.stringify(payload))}">` +
    `${tableRows.join('')}</table></google-sheets-html-origin>`;
  return { text: lines.join('\n'), html, id };
}
