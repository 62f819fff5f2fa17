import { areaOf } from '../../area.js';
import { quote } from '../../coerce.js';
import type { Context } from '../../context.js';
import { Reference, type ValueGrid } from '../../value-grid.js';
import { fail, type Value } from '../../value.js';
import { address } from '../lookup/address.js';
import { toReference } from '../lookup/references.js';
import { describeFormat } from './format-letters.js';

/** A placeholder, since there is no file: formulas commonly extract the sheet name from after the bracket. */
const FILE_NAME = '[Workbook]';

function sheetPathOf({ sheet }: Reference, { structure }: Context): string {
  return FILE_NAME + structure.sheets.find(({ id }) => id === sheet.id)!.name;
}

function contentsOf(cell: Reference): Value {
  return Reference.dynamic(cell.sheet, cell).at(0, 0);
}

function formatOf({ sheet, top, left }: Reference): ReturnType<typeof describeFormat> {
  return describeFormat(sheet.format(top, left));
}

/** How Lotus 1-2-3 marked a text's alignment. */
function prefixOf(cell: Reference): string {
  if (typeof contentsOf(cell) !== 'string') return '';
  const align = cell.sheet.style(cell.top, cell.left)?.align;
  return align === 'right' ? '"' : align === 'center' ? '^' : "'";
}

const INFO_TYPES = new Map<string, (cell: Reference, context: Context) => Value>([
  [
    'address',
    (cell, context) =>
      address(
        cell.top + 1,
        cell.left + 1,
        1,
        true,
        cell.sheet.id === context.sheet.id ? undefined : sheetPathOf(cell, context),
      ),
  ],
  ['col', ({ left }) => left + 1],
  ['color', (cell) => Number(formatOf(cell).colorsNegatives)],
  ['contents', contentsOf],
  ['filename', sheetPathOf],
  ['format', (cell) => formatOf(cell).letters],
  ['parentheses', (cell) => Number(formatOf(cell).hasParentheses)],
  ['prefix', prefixOf],
  ['protect', ({ sheet, top, left }) => Number(sheet.style(top, left)?.locked ?? true)],
  ['row', ({ top }) => top + 1],
  [
    'type',
    (cell) => {
      const value = contentsOf(cell);
      return value === null ? 'b' : typeof value === 'string' ? 'l' : 'v';
    },
  ],
  ['width', ({ sheet, left }) => Math.round(sheet.columnWidth(left))],
]);

/** CELL. Without a reference it describes the formula's own cell, where Excel takes the last changed cell. */
export function cellInfo(this: Context, name: string, range?: ValueGrid): Value {
  const read =
    INFO_TYPES.get(name.toLowerCase()) ??
    fail('#VALUE!', `CELL knows ${[...INFO_TYPES.keys()].join(', ')}; not ${quote(name)}.`);
  const cell = range
    ? toReference(range).slice(0, 0, 1, 1)
    : new Reference(this.sheet, areaOf(this.row, this.column));
  return read(cell, this);
}
