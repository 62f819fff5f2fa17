import { separatorsOf } from '../../format/locale.js';
import { type Area, heightOf, intersect, isWholeColumns, isWholeRows, widthOf } from '../../formula/area.js';
import { quoteText } from '../../formula/syntax/quote-text.js';
import { rowsOf } from '../../sheet/operations/fill-target.js';
import { unfilteredParts } from '../../sheet/range-state/hidden/shown-parts.js';
import type { SheetModel } from '../../sheet/sheet-model.js';
import { checkLimit } from '../check-limit.js';
import { valueText } from '../fields.js';
import { HtmlCellWriter, writeTable } from './html/write-table.js';
import { payloadOf } from './write-payload.js';

export interface Copy {
  text: string;
  html: string;
  /** Comes back as the `id` of the block that is read from this copy. */
  id: string;
}

/** The HTML of many more cells would exceed the longest string that browsers allow. */
const MAX_COPIED_CELLS = 3_000_000;

/** Past this many cells, other programs get a selection without its empty last rows and columns. */
const LARGE_SELECTION = 100_000;

function plainField(text: string, isText: boolean): string {
  const field = isText && /^'*[-=+@]/.test(text) ? `'${text}` : text;
  return /^"|[\t\r\n]/.test(field) ? quoteText(field) : field;
}

/**
 * An area as plain text and as HTML, without its filtered rows. `ranges` picks some of its rows, from the top down.
 * Throws a `RangeError` if the copy is too large.
 */
export function copyRange(model: SheetModel, area: Area, ranges: readonly Area[] = [area]): Copy {
  const [filledRows, filledColumns] = model.extent(area).map((count) => count || 1);
  const rows = isWholeColumns(area) ? filledRows : heightOf(area);
  const columns = isWholeRows(area) ? filledColumns : widthOf(area);
  const [height, width] = rows * columns > LARGE_SELECTION ? [filledRows, filledColumns] : [rows, columns];

  const unfiltered = ranges.flatMap((range) => unfilteredParts(model.rangeState, range));
  const parts = unfiltered.length ? unfiltered : [area];
  const within = (count: number, right: number): Area[] =>
    parts.flatMap((part) => intersect(part, { ...area, bottom: area.top + count - 1, right }) ?? []);
  const written = within(height, area.left + width - 1);
  const writtenRows = rowsOf(written);
  checkLimit('The copy', writtenRows.length * width, MAX_COPIED_CELLS, 'cells');

  const { decimal } = separatorsOf(model.locale);
  const writer = new HtmlCellWriter(model, written);
  const lines: string[] = [];
  const tableRows: string[] = [];
  for (const row of writtenRows) {
    const fields: string[] = [];
    const tableCells: string[] = [];
    for (let column = area.left; column < area.left + width; column++) {
      const value = model.value(row, column);
      const text = valueText(model, value, row, column, decimal);
      fields.push(plainField(text, typeof value === 'string'));
      tableCells.push(writer.write(row, column, value, text));
    }
    lines.push(fields.join('\t'));
    tableRows.push(tableCells.join(''));
  }

  const copiedRows = within(rows, area.right).reduce((total, part) => total + heightOf(part), 0);
  const payload = payloadOf(model, parts, [copiedRows || 1, columns]);
  return { text: lines.join('\n'), html: writeTable(tableRows, JSON.stringify(payload)), id: payload.id };
}
