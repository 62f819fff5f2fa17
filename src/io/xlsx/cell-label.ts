import { stringifyAddress } from '../../formula/address.js';
import type { Position } from '../../formula/area.js';
import { stringifyPrefix } from '../../formula/syntax/names.js';
import type { SheetTab } from '../../formula/workbook-structure.js';

/** A cell's address, with the name of its sheet if there are several sheets. */
export function cellLabel(sheets: readonly SheetTab[], sheetId: number, { row, column }: Position): string {
  const sheet = sheets.length > 1 && sheets.find(({ id }) => id === sheetId);
  return (sheet ? stringifyPrefix(sheet.name) : '') + stringifyAddress(row, column);
}
